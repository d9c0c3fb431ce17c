import { cache } from 'react';
import { recordOnce, type ActorIn } from '../audit/record';
import { db } from '../db';
import { AppError, type ErrorCode } from '../errors';
import type { Company } from '../generated/client';
import { isId } from '../ids';
import { noteLenderRead } from '../sharing/lender-reads';
import { callerByToken, signedInCaller, type Caller, type Membership } from './caller';
import { lenderPermissions, permissionsOf, type Permission } from './permissions';
import { companiesInReach, liveShares, type Grant } from './reach';

declare const passed: unique symbol;

/** Proof that the gate was passed. Only this file can make one, and a use case takes nothing less. */
export interface Access<P extends Permission = Permission> extends Caller, Membership {
  readonly [passed]: P;
  /** All that the caller may do here. */
  permissions: Permission[];
}

/** Its workspace is the one through which the caller reaches the company: for a lender, not the company's own. */
export interface CompanyAccess<P extends Permission = Permission> extends Access<P> {
  company: Company;
  /** Set for a lender. Whatever reads the dossier must keep within it. */
  grant: Grant | null;
}

export interface UserAccess extends Caller {
  readonly [passed]: 'account';
  signInId: string;
  signedInAt: Date;
}

const REFUSAL_REPEAT_MINUTES = 1;

/** The API passes its request, and is known by its token alone: a browser's cookie counts for nothing there. */
const callerOf = (apiRequest?: Request): Promise<Caller> =>
  apiRequest ? callerByToken(apiRequest) : signedInCaller();

async function refuse(code: ErrorCode, by: ActorIn, permission: Permission): Promise<never> {
  await recordOnce(
    by,
    { action: 'refused', subjectId: permission, after: { permission } },
    REFUSAL_REPEAT_MINUTES,
  );
  throw new AppError(code);
}

async function admit<P extends Permission, T extends Omit<Access, typeof passed>>(
  permission: P,
  access: T,
  log: ActorIn = access,
) {
  if (access.requiresSecondFactor && !access.hasSecondFactor)
    await refuse('secondFactorNeeded', access, permission);
  if (!access.permissions.includes(permission)) await refuse('forbidden', log, permission);
  return access as T & Pick<Access<P>, typeof passed>;
}

export const passUserGate = async () => (await signedInCaller()) as UserAccess;

/** For a page that anyone may open. */
export const userIfSignedIn = (): Promise<UserAccess | null> =>
  passUserGate().catch((error: unknown) => {
    if (error instanceof AppError) return null;
    throw error;
  });

const admitMember = <P extends Permission>(
  permission: P,
  caller: Caller,
  member: Membership,
): Promise<Access<P>> =>
  admit(permission, { ...caller, ...member, permissions: permissionsOf(member.role, member.isLimited) });

export async function passGate<P extends Permission>(
  permission: P,
  apiRequest?: Request,
): Promise<Access<P>> {
  const caller = await callerOf(apiRequest);
  const [member] = caller.memberships;
  if (!member) throw new AppError('noWorkspace');
  return admitMember(permission, caller, member);
}

/** For a form that lets the user choose among their workspaces. */
export async function passGateInto<P extends Permission>(
  permission: P,
  workspaceId: string,
): Promise<Access<P>> {
  const caller = await signedInCaller();
  const member = caller.memberships.find((each) => each.workspaceId === workspaceId);
  if (!member) throw new AppError('notFound');
  return admitMember(permission, caller, member);
}

/** The workspace in use is tried first, then the caller's others, so that a link to a dossier always opens. */
const reachCompany = cache(async (caller: Caller, id: string) => {
  for (const member of caller.memberships) {
    const company = await db.company.findFirst({
      where: { id, ...companiesInReach({ ...caller, ...member }) },
    });
    if (!company) continue;
    if (company.workspaceId === member.workspaceId) return { ...member, company, grant: null };
    const grant = await db.share.findFirst({ where: { companyId: id, ...liveShares(member.workspaceId) } });
    if (grant) return { ...member, company, grant };
  }
  return null;
});

const isDeskWork = (permission: Permission) =>
  permission !== 'files:download' && permissionsOf('lender', false).includes(permission);

/** Checks the caller, then the record, then the permission: a company out of reach is simply not found. */
export async function passCompanyGate<P extends Permission>(
  permission: P,
  companyId: unknown,
  apiRequest?: Request,
): Promise<CompanyAccess<P>> {
  const caller = await callerOf(apiRequest);
  if (!isId(companyId)) throw new AppError('notFound');
  const reached = await reachCompany(caller, companyId);
  if (!reached) {
    const company = await db.company.findFirst({ where: { id: companyId, deletedAt: null } });
    if (!company) throw new AppError('notFound');
    const { workspaceId } = company;
    const isMember = caller.memberships.some((member) => member.workspaceId === workspaceId);
    // The company must not learn that a former lender was at work on a memo or a loan.
    const tried = !isMember && isDeskWork(permission) ? 'company:read' : permission;
    return refuse('notFound', { ...caller, workspaceId, company }, tried);
  }
  const { role, isLimited, company, grant } = reached;
  const permissions = (grant ? lenderPermissions : permissionsOf)(role, isLimited).filter(
    (each) => each !== 'files:download' || !grant || grant.includesFiles,
  );
  // What a lender tried is for the company to know, unless it was work of the lender's own desk.
  const log = { ...caller, company, workspaceId: (isDeskWork(permission) ? reached : company).workspaceId };
  const access = await admit(permission, { ...caller, ...reached, permissions }, log);
  if (grant) await noteLenderRead(access, company, grant);
  return access;
}
