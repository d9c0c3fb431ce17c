import { cache } from 'react';
import { currentUserId } from '../accounts/auth';
import { db } from '../db';
import { AppError } from '../errors';
import type { Company } from '../generated/client';
import type { Role } from '../generated/enums';
import { isId } from '../ids';
import { findLiveToken } from '../tokens/token-store';
import { mayDo, type Permission } from './permissions';

declare const passed: unique symbol;

/** Proof that the gate was passed. Only this file can make one, and a use case takes nothing less. */
export interface Access<P extends Permission = Permission> {
  readonly [passed]: P;
  userId: string;
  userName: string;
  workspaceId: string;
  workspaceName: string;
  role: Role;
}

export interface CompanyAccess<P extends Permission = Permission> extends Access<P> {
  company: Company;
}

async function findMember(where: { userId: string; workspaceId?: string }) {
  const member = await db.member.findFirst({
    where,
    orderBy: { createdAt: 'asc' },
    select: {
      userId: true,
      workspaceId: true,
      role: true,
      user: { select: { name: true } },
      workspace: { select: { name: true } },
    },
  });
  if (!member) return null;
  const { user, workspace, ...membership } = member;
  return { ...membership, userName: user.name, workspaceName: workspace.name };
}

/** Read afresh for every request, so that a change of role or a sign-out applies at once. */
const signedInMember = cache(async () => {
  const userId = await currentUserId();
  const member = userId && (await findMember({ userId }));
  if (!member) throw new AppError('signedOut');
  return member;
});

/** A read-only token is its user as a viewer. */
async function memberByToken({ headers }: Request) {
  const [, secret] = /^Bearer +(\S+)$/i.exec(headers.get('Authorization') ?? '') ?? [];
  const token = secret && (await findLiveToken(secret));
  const member = token && (await findMember({ userId: token.userId, workspaceId: token.workspaceId }));
  if (!token || !member) throw new AppError('badToken');
  return token.isReadOnly ? { ...member, role: 'viewer' as Role } : member;
}

/** The API passes its request, and is known by its token alone: a browser's cookie counts for nothing there. */
const callerOf = (apiRequest?: Request) => (apiRequest ? memberByToken(apiRequest) : signedInMember());

const findCompany = cache((workspaceId: string, id: string) =>
  db.company.findFirst({ where: { id, workspaceId } }),
);

function permitted<P extends Permission, T extends { role: Role }>(permission: P, caller: T) {
  if (!mayDo(caller.role, permission)) throw new AppError('forbidden');
  return caller as T & Pick<Access<P>, typeof passed>;
}

export async function passGate<P extends Permission>(
  permission: P,
  apiRequest?: Request,
): Promise<Access<P>> {
  return permitted(permission, await callerOf(apiRequest));
}

/** Checks the caller, then the record, then the permission: another workspace's company is simply not found. */
export async function passCompanyGate<P extends Permission>(
  permission: P,
  companyId: unknown,
  apiRequest?: Request,
): Promise<CompanyAccess<P>> {
  const member = await callerOf(apiRequest);
  const company = isId(companyId) ? await findCompany(member.workspaceId, companyId) : null;
  if (!company) throw new AppError('notFound');
  return permitted(permission, { ...member, company });
}
