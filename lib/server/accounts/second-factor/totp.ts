import { Secret, TOTP } from 'otpauth';

const SECRET_BYTES = 20;

export const newTotpSecret = (): string => new Secret({ size: SECRET_BYTES }).base32;

/** What an authenticator app reads from the QR code. */
export const totpUri = (secret: string, email: string): string =>
  new TOTP({ issuer: 'Candoi', label: email, secret }).toString();

/** Apps show "123 456", and recovery codes are written in groups. */
export const bareCode = (typed: string): string => typed.replace(/[\s-]/g, '').toUpperCase();

/** The 30-second step that a code belongs to. One step either way allows for a phone's clock. */
export function stepOf(code: string, secret: string, timestamp = Date.now()): number | null {
  if (!/^\d{6}$/.test(code)) return null;
  const totp = new TOTP({ secret });
  const drift = totp.validate({ token: code, timestamp, window: 1 });
  return drift === null ? null : totp.counter({ timestamp }) + drift;
}
