import { composeMemo } from '../../reports/memo/compose';
import type { MemoContent } from '../../reports/memo/content';
import { memoFigures, memoViews } from '../../reports/memo/figures';
import type { Signature } from '../../reports/memo/signatures';
import { reportOptions } from '../../reports/options';
import type { CompanyAccess } from '../access/gate';
import { readCredit } from '../credit/read-credit';
import { readDossier } from '../dossier/read-dossier';
import { AppError } from '../errors';
import { readFacilities } from '../facilities/read-facilities';
import { scenariosOf } from '../forecasts/read-scenarios';
import { sourceOf } from '../reports/read-source';
import { hashOf } from '../secrets';

type Drafter = CompanyAccess<'company:read' | 'credit:write' | 'reports:export'>;

interface Draft {
  content: MemoContent;
  authorName: string;
  createdAt: Date;
}

/** The memo with the figures of this moment, as far as the reader's workspace may see them. Null without any. */
export async function previewMemo(
  access: Drafter,
  { content, authorName, createdAt }: Draft,
  submitter: Signature | null = null,
) {
  const options = reportOptions.parse({ language: content.language, scope: content.scope ?? undefined });
  const [dossier, credit, scenarios, loans] = await Promise.all([
    readDossier(access, options),
    readCredit(access),
    scenariosOf(access),
    readFacilities(access),
  ]);
  if (!dossier.analysis) return null;
  const source = await sourceOf(access, { ...dossier, plans: [], planStatements: [] });
  const { view, latest } = memoViews(dossier, dossier.analysis, content.language);
  const figures = memoFigures(view, latest, { source, credit, scenarios, loans });
  const author = { name: authorName, at: createdAt };
  return {
    document: composeMemo(view, source, figures, { content, author, submitter }),
    /** Changes with any figure, and not with the officer's words. */
    digest: hashOf(JSON.stringify(figures)),
    requested: credit.request?.amount ?? null,
    ...{ view, source, options },
  };
}

/** For a file or a submission. */
export async function draftMemo(access: Drafter, draft: Draft, submitter?: Signature) {
  const drafted = await previewMemo(access, draft, submitter);
  if (!drafted) throw new AppError('nothingToReport');
  return drafted;
}
