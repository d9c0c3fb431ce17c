import { randomUUID } from 'node:crypto';
import { vi } from 'vitest';
import { signUp } from '../lib/server/accounts/sign-up';
import { db } from '../lib/server/db';
import { BALANCE_SHEET, INCOME_STATEMENT } from './statements';

// Server actions run here as they do in Next, on the real database. Only the request is stood in for:
// who sent it, and in which language. The browser tests cover the cookies.
const request = vi.hoisted(() => ({ userId: null, locale: 'en' }));

vi.mock('../lib/server/accounts/auth', () => ({ currentUserId: async () => request.userId }));
vi.mock('next-intl/server', async () => {
  const { translatorFor } = await import('../lib/i18n/translator');
  return {
    getLocale: async () => request.locale,
    getTranslations: async (namespace) => (key, values) =>
      translatorFor(request.locale)(namespace ? `${namespace}.${key}` : key, values),
  };
});

export function actAs(user, locale = 'en') {
  Object.assign(request, { userId: user?.id ?? null, locale });
}

export function newUser() {
  return signUp({
    name: 'Tester',
    workspaceName: null,
    email: `${randomUUID()}@example.test`,
    password: 'a long password',
  });
}

/** Moves a new user into the workspace of `owner`. */
export async function newMember(owner, role) {
  const user = await newUser();
  const { workspaceId } = await db.member.findFirstOrThrow({ where: { userId: owner.id } });
  await db.member.updateMany({ where: { userId: user.id }, data: { workspaceId, role } });
  return user;
}

export function uploadForm(files, options = {}) {
  const form = new FormData();
  for (const [name, content] of Object.entries(files)) form.append('files', new File([content], name));
  for (const [name, value] of Object.entries(options))
    form.set(name, typeof value === 'object' ? JSON.stringify(value) : value);
  return form;
}

export const STATEMENTS = { 'balance.csv': BALANCE_SHEET, 'income.csv': INCOME_STATEMENT };

/** What came of a call: `ok`, an error's code, or the address or status that Next was sent to. */
export async function outcomeOf(call) {
  try {
    const result = await call();
    if (result instanceof Response) return result.status;
    return result?.ok === false ? result.error.code : 'ok';
  } catch (error) {
    const [kind, first, second] = String(error.digest).split(';');
    if (kind === 'NEXT_REDIRECT') return second;
    if (kind === 'NEXT_HTTP_ERROR_FALLBACK') return Number(first);
    throw error;
  }
}

export async function newCompany(details = { name: 'Công ty Thử' }) {
  const { createCompanyAction } = await import('../app/(workspace)/companies/actions');
  return (await outcomeOf(() => createCompanyAction(details))).split('/')[2];
}

/** Previews and confirms as a user would, taking the new version of whatever overlaps unless `decisions` is given. */
export async function upload(companyId, files, options = {}) {
  const { previewUploadAction, storeUploadAction } =
    await import('../app/(workspace)/companies/[id]/actions');
  const overlaps =
    (await previewUploadAction(companyId, uploadForm(files, options))).data?.summary?.overlaps ?? [];
  const decisions = Object.fromEntries(overlaps.map(({ id }) => [id, 'fresh']));
  return outcomeOf(() => storeUploadAction(companyId, uploadForm(files, { decisions, ...options })));
}
