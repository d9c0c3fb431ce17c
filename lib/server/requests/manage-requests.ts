import { z } from 'zod';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { db } from '../db';
import { isMailSetUp, publicUrl } from '../environment';
import { AppError } from '../errors';
import { emailField } from '../fields';
import { isId } from '../ids';
import { sendMail } from '../mail';
import { spendTry, type Limit } from '../rate-limit';
import { hashOf, newSecret } from '../secrets';
import { daysFromNow } from '../time';
import { messageField } from './fields';

export type RequestsAccess = CompanyAccess<'requests:manage'>;

export const LINK_DAYS = ['3', '7', '14', '30'] as const;
export const NEW_LINKS: Limit = { name: 'request', tries: 30, minutes: 60 };

export const requestSchema = z.object({
  message: messageField,
  email: z.preprocess((given) => (typeof given === 'string' && given.trim()) || null, emailField.nullable()),
  days: z.enum(LINK_DAYS).transform(Number),
});

/** Gives the link, which is not stored, and says whether it was mailed. */
export async function makeRequest(
  access: RequestsAccess,
  input: z.output<typeof requestSchema>,
  locale: Locale,
) {
  const { company, userId, workspaceName } = access;
  const { message, days } = input;
  await spendTry(NEW_LINKS, userId);
  const email = isMailSetUp() ? input.email : null;
  const secret = newSecret();
  const expiresAt = daysFromNow(days);
  const { id } = await db.$transaction(async (tx) => {
    const request = await tx.statementRequest.create({
      data: { companyId: company.id, hash: hashOf(secret), message, expiresAt },
    });
    await record(tx, access, {
      action: 'requestMade',
      subjectId: request.id,
      after: { requestMessage: message, requestEmail: email, requestExpiry: expiresAt.toISOString() },
    });
    return request;
  });

  const t = translatorFor(locale);
  const path = `/send/${secret}`;
  if (!email) return { message: t('requests.made.copy'), secret: path };
  const names = { lender: workspaceName, company: company.name };
  const wasMailed = await sendMail({
    to: email,
    subject: t('requestMail.subject', names),
    paragraphs: [
      t('requestMail.opening', { ...names, days }),
      publicUrl(path),
      ...(message ? [t('requestMail.message', { message })] : []),
      t('requestMail.closing'),
    ],
  });
  if (wasMailed) await db.statementRequest.update({ where: { id }, data: { email } });
  return { message: t(`requests.made.${wasMailed ? 'mailed' : 'notMailed'}`, { email }), secret: path };
}

/** What has come in through the link still waits for review. */
export async function withdrawRequest(access: RequestsAccess, { requestId }: { requestId: string }) {
  if (!isId(requestId)) throw new AppError('notFound');
  const where = { id: requestId, companyId: access.company.id };
  await db.$transaction(async (tx) => {
    const request = await tx.statementRequest.findFirst({ where });
    if (!request) throw new AppError('notFound');
    const { count } = await tx.statementRequest.updateMany({
      where: { ...where, revokedAt: null },
      data: { revokedAt: new Date() },
    });
    if (count === 0) return;
    const { message, email, expiresAt } = request;
    await record(tx, access, {
      action: 'requestWithdrawn',
      subjectId: requestId,
      before: { requestMessage: message, requestEmail: email, requestExpiry: expiresAt.toISOString() },
    });
  });
}

export async function listRequests({ company }: RequestsAccess) {
  const requests = await db.statementRequest.findMany({
    where: { companyId: company.id },
    orderBy: { createdAt: 'desc' },
    include: { _count: { select: { submissions: true } } },
  });
  return requests.map(({ id, message, email, createdAt, expiresAt, revokedAt, _count }) => {
    const unlessWithdrawn = expiresAt > new Date() ? ('live' as const) : ('expired' as const);
    const state = revokedAt ? ('withdrawn' as const) : unlessWithdrawn;
    return { id, message, email, createdAt, expiresAt, state, received: _count.submissions };
  });
}

export type ListedRequest = Awaited<ReturnType<typeof listRequests>>[number];
