import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import { pool } from './db';
import { AppError } from './errors';
import { hashOf } from './secrets';
import { MINUTE_MS } from './time';

export interface Limit {
  /** Keeps its counts apart from those of other limits. */
  name: string;
  tries: number;
  minutes: number;
}

const limiters = new Map<Limit, RateLimiterPostgres>();

function limiterOf(limit: Limit): RateLimiterPostgres {
  const limiter =
    limiters.get(limit) ??
    new RateLimiterPostgres({
      storeClient: pool(),
      storeType: 'pool',
      tableName: 'RateLimit',
      tableCreated: true,
      keyPrefix: limit.name,
      points: limit.tries,
      duration: limit.minutes * 60,
    });
  limiters.set(limit, limiter);
  return limiter;
}

/** Hashed, so that the table holds no address, and no key is too long. */
const keyOf = (who: (string | null)[]) => hashOf(JSON.stringify(who));

/**
 * Counts a try, and refuses it when there were too many. Count before the work, so that parallel tries cannot slip
 * through, and outside a transaction, since it takes a connection of its own.
 */
export async function spendTry(limit: Limit, ...who: (string | null)[]): Promise<void> {
  try {
    await limiterOf(limit).consume(keyOf(who));
  } catch (error) {
    if (!(error instanceof RateLimiterRes)) throw error;
    throw AppError.quoting('tooManyTries', {
      minutes: Math.max(1, Math.ceil(error.msBeforeNext / MINUTE_MS)),
    });
  }
}

/** Gives back a try that turned out to be honest. */
export async function refundTry(limit: Limit, ...who: (string | null)[]): Promise<void> {
  await limiterOf(limit).reward(keyOf(who));
}

export async function forgetTries(limit: Limit, ...who: (string | null)[]): Promise<void> {
  await limiterOf(limit).delete(keyOf(who));
}
