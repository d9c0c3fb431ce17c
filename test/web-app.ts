import { randomBytes, randomUUID } from 'node:crypto';
import { vi } from 'vitest';
import { hashPassword } from '../lib/server/accounts/credentials';
import { db } from '../lib/server/db';
import { BALANCE_SHEET, INCOME_STATEMENT } from './statements';

// Server actions run here as they do in Next, on the real database. Only the request is stood in for:
// who sent it, and in which language. The browser tests cover the cookies.
const request = vi.hoisted(() => ({ signInId: null, locale: 'en', headers: new Headers() }));

vi.mock('../lib/server/accounts/auth', async () => {
  const { redirect } = await import('next/navigation');
  const leave = async ({ redirectTo = '/' } = {}) => redirect(redirectTo);
  return {
    currentSignInId: async () => request.signInId,
    signIn: (_, options) => leave(options),
    signOut: leave,
  };
});
vi.mock('next/headers', () => ({ headers: async () => request.headers }));
vi.mock('next/cache', () => ({ revalidatePath() {} }));
vi.mock('next-intl/server', async () => {
  const { translatorFor } = await import('../lib/i18n/translator');
  return {
    getLocale: async () => request.locale,
    getTranslations: async (namespace) => (key, values) =>
      translatorFor(request.locale)(namespace ? `${namespace}.${key}` : key, values),
  };
});

export const PASSWORD = 'a long password';
const passwordHash = await hashPassword(PASSWORD);

/** From the documentation range, and new each time, so that no test spends another's rate limit. */
const newAddress = () => `2001:db8::${randomBytes(6).toString('hex').match(/..../g).join(':')}`;

export function actAs(user, locale = 'en', address = user?.address ?? newAddress()) {
  Object.assign(request, {
    signInId: user?.signInId ?? null,
    locale,
    headers: new Headers({ 'x-candoi-address': address }),
  });
}

async function signedInUser(membership, name) {
  const { id, email, memberships, signIns } = await db.user.create({
    data: {
      name,
      email: `${randomUUID()}@example.test`,
      passwordHash,
      memberships: { create: membership },
      signIns: { create: { expiresAt: new Date(Date.now() + 3_600_000) } },
    },
    include: { memberships: true, signIns: true },
  });
  return {
    id,
    name,
    email,
    workspaceId: memberships[0].workspaceId,
    signInId: signIns[0].id,
    address: newAddress(),
  };
}

/** Signed in, and the owner of a new workspace. */
export const newUser = (name = 'Tester') =>
  signedInUser({ role: 'owner', workspace: { create: { name } } }, name);

/** A new user in the workspace of `owner`, limited to `companyIds` if they are given. */
export const newMember = ({ workspaceId }, role, companyIds) =>
  signedInUser(
    {
      role,
      workspaceId,
      isLimited: companyIds !== undefined,
      companies: { create: (companyIds ?? []).map((companyId) => ({ companyId })) },
    },
    'Member',
  );

/** What the audit log holds for the workspace of `user`, oldest first. */
export const eventsOf = ({ workspaceId }, where = {}) =>
  db.auditEvent.findMany({ where: { workspaceId, ...where }, orderBy: { id: 'asc' } });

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
