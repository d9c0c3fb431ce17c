import { notFound } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import { editorModel } from '@/components/measures/editor-model';
import { MeasureEditor } from '@/components/measures/measure-editor';
import { enterWorkspace } from '@/lib/server/doors/page';
import { measureRevision } from '@/lib/server/measures/manage-measures';
import { measureNames } from '@/lib/server/measures/measure-names';
import { companiesToTryOn } from '@/lib/server/measures/try-measure';
import { traceFigure } from '../companies/[id]/analysis-actions';
import { previewMeasureAction, saveMeasureAction } from './actions';

/** For the metric with this code, or for a new one. */
export async function editorPage(code?: string) {
  const access = await enterWorkspace('measures:manage');
  // Read before the metric itself, so that an edit made in between is never written over.
  const revision = code === undefined ? undefined : ((await measureRevision(access, code)) ?? notFound());
  const [names, companies] = await Promise.all([measureNames(access.workspaceId), companiesToTryOn(access)]);
  const t = await getTranslations('measures');
  return (
    <main key={access.workspaceId} className="mx-auto max-w-5xl space-y-4 px-4 py-6">
      <h1 className="text-xl font-semibold tracking-tight sm:text-2xl">{t(code ? 'editTitle' : 'add')}</h1>
      <MeasureEditor
        {...{ companies, revision }}
        model={editorModel(code, new Map(names), await getLocale())}
        save={saveMeasureAction}
        preview={previewMeasureAction}
        trace={traceFigure}
      />
    </main>
  );
}
