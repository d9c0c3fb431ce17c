import type { Messages } from '../../i18n/translator';
import { TRANSACTION_LIMITS, type Transaction } from '../companies/change-company';
import { db } from '../db';
import { minutesFromNow } from '../time';

export interface Actor {
  /** Null for the operator, the system and whoever holds a link. */
  userId: string | null;
  userName: string | null;
  userEmail: string | null;
  via: 'browser' | 'token' | 'link' | 'operator' | 'system';
  address: string | null;
}

export const withoutAccount = (via: Actor['via'], address: string | null = null): Actor => ({
  userId: null,
  userName: null,
  userEmail: null,
  via,
  address,
});

/** An actor, and whose log the event goes into. What the gate returns is one. */
export interface ActorIn extends Actor {
  workspaceId: string | null;
  company?: { id: string; name: string };
}

export type AuditAction = keyof Messages['events'];
type Value = string | number | boolean | null | readonly string[];

/** Each key is that of its text. Never a secret. */
export type AuditValues = Partial<Record<keyof Messages['eventFields'], Value>>;

export interface AuditEntry {
  action: AuditAction;
  subjectId?: string;
  subject?: string;
  before?: AuditValues;
  after?: AuditValues;
}

function rowOf(by: ActorIn, { action, subjectId, subject, before, after }: AuditEntry) {
  const { workspaceId, userId, userName, userEmail, via, address, company } = by;
  return {
    workspaceId,
    userId,
    userName,
    userEmail,
    via,
    address,
    action,
    companyId: company?.id ?? null,
    companyName: company?.name ?? null,
    subjectId: subjectId ?? null,
    subject: subject ?? null,
    ...(before && { before }),
    ...(after && { after }),
  };
}

/** Pass the transaction of the change, so that neither is stored without the other. */
export async function record(tx: Transaction, by: ActorIn, entry: AuditEntry): Promise<void> {
  await tx.auditEvent.createMany({ data: rowOf(by, entry) });
}

/** Many events in one query. */
export async function recordEach(
  tx: Transaction,
  events: readonly { by: ActorIn; entry: AuditEntry }[],
): Promise<void> {
  await tx.auditEvent.createMany({ data: events.map(({ by, entry }) => rowOf(by, entry)) });
}

/** An event of an account, such as a sign-in, goes into the log of each workspace that the user belongs to. */
export async function recordForUser(
  tx: Transaction,
  by: Actor,
  userId: string,
  entry: AuditEntry,
): Promise<void> {
  const members = await tx.member.findMany({ where: { userId }, select: { workspaceId: true } });
  const workspaces = members.length > 0 ? members : [{ workspaceId: null }];
  await tx.auditEvent.createMany({
    data: workspaces.map(({ workspaceId }) =>
      rowOf({ ...by, workspaceId, company: undefined }, { subjectId: userId, ...entry }),
    ),
  });
}

/** For reads and refusals, which one visit repeats many times: the same event again within `minutes` adds no row. */
export async function recordOnce(by: ActorIn, entry: AuditEntry, minutes: number): Promise<void> {
  const row = rowOf(by, entry);
  const { workspaceId, userId, address, via, action, companyId, subjectId } = row;
  const same = { workspaceId, userId, address, via, action, companyId, subjectId };
  await db.$transaction(async (tx) => {
    // A page and its layout pass the gate at the same moment.
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${JSON.stringify(same)}, 0))`;
    const where = { ...same, at: { gt: minutesFromNow(-minutes) } };
    if (!(await tx.auditEvent.findFirst({ where, select: { id: true } }))) await record(tx, by, entry);
  });
}

/** `recordOnce` for one actor's reads of many subjects, in a fixed number of queries. */
export async function recordEachOnce(
  by: Actor,
  action: AuditAction,
  reads: (Pick<ActorIn, 'workspaceId' | 'company'> & { subjectId: string; subject: string })[],
  minutes: number,
): Promise<void> {
  if (reads.length === 0) return;
  const { userId, address, via } = by;
  const same = { userId, address, via, action };
  await db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${JSON.stringify(same)}, 0))`;
    const where = { ...same, at: { gt: minutesFromNow(-minutes) } };
    const recent = await tx.auditEvent.findMany({ where, select: { subjectId: true } });
    const noted = new Set(recent.map(({ subjectId }) => subjectId));
    const data = reads
      .filter(({ subjectId }) => !noted.has(subjectId))
      .map((read) => rowOf({ ...by, ...read }, { action, ...read }));
    if (data.length > 0) await tx.auditEvent.createMany({ data });
  }, TRANSACTION_LIMITS);
}

/** The old and new values of the fields that differ. */
export function changesBetween<T extends AuditValues>(
  before: T,
  after: Partial<T>,
): Pick<AuditEntry, 'before' | 'after'> {
  const keys = (Object.keys(after) as (keyof T)[]).filter(
    (key) => JSON.stringify(before[key] ?? null) !== JSON.stringify(after[key] ?? null),
  );
  const only = (values: Partial<T>) => Object.fromEntries(keys.map((key) => [key, values[key] ?? null]));
  return { before: only(before), after: only(after) };
}
