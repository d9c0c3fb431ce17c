import { z } from 'zod';
import { toText } from '../../../core/decimal';
import type { Locale } from '../../../i18n/locales';
import { describeProblem } from '../../../i18n/problems';
import type { CompanyAccess } from '../../access/gate';
import { db } from '../../db';
import { placeDraft, type Placed } from '../../uploads/placement';
import type { Decision } from '../../uploads/upload-statements';
import { decimal, kind, origin, period, scenario, scope, warnings } from '../fields';
import { line, shownLine } from '../resources/statements';
import { findRepeat } from './find-repeat';
import type { UploadForm } from './form';
import { question, shownQuestion } from './questions';
import { readUnattended } from './read-unattended';

const effect = z
  .enum(['added', 'replaces', 'keptAside', 'alreadyStored', 'locked'])
  .describe(
    'What storing would do with it. One that is `locked` would change an approved period, and bars the upload.',
  );

export const preview = z
  .object({
    questions: z
      .array(question)
      .describe('While there is one, the other lists are empty and nothing can be stored.'),
    files: z.array(
      z.object({
        name: z.string(),
        unit: decimal.describe('Dong per unit.'),
        numberFormat: z.enum(['vi', 'en']).nullable().describe('`vi` is 1.234,5 and `en` is 1,234.5.'),
      }),
    ),
    statements: z.array(
      z.object({
        kind,
        period,
        scope,
        origin,
        scenario,
        form: z.string(),
        file: z.string(),
        checks: z.object({ run: z.int(), failed: z.int() }).describe('Of its subtotals and totals.'),
        effect,
        differences: z
          .array(z.object({ label: z.string(), stored: decimal.nullable(), new: decimal.nullable() }))
          .describe('Against the stored version.'),
        lines: z.array(line),
      }),
    ),
    warnings,
  })
  .meta({ id: 'Preview' });

function effectOf({ twin, isSetAside, overlap, lock }: Placed, decision?: Decision): z.output<typeof effect> {
  if (twin) return 'alreadyStored';
  if (isSetAside || (overlap ? decision === 'stored' : lock?.isComparative)) return 'keptAside';
  if (lock) return 'locked';
  return overlap ? 'replaces' : 'added';
}

export async function previewUnattended(
  access: CompanyAccess<'statements:upload'>,
  form: UploadForm,
  locale: Locale,
): Promise<z.output<typeof preview>> {
  const { questions, toStore } = await readUnattended(access, form, locale);
  if (!toStore)
    return {
      questions: questions.map((each) => shownQuestion(each, locale)),
      files: [],
      statements: [],
      warnings: [],
    };
  const { draft, decide } = toStore;
  const isRepeat = (await findRepeat(db, access.company.id, toStore)) !== null;
  const { statements } = await placeDraft(db, access.company.id, draft, toStore);
  return {
    questions: [],
    files: draft.files.map(({ name, unit, numberFormat }) => ({ name, unit, numberFormat })),
    statements: statements.map((placed) => {
      const { kind, period, scope, origin, scenario, form, file, checks, overlap, beside } = placed;
      const differences = (overlap ?? beside)?.differences ?? [];
      return {
        kind,
        period,
        scope,
        origin,
        scenario,
        form,
        file,
        checks,
        effect: isRepeat ? 'alreadyStored' : effectOf(placed, decide(placed)),
        differences: differences.map(({ label, stored, fresh }) => ({
          label,
          stored: toText(stored),
          new: toText(fresh),
        })),
        lines: placed.lines.map(shownLine),
      };
    }),
    warnings: draft.warnings.map((warning) => describeProblem(warning, locale)),
  };
}
