import { z } from 'zod';
import type { Locale } from '../../../i18n/locales';
import { describeProblem } from '../../../i18n/problems';
import { LIKELY_UNITS } from '../../../import/amounts/unit';
import { ANSWER_FIELDS, answerKey } from '../../../import/answers';
import type { ImportResult, Question } from '../../../import/draft';
import { decimal } from '../fields';

export const question = z
  .object({
    key: z.string().describe('Send the answer under this key of `answers`, with the same files.'),
    field: z.enum(ANSWER_FIELDS),
    text: z.string(),
    choices: z.array(z.string()).describe('The likely answers, best first.'),
    differences: z
      .array(z.object({ label: z.string(), earlier: decimal.nullable(), later: decimal.nullable() }))
      .optional()
      .describe('Where two of the files give different figures for one statement.'),
  })
  .meta({ id: 'Question', description: 'Something that the files leave open.' });

/** The page has its user confirm a unit that was only assumed. Here nobody looks, so it is a question. */
export function openQuestions(result: ImportResult): Question[] {
  if (!result.ok) return result.questions ?? [];
  return result.draft.files
    .filter(({ unitSource }) => unitSource === 'assumed')
    .map(({ name: file, unit }) => ({
      key: answerKey('unit', { file }),
      field: 'unit',
      problem: { code: 'unitUnconfirmed', place: { file }, needs: 'unit' },
      choices: [...new Set([unit, ...LIKELY_UNITS])],
    }));
}

export const shownQuestion = (
  { key, field, problem, choices, differences }: Question,
  locale: Locale,
): z.output<typeof question> => ({
  key,
  field,
  text: describeProblem(problem, locale),
  choices,
  differences,
});
