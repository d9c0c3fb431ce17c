import 'server-only';
import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient } from './generated/client';

const CONNECTION_TIMEOUT_MS = 5_000;

/** Next loads this module once per bundle and again at every reload, and all of them must share one pool. */
const shared = globalThis as { candoiDb?: PrismaClient };

function connect(): PrismaClient {
  const connectionString = process.env.DATABASE_URL;
  if (!connectionString) throw new Error('DATABASE_URL is not set. Start with `npm start` or `npm run dev`.');
  // The pool drops a connection that breaks and opens another, so a database restart heals by itself.
  const adapter = new PrismaPg({
    connectionString,
    connectionTimeoutMillis: CONNECTION_TIMEOUT_MS,
    keepAlive: true,
    application_name: 'candoi',
    // The adapter reads and writes times as if the session were in UTC, whatever the server's own zone.
    options: '-c TimeZone=UTC',
  });
  return new PrismaClient({ adapter });
}

/** Connects at first use, because `next build` imports this module with no database. */
export const db = new Proxy({} as PrismaClient, {
  get(_, property) {
    const client = (shared.candoiDb ??= connect());
    const member: unknown = Reflect.get(client, property);
    return typeof member === 'function' ? member.bind(client) : member;
  },
});
