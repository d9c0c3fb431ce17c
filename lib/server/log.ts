import pino from 'pino';

/** Give it only what we wrote ourselves: never a message, a path, a query, a cookie or an amount. */
export const log = pino({
  base: null,
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (level) => ({ level }) },
});

const IDENTIFIER = /^[\w@-]{1,60}$/;
const FRAME = /^\s+at .*(:\d+:\d+|<anonymous>)\)?$/;

function identifierIn(error: unknown, key: 'name' | 'code' | 'digest'): string | undefined {
  const value: unknown = error instanceof Error ? Reflect.get(error, key) : undefined;
  return typeof value === 'string' && IDENTIFIER.test(value) ? value : undefined;
}

const framesOf = ({ stack = '', message }: Error): string[] =>
  stack
    .replace(message, '')
    .split('\n')
    .filter((line) => FRAME.test(line))
    .map((line) => line.trim());

/** An error's message can quote the data that caused it, so only its kind and its stack frames are told. */
export function withoutData(error: unknown) {
  if (!(error instanceof Error)) return { name: typeof error };
  return {
    name: identifierIn(error, 'name'),
    code: identifierIn(error, 'code'),
    cause: identifierIn(error.cause, 'code') ?? identifierIn(error.cause, 'name'),
    frames: framesOf(error),
  };
}

/** Returns the reference to show. For a page that is Next's digest, the only thing that reaches the browser. */
export function logFault(error: unknown, place?: { method: string; route: string }): string {
  const reference = identifierIn(error, 'digest') ?? crypto.randomUUID().slice(0, 8);
  log.error({ reference, ...place, ...withoutData(error) }, 'fault');
  return reference;
}

/** Next and libraries print messages, queries and paths. Of those, only who printed is kept. */
export function filterConsole(): void {
  for (const method of ['error', 'warn', 'info', 'log', 'debug'] as const) {
    console[method] = (...printed: unknown[]) => {
      const error = printed.find((each) => each instanceof Error);
      // One with a digest comes to `onRequestError` as well, with its route.
      if (error) return void (identifierIn(error, 'digest') ?? logFault(error));
      const level = method === 'error' || method === 'warn' ? method : 'info';
      log[level]({ frames: framesOf(new Error()).slice(1, 5) }, 'console output withheld');
    };
  }
}
