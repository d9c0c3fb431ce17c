import 'server-only';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { PrismaClient } from './generated/client';

const CONNECTION_TIMEOUT_MS = 5_000;

/** Next loads this module once per bundle and again at every reload, and all of them must share one pool. */
const shared = globalThis as { candoiDb?: PrismaClient; candoiPool?: pg.Pool };

function openPool(): pg.Pool {
  const connectionString = process.env.DATABASE_URL;
  if (!connectionString) throw new Error('DATABASE_URL is not set. Start with `npm start` or `npm run dev`.');
  const opened = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: CONNECTION_TIMEOUT_MS,
    keepAlive: true,
    allowExitOnIdle: true,
    application_name: 'candoi',
    // The adapter reads and writes times as if the session were in UTC, whatever the server's own zone.
    options: '-c TimeZone=UTC',
  });
  // The pool drops a connection that breaks and opens another, so a database restart heals by itself.
  return opened.on('error', () => {});
}

/** For libraries that speak to Postgres themselves. */
export const pool = (): pg.Pool => (shared.candoiPool ??= openPool());

const connect = () => new PrismaClient({ adapter: new PrismaPg(pool()) });

/** Connects at first use, because `next build` imports this module with no database. */
export const db = new Proxy({} as PrismaClient, {
  get(_, property) {
    const client = (shared.candoiDb ??= connect());
    const member: unknown = Reflect.get(client, property);
    return typeof member === 'function' ? member.bind(client) : member;
  },
});
