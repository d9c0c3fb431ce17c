import type { Locale } from '../../../i18n/locales';
import type { CompanyAccess } from '../../access/gate';
import type { Placed } from '../../uploads/placement';
import { draftOf } from '../../uploads/read-upload';
import { readFiles, type Decision, type DraftToStore } from '../../uploads/upload-statements';
import type { UploadForm } from './form';
import { openQuestions } from './questions';

/** A shorter statement never takes the place of a fuller one unasked, nor a comparative that of an approved one. */
function decisionOn({ lines, overlap, lock }: Placed, asked: UploadForm['overlap']): Decision {
  if (asked) return asked === 'new' ? 'fresh' : 'stored';
  if (lock?.isComparative) return 'stored';
  const count = (all: Placed['lines']) => all.filter(({ key }) => key).length;
  return overlap?.relation === 'shorter' || count(lines) < count(overlap?.stored.lines ?? [])
    ? 'stored'
    : 'fresh';
}

/** The one reading behind the preview and the upload. `toStore` is null while a question is open. */
export async function readUnattended(
  access: CompanyAccess<'statements:upload'>,
  form: UploadForm,
  locale: Locale,
) {
  const { file, unit, period, scenario, answers, scope = null, origin = null, planName } = form;
  const options = { trustStatedUnit: true, scenario, answers, unit, period };
  const { files, result } = await readFiles(access, file, options);
  const questions = openQuestions(result);
  if (questions.length > 0) return { questions, toStore: null };
  const decide = (statement: Placed) => decisionOn(statement, form.overlap);
  const toStore: DraftToStore = {
    files,
    draft: draftOf(result),
    answers,
    scope,
    origin,
    planName,
    locale,
    decide,
  };
  return { questions, toStore };
}
