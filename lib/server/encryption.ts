import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;

function key(): Buffer {
  const secret = process.env.AUTH_SECRET;
  if (!secret) throw new Error('AUTH_SECRET is not set. Start with `npm start` or `npm run dev`.');
  return Buffer.from(hkdfSync('sha256', secret, '', 'candoi encryption 1', 32));
}

/** `owner` is not stored, but must be given again, so that a value copied to another record is worthless. */
export function encrypt(text: string, owner: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, key(), iv).setAAD(Buffer.from(owner));
  const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), body]).toString('base64url');
}

/** Null if it was altered, belongs to another owner, or was made under another `AUTH_SECRET`. */
export function decrypt(encrypted: string, owner: string): string | null {
  const bytes = Buffer.from(encrypted, 'base64url');
  const bodyStart = IV_BYTES + TAG_BYTES;
  if (bytes.length < bodyStart) return null;
  const decipher = createDecipheriv(CIPHER, key(), bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES })
    .setAAD(Buffer.from(owner))
    .setAuthTag(bytes.subarray(IV_BYTES, bodyStart));
  try {
    return Buffer.concat([decipher.update(bytes.subarray(bodyStart)), decipher.final()]).toString('utf8');
  } catch {
    return null;
  }
}
