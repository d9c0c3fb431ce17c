import { hash, verify } from '@node-rs/argon2';

export const PASSWORD_LENGTH = { min: 8, max: 1000 };

/** Vietnamese keyboards type the same letter composed or not, and both must be one password. */
const normalised = (password: string) => password.normalize('NFC');

/** argon2id, with the library's defaults of 19 MiB and two passes. */
export const hashPassword = (password: string): Promise<string> => hash(normalised(password));

export const isPasswordOf = async (passwordHash: string, password: string): Promise<boolean> =>
  password.length <= PASSWORD_LENGTH.max && verify(passwordHash, normalised(password));

export const normalisedEmail = (email: string): string => email.trim().toLowerCase();
