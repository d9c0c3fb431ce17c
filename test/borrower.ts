import { STATEMENTS, uploadForm } from './web-app';
import { db } from '../lib/server/db';
import { hashOf, newSecret } from '../lib/server/secrets';
import { daysFromNow } from '../lib/server/time';

export async function newLink(companyId) {
  const secret = newSecret();
  const { id } = await db.statementRequest.create({
    data: { companyId, hash: hashOf(secret), expiresAt: daysFromNow(1) },
  });
  return { requestId: id, secret };
}

export const borrowerForm = ({ secret }, files = STATEMENTS, options = {}) =>
  uploadForm(files, { ...options, secret });
