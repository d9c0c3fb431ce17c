import { dictionary } from '@zxcvbn-ts/language-common';
import { z } from 'zod';
import { PASSWORD_LENGTH } from './credentials';

const COMMON = new Set(dictionary['passwords-common']);

/** The product's name, alone or repeated, with nothing but digits and marks around it. */
const PRODUCT_NAME = /^\P{L}*(?:(?:candoi|can doi|cân đối|cânđối)\P{L}*)+$/u;

const isCommon = (password: string) => {
  const plain = password.normalize('NFC').toLowerCase();
  return COMMON.has(plain) || PRODUCT_NAME.test(plain);
};

/** A password that is being chosen. It is kept exactly as typed. */
export const newPassword = z
  .string('required')
  .max(PASSWORD_LENGTH.max, { error: 'tooLong', abort: true })
  // Counted in letters, however a keyboard composes their accents.
  .refine((password) => [...password.normalize('NFC')].length >= PASSWORD_LENGTH.min, {
    error: 'passwordShort',
    abort: true,
  })
  .refine((password) => !isCommon(password), 'passwordCommon');
