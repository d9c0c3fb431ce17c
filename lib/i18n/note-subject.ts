import { typeOfName } from '../core/analysis/definitions';
import type { StatementKind } from '../core/statements/keys';
import type { Locale } from './locales';
import { nameOf } from './names';

/**
 * What a note on a row without a key is stored under. The row's name in formulas is its position, which holds
 * another line after a correction or in the other scope, so the note keeps to the row's words.
 */
export const rowSubject = (kind: StatementKind, label: string, namesakesAbove: number): string =>
  `row.${kind} ${namesakesAbove} ${label}`;

/** What a note is about, as far as that can be said without the dossier. */
export const subjectInWords = (subject: string, locale: Locale): string =>
  typeOfName(subject) ? nameOf(subject, locale) : subject.replace(/^row\.\w+ \d+ /, '');
