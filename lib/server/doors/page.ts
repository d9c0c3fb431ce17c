import { notFound, redirect } from 'next/navigation';
import { passCompanyGate, passGate, passUserGate } from '../access/gate';
import type { Permission } from '../access/permissions';
import { AppError } from '../errors';
import type { ActionError, ActionResult } from './action';

function leave({ code, message, reference }: ActionError): never {
  if (code === 'signedOut') redirect('/sign-in');
  if (code === 'noWorkspace') redirect('/workspaces');
  if (code === 'secondFactorNeeded') redirect('/account/security?required=1');
  if (code === 'notFound' || code === 'forbidden') notFound();
  // The error page shows the digest, so it names the fault that is already in the log.
  throw Object.assign(new Error(message), { digest: reference });
}

export function leaveIfRefused(error: unknown): never {
  if (error instanceof AppError) leave(error);
  throw error;
}

export const enterAccount = () => passUserGate().catch(leaveIfRefused);

export const enterWorkspace = <P extends Permission>(permission: P) =>
  passGate(permission).catch(leaveIfRefused);

export const enterCompany = <P extends Permission>(permission: P, companyId: string) =>
  passCompanyGate(permission, companyId).catch(leaveIfRefused);

/** What a page shows of an action that it called while rendering. */
export const shown = <T>(result: ActionResult<T>): T => (result.ok ? result.data : leave(result.error));
