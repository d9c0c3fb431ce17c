import { AsyncLocalStorage } from 'node:async_hooks';
import { randomBytes, randomUUID } from 'node:crypto';
import { NextRequest } from 'next/server';
import { vi } from 'vitest';
import { userIfSignedIn } from '../lib/server/access/gate';
import { handlers, signIn } from '../lib/server/accounts/auth';
import { hashPassword } from '../lib/server/accounts/credentials';
import { db } from '../lib/server/db';
import { AppError } from '../lib/server/errors';

// Unlike `web-app.ts`, this leaves next-auth and its cookies real. Several browsers can act at once.
const acting = vi.hoisted(() => ({ store: null }));
acting.store = new AsyncLocalStorage();

vi.mock('next/headers', () => ({
  headers: async () => acting.store.getStore().headers(),
  cookies: async () => acting.store.getStore().jar,
}));

export const SITE = 'http://localhost:3000';
export const PASSWORD = 'mật khẩu dài';
const passwordHash = await hashPassword(PASSWORD);

export const newEmail = () => `${randomUUID()}@example.test`;

export const newAccount = (data = {}) =>
  db.user.create({
    data: {
      name: 'Kế toán',
      email: newEmail(),
      passwordHash,
      memberships: { create: { role: 'owner', workspace: { create: { name: 'Sao Mai' } } } },
      ...data,
    },
  });

export const actionsOn = async ({ id }) =>
  (await db.auditEvent.findMany({ where: { subjectId: id }, orderBy: { id: 'asc' } })).map(
    ({ action }) => action,
  );

export class Browser {
  address = `2001:db8::${randomBytes(6).toString('hex').match(/..../g).join(':')}`;
  userAgent = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0';
  cookies = new Map();
  jar = {
    get: (name) => this.cookies.get(name),
    set: (name, value, options) =>
      value ? this.cookies.set(name, { value, options }) : this.cookies.delete(name),
  };

  headers = () =>
    new Headers({
      host: new URL(SITE).host,
      'x-forwarded-proto': 'http',
      'x-candoi-address': this.address,
      'user-agent': this.userAgent,
      cookie: [...this.cookies].map(([name, { value }]) => `${name}=${encodeURIComponent(value)}`).join('; '),
    });

  /** What `work` gave, or the code that refused it, or where it redirected. */
  async run(work) {
    try {
      return await acting.store.run(this, work);
    } catch (error) {
      if (error instanceof AppError) return error.code;
      if (error.digest?.startsWith('NEXT_REDIRECT')) return error.digest.split(';')[2];
      throw error;
    }
  }

  user = () => this.run(userIfSignedIn);
  asUser = (work, ...input) => this.run(async () => work(await userIfSignedIn(), ...input));
  signIn = (email, password = PASSWORD, redirectTo = undefined) =>
    this.run(() => signIn('credentials', { email, password, redirectTo }));
  giveCode = (code) => this.run(() => signIn('code', { code }));

  /** A request to next-auth's own endpoints. */
  async send(url, form) {
    const init = {
      headers: this.headers(),
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
    };
    const response = await this.run(() => handlers.GET(new NextRequest(new URL(url, SITE), init)));
    for (const cookie of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie);
      this.jar.set(name, decodeURIComponent(value));
    }
    return response;
  }

  copy() {
    return Object.assign(new Browser(), { cookies: new Map(this.cookies) });
  }
}

export async function signedIn({ email }) {
  const browser = new Browser();
  await browser.signIn(email);
  return browser;
}
