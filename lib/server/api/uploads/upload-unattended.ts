import { compareVersions } from '../../../core/statements/compare';
import type { Statement } from '../../../core/statements/statement';
import { createFormat } from '../../../i18n/format';
import { describeProblem } from '../../../i18n/problems';
import type { Question } from '../../../import/draft';
import type { CompanyAccess } from '../../access/gate';
import type { Transaction } from '../../companies/change-company';
import { db } from '../../db';
import { storeDraft } from '../../uploads/upload-statements';
import { findVersions } from '../../versions/read-versions';
import type { Voice } from '../operation';
import { Refusal } from '../refusal';
import { findRepeat } from './find-repeat';
import type { UploadForm } from './form';
import { shownQuestion } from './questions';
import { readUnattended } from './read-unattended';

function unanswered(open: Question[], { locale }: Voice): Refusal {
  const questions = open.map((each) => shownQuestion(each, locale));
  const { needs, code } = open[0]!.problem;
  const faults = open.map(({ problem }, at) => ({ ...problem.place, detail: questions[at]!.text }));
  return new Refusal(needs ?? code, faults, { questions });
}

/** An upload's statements whose figures are not the ones that count now. */
async function outOfUse(companyId: string, uploadId: string): Promise<Statement[]> {
  const spare = await findVersions(db, companyId, { uploadId, supersededAt: { not: null } });
  const slots = spare.map(({ planId, kind, period, scope, origin }) => ({
    planId,
    kind,
    period,
    scope,
    origin,
  }));
  const current = await findVersions(db, companyId, { supersededAt: null, OR: slots });
  return spare.filter(
    (version) =>
      !current.some(
        (other) =>
          other.kind === version.kind &&
          other.period === version.period &&
          compareVersions(other, version).relation === 'same',
      ),
  );
}

/** An upload that nobody reviews: what the page would have the user confirm must be said, or is reported. */
export async function uploadUnattended(
  access: CompanyAccess<'statements:upload'>,
  form: UploadForm,
  voice: Voice,
) {
  const { locale, t } = voice;
  const { questions, toStore } = await readUnattended(access, form, locale);
  if (!toStore) throw unanswered(questions, voice);

  const companyId = access.company.id;
  const findEarlier = (tx: Transaction) => findRepeat(tx, companyId, toStore);
  // Asked first without the company's lock, which would raise its revision, and again under it.
  const earlier = await findEarlier(db);
  const { id, added, placed } = earlier
    ? { id: earlier, added: [], placed: [] }
    : await storeDraft(access, { ...toStore, findEarlier });

  const namesOf = ({ kind, period }: Statement) => ({
    statement: t(`kinds.${kind}`),
    period: createFormat(locale).period(period),
  });
  const overlaps = added.flatMap((statement) => {
    if (statement.lock) return t('upload.locked.keptAside', namesOf(statement));
    if (statement.overlap) return t(`api.overlap.${toStore.decide(statement)!}`, namesOf(statement));
    return statement.beside ? t('api.overlap.beside', namesOf(statement)) : [];
  });
  const stale =
    placed.length > 0
      ? placed.filter(({ twin, isSetAside }) => twin && !twin.isCurrent && !isSetAside)
      : await outOfUse(companyId, id);
  const isNew = added.length > 0;
  return {
    id,
    isNew,
    warnings: [
      ...toStore.draft.warnings.map((warning) => describeProblem(warning, locale)),
      ...overlaps,
      ...stale.map((statement) => t('api.overlap.outOfUse', namesOf(statement))),
      ...(isNew ? [] : [t('errors.nothingNew')]),
    ],
  };
}
