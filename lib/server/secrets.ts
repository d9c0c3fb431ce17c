import { createHash, randomBytes } from 'node:crypto';

/** The secret of a link or a token. Only its hash is stored. */
export const newSecret = (): string => randomBytes(32).toString('base64url');

/** A secret is 256 random bits, so a fast hash guards it as well as a slow one would. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');
