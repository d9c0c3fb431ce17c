import type { z } from 'zod';
import type { Locale } from '../../i18n/locales';
import { createFormat } from '../../i18n/format';
import { describeProblem } from '../../i18n/problems';
import { translatorFor } from '../../i18n/translator';
import type { CompanyAccess } from '../access/gate';
import { AppError } from '../errors';
import type { Placed } from '../uploads/placement';
import { draftOf } from '../uploads/read-upload';
import { readFiles, storeDraft, type Decision } from '../uploads/upload-statements';
import type { uploadBody } from './schemas';

type Body = z.output<typeof uploadBody>;

/** A shorter statement never takes the place of a fuller one unasked, nor a comparative that of an approved one. */
function decisionOn({ lines, overlap, lock }: Placed, asked: Body['overlap']): Decision {
  if (asked) return asked === 'new' ? 'fresh' : 'stored';
  if (lock?.isComparative) return 'stored';
  const count = (all: Placed['lines']) => all.filter(({ key }) => key).length;
  return overlap?.relation === 'shorter' || count(lines) < count(overlap?.stored.lines ?? [])
    ? 'stored'
    : 'fresh';
}

/** An upload that nobody reviews: what the page would have the user confirm must be said, or is reported. */
export async function uploadUnattended(
  access: CompanyAccess<'statements:upload'>,
  body: Body,
  locale: Locale,
) {
  const { file, unit, period, scope = null, origin = null, planName } = body;
  const { files, result } = await readFiles(access, file, {
    trustStatedUnit: true,
    ...(unit && { unit }),
    ...(period && { period }),
  });
  const draft = draftOf(result);
  const unsure = draft.files.find(({ unitSource }) => unitSource === 'assumed');
  if (unsure)
    throw new AppError('importRefused', {
      code: 'unitUnconfirmed',
      place: { file: unsure.name },
      needs: 'unit',
    });

  const decide = (statement: Placed) => decisionOn(statement, body.overlap);
  const { id, added } = await storeDraft(access, { files, draft, scope, origin, planName, locale, decide });
  const t = translatorFor(locale);
  const overlaps = added.flatMap((statement) => {
    const names = {
      statement: t(`kinds.${statement.kind}`),
      period: createFormat(locale).period(statement.period),
    };
    if (statement.lock) return t('upload.locked.keptAside', names);
    if (statement.overlap) return t(`api.overlap.${decide(statement)}`, names);
    return statement.beside ? t('api.overlap.beside', names) : [];
  });
  const warnings = [...draft.warnings.map((warning) => describeProblem(warning, locale)), ...overlaps];
  return { id, warnings: added.length > 0 ? warnings : [...warnings, t('errors.nothingNew')] };
}
