import { z } from 'zod';
import type { Access } from '../access/gate';
import { db } from '../db';
import type { AuditEvent, Prisma } from '../generated/client';
import { DAY_MS } from '../time';

type Reader = Access<'audit:read'>;

const PAGE_SIZE = 50;

export const TIME_ZONE = 'Asia/Ho_Chi_Minh';
/** Vietnam has no summer time. */
const UTC_OFFSET = '+07:00';

/** Those who act without an account are filtered by the way they came. */
export const WITHOUT_ACCOUNT = ['link', 'operator', 'system'] as const;

const day = z.iso.date().regex(/^[12]/).optional().catch(undefined);

/** It comes from the address, where a value that makes no sense is no filter. */
export const logFilterSchema = z.object({
  person: z.uuid().or(z.enum(WITHOUT_ACCOUNT)).optional().catch(undefined),
  action: z
    .string()
    .regex(/^\w{1,100}$/)
    .optional()
    .catch(undefined),
  company: z.uuid().optional().catch(undefined),
  from: day,
  to: day,
});

export type LogFilter = z.output<typeof logFilterSchema>;

/** The id of the last event of the page before. */
export const cursorSchema = z
  .string()
  .regex(/^\d{1,18}$/)
  .transform(BigInt)
  .optional()
  .catch(undefined);

const startOf = (date: string) => Date.parse(`${date}T00:00:00${UTC_OFFSET}`);

function whereOf({ person, action, company, from, to }: LogFilter): Prisma.AuditEventWhereInput {
  const via = WITHOUT_ACCOUNT.find((each) => each === person);
  return {
    ...(person && (via ? { via } : { userId: person })),
    ...(action && { action }),
    ...(company && { companyId: company }),
    at: {
      ...(from && { gte: new Date(startOf(from)) }),
      ...(to && { lt: new Date(startOf(to) + DAY_MS) }),
    },
  };
}

/** Newest first. `next` is the cursor of the page after, if there is one. */
export async function readLog(
  { workspaceId }: Reader,
  filter: LogFilter,
  cursor?: bigint,
  size = PAGE_SIZE,
): Promise<{ events: AuditEvent[]; next?: bigint }> {
  const found = await db.auditEvent.findMany({
    where: { ...whereOf(filter), workspaceId, ...(cursor !== undefined && { id: { lt: cursor } }) },
    orderBy: { id: 'desc' },
    take: size + 1,
  });
  const events = found.slice(0, size);
  return { events, next: found.length > size ? events.at(-1)?.id : undefined };
}

/** Taken from the log itself, so that former members and erased companies are there, each by its latest name. */
export async function readFilterChoices({ workspaceId }: Reader) {
  const latest = async (by: 'userId' | 'companyId' | 'action') => {
    const groups = await db.auditEvent.groupBy({ by: [by], where: { workspaceId }, _max: { id: true } });
    return db.auditEvent.findMany({ where: { id: { in: groups.flatMap(({ _max }) => _max.id ?? []) } } });
  };
  const [people, companies, actions] = await Promise.all([
    latest('userId'),
    latest('companyId'),
    latest('action'),
  ]);
  return {
    people: people.flatMap(({ userId: id, userName: name, userEmail: email }) =>
      id ? { id, name, email } : [],
    ),
    companies: companies.flatMap(({ companyId: id, companyName: name }) => (id ? { id, name } : [])),
    actions: actions.map(({ action }) => action),
  };
}
