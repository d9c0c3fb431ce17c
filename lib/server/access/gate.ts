import { cache } from 'react';
import { currentUserId } from '../accounts/auth';
import { db } from '../db';
import { AppError } from '../errors';
import type { Company } from '../generated/client';
import type { Role } from '../generated/enums';
import { isId } from '../ids';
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

/** Read afresh for every request, so that a change of role or a sign-out applies at once. */
const currentMember = cache(async () => {
  const userId = await currentUserId();
  const member =
    userId &&
    (await db.member.findFirst({
      where: { userId },
      orderBy: { createdAt: 'asc' },
      select: {
        userId: true,
        workspaceId: true,
        role: true,
        user: { select: { name: true } },
        workspace: { select: { name: true } },
      },
    }));
  if (!member) throw new AppError('signedOut');
  const { user, workspace, ...membership } = member;
  return { ...membership, userName: user.name, workspaceName: workspace.name };
});

const findCompany = cache((workspaceId: string, id: string) =>
  db.company.findFirst({ where: { id, workspaceId } }),
);

function permitted<P extends Permission, T extends { role: Role }>(permission: P, caller: T) {
  if (!mayDo(caller.role, permission)) throw new AppError('forbidden');
  return caller as T & Pick<Access<P>, typeof passed>;
}

export async function passGate<P extends Permission>(permission: P): Promise<Access<P>> {
  return permitted(permission, await currentMember());
}

/** Checks the caller, then the record, then the permission: another workspace's company is simply not found. */
export async function passCompanyGate<P extends Permission>(
  permission: P,
  companyId: unknown,
): Promise<CompanyAccess<P>> {
  const member = await currentMember();
  const company = isId(companyId) ? await findCompany(member.workspaceId, companyId) : null;
  if (!company) throw new AppError('notFound');
  return permitted(permission, { ...member, company });
}
