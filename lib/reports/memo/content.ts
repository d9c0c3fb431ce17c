import { z } from 'zod';
import { SCOPES } from '../../core/statements/statement';
import { LOCALES } from '../../i18n/locales';

export const MEMO_FORMATS = ['pdf', 'docx'] as const;
export type MemoFormat = (typeof MEMO_FORMATS)[number];

export const DECISIONS = ['grant', 'decline'] as const;

export const MEMO_LIMITS = {
  line: 120,
  text: 6000,
  risk: 600,
  risks: 12,
  comment: 1000,
  months: 600,
} as const;

/** As typed, with its line breaks, but without what Postgres or a file cannot hold. */
export const typedText = (most: number) =>
  z
    .string()
    .transform((text) =>
      text
        .toWellFormed()
        .replace(/\r\n?/g, '\n')
        .replace(/[^\P{Cc}\n]/gu, ' '),
    )
    .pipe(z.string().max(most, 'tooLong'));

const optional = (most: number) => typedText(most).default('');

/** All that the officer chooses and writes. Memos store it, so it may only gain parts that have a default. */
export const memoContent = z.object({
  language: z.enum(LOCALES).default('vi'),
  /** Null for the scope that the dossier opens in. */
  scope: z.enum(SCOPES).nullable().default(null),
  reference: optional(MEMO_LIMITS.line),
  addressee: optional(MEMO_LIMITS.line),
  background: optional(MEMO_LIMITS.text),
  risks: z
    .array(z.object({ risk: optional(MEMO_LIMITS.risk), mitigant: optional(MEMO_LIMITS.risk) }))
    .max(MEMO_LIMITS.risks, 'tooLong')
    .default([]),
  decision: z.enum(DECISIONS).nullable().default(null),
  /** In whole dong. It, the term and the conditions count only in a recommendation to grant. */
  amount: z
    .string()
    .regex(/^[1-9]\d{0,17}$/, 'number')
    .nullable()
    .default(null),
  termMonths: z.int().min(1).max(MEMO_LIMITS.months).nullable().default(null),
  reasons: optional(MEMO_LIMITS.text),
  /** One to a line. */
  conditions: optional(MEMO_LIMITS.text),
});

export type MemoContent = z.output<typeof memoContent>;

export const linesOf = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);

/** What the officer has yet to write before the memo can go to an approver. */
export const unwrittenIn = ({ decision, amount, reasons }: MemoContent) => [
  ...(decision ? [] : ['decision' as const]),
  ...(decision === 'grant' && !amount ? ['amount' as const] : []),
  ...(reasons.trim() ? [] : ['reasons' as const]),
];
