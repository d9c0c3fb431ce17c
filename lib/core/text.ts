import { memoized } from './memo';

/** Lower case, without accents, with plain spaces and hyphens: the spelling in which all text is compared. */
export const foldText = memoized((text) =>
  text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase()
    .replace(/[đð]/g, 'd')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim(),
);

/** Folded, with every run of punctuation as one space. */
export const foldToWords = (text: string): string =>
  foldText(text)
    .replace(/[^a-z0-9%]+/g, ' ')
    .trim();
