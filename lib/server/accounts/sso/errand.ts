import { cookies } from 'next/headers';
import { decrypt, encrypt } from '../../encryption';
import { publicUrl } from '../../environment';

/** Why the browser was sent to the provider. */
export interface Errand {
  next: string;
  /** The sign-in whose user confirmed that the identity is to be linked. */
  linkTo?: string;
}

const COOKIE_SECONDS = 15 * 60;

export const isHttps = (): boolean => publicUrl('/').startsWith('https:');

const cookieName = () => `${isHttps() ? '__Host-' : ''}candoi.sso`;

/** Sealed to the `state` of one visit to the provider, so that it can be neither forged nor used for another. */
export async function keepErrand(errand: Errand, state: string): Promise<void> {
  (await cookies()).set(cookieName(), encrypt(JSON.stringify(errand), `sso:${state}`), {
    httpOnly: true,
    sameSite: 'lax',
    secure: isHttps(),
    maxAge: COOKIE_SECONDS,
  });
}

export async function readErrand(state: string): Promise<Errand | null> {
  const sealed = (await cookies()).get(cookieName())?.value ?? '';
  return JSON.parse(decrypt(sealed, `sso:${state}`) ?? 'null');
}
