import { z } from 'zod';
import { cleanText } from '../fields';

const LONGEST_MESSAGE = 1000;

/** A few lines from one party to the other. Blank is null. */
export const messageField = z
  .string()
  .default('')
  .transform((text) =>
    text
      .split('\n')
      .map(cleanText)
      .join('\n')
      .replace(/\n{3,}/g, '\n\n')
      .trim(),
  )
  .pipe(z.string().max(LONGEST_MESSAGE, 'tooLong'))
  .transform((text) => text || null);
