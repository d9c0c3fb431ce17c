'use client';

import clsx from 'clsx';
import { Download, LoaderCircle, X } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { Section } from '@/lib/reports/document';
import { DOCUMENT_FORMATS, type ReportOptions } from '@/lib/reports/options';
import { Allowed } from '../ui/allowed';
import { Button } from '../ui/button';
import { surfaceClass } from '../ui/card';
import { useIsHydrated, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { useLeaveWarning } from '../worksheets/use-leave-warning';
import { publicationAddress } from './addresses';
import { BackLink } from './back-link';
import { CommentaryEditor } from './commentary-editor';
import { doubtAbout, isEditable, withCommentary } from './draft';
import { ExportList } from './export-list';
import { OptionFields } from './option-fields';
import type { Preview } from './preview-model';
import { PublishDialog, type LendersAction } from './publish-dialog';
import { Paragraphs, ReportView } from './report-view';
import { SaveTemplate } from './save-template';
import { useAddressOf } from './use-address-of';
import { useDraft } from './use-draft';
import { useExports, type ExportAction } from './use-exports';
import { usePreview, type PreviewAction } from './use-preview';
import type { FilesAction } from './use-watched-files';

interface ComposerProps {
  companyId: string;
  draftKey: string;
  start: { options: ReportOptions; preview: Preview };
  /** Null for those who may not save one. */
  template: { name: string; takenNames: string[] } | null;
  actions: {
    preview: PreviewAction;
    requestFile: ExportAction;
    listFiles: FilesAction;
    saveTemplate: FormAction;
    findLenders: LendersAction;
    publish: FormAction<string>;
  };
}

const linkClass = 'min-h-6 font-medium underline';

export function Composer({ companyId, draftKey, start, template, actions }: ComposerProps) {
  const t = useTranslations('reportsTab');
  const router = useRouter();
  const isHydrated = useIsHydrated();
  const fresh = { options: start.options, writtenOver: {} };
  const { draft, change, restart, forget, isResumed, isAtRisk } = useDraft(draftKey, fresh);
  const { preview, isLoading, error, reload } = usePreview(draft.options, start.preview, actions.preview);
  const exports = useExports(companyId, actions.requestFile, actions.listFiles);
  useAddressOf(preview.choices);
  useLeaveWarning(isAtRisk ? t('draft.leave') : null);

  const { report, setting, revision } = preview;
  const worksheets = draft.options.worksheets.filter((id) =>
    preview.worksheets.some((each) => each.id === id),
  );
  const options = { ...draft.options, worksheets };
  /** What leaves this page is of the period that is on it. */
  const settled = { ...options, period: preview.period, view: preview.view, forecast: preview.forecast?.id };
  const isBehind = isLoading || error !== null;
  const title = options.title?.trim() || report.document.title;
  const doubted = report.document.sections.filter(
    (each) => isEditable(each) && doubtAbout(draft, each, setting),
  );
  const caution =
    doubted.length > 0
      ? t('draft.doubted', { sections: doubted.map((each) => each.title).join('; ') })
      : null;

  const publish: FormAction = async (form) => {
    form.set('options', JSON.stringify(settled));
    form.set('revision', String(revision));
    if (preview.forecast) form.set('assumptions', preview.forecast.assumptions);
    const result = await actions.publish(form);
    if (result.ok) {
      forget();
      router.push(publicationAddress(companyId, result.data));
    } else if (result.error.code === 'changedMeanwhile') {
      reload();
      return { ok: false, error: { ...result.error, message: t('publish.changed') } };
    }
    return result;
  };

  const commentary = (section: Section) =>
    isEditable(section) ? (
      <CommentaryEditor
        section={section}
        text={options.commentary[section.id]}
        doubt={doubtAbout(draft, section, setting)}
        onChange={(text) => change(withCommentary(draft, section, setting, text))}
      />
    ) : (
      <Paragraphs texts={section.commentary} />
    );

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[19rem_minmax(0,1fr)] print:block">
      <div className="space-y-2 lg:sticky lg:top-2 lg:-m-1 lg:max-h-[calc(100dvh-1rem)] lg:overflow-y-auto lg:p-1 print:hidden">
        <BackLink companyId={companyId} />
        <fieldset
          disabled={!isHydrated}
          aria-label={t('options.label')}
          className={`${surfaceClass} space-y-3 p-4`}
        >
          <OptionFields
            {...{ options, preview, isBehind }}
            onChange={(changes) => change({ ...draft, options: { ...options, ...changes } })}
          />
          {template && <SaveTemplate {...template} options={options} save={actions.saveTemplate} />}
        </fieldset>
      </div>
      <div className="space-y-3">
        <div className="top-0 z-10 -my-2 space-y-2 bg-page py-2 lg:sticky print:hidden">
          <div className="flex flex-wrap items-center gap-2">
            <p role="status" className="mr-auto flex items-center gap-2 text-sm text-muted max-sm:basis-full">
              {isLoading && <LoaderCircle className="size-4 animate-spin" />}
              {t(isLoading ? 'draft.updating' : 'draft.preview')}
            </p>
            {DOCUMENT_FORMATS.map((format) => (
              <Button
                key={format}
                aria-label={t('files.export', { name: t(`formats.${format}`) })}
                disabled={isBehind || !isHydrated}
                className="max-sm:gap-1 max-sm:px-2"
                onClick={() => exports.start(settled, format)}
              >
                {exports.asking === format ? <LoaderCircle className="animate-spin" /> : <Download />}
                {t(`formats.${format}`)}
              </Button>
            ))}
            <Allowed to="reports:publish">
              <PublishDialog
                {...{ title, setting, caution, publish }}
                options={settled}
                isDisabled={isBehind}
                findLenders={actions.findLenders}
              />
            </Allowed>
          </div>
          {(exports.files.length > 0 || exports.error) && (
            <div className={`${surfaceClass} flex items-start gap-1 py-3 pr-1 pl-4`}>
              <div className="min-w-0 flex-1 space-y-2">
                <ExportList companyId={companyId} files={exports.files} error={exports.error} />
              </div>
              <Button tone="quiet" aria-label={t('files.hide')} onClick={exports.dismiss}>
                <X />
              </Button>
            </div>
          )}
          {error && (
            <Notice tone="bad">
              <p>{error}</p>
              <button type="button" className={linkClass} onClick={reload}>
                {t('draft.retry')}
              </button>
            </Notice>
          )}
        </div>
        <div className="space-y-3 pt-2 empty:hidden print:hidden">
          {isResumed && (
            <Notice tone="info">
              {t('draft.resumed')}{' '}
              <button
                type="button"
                className={linkClass}
                onClick={() => window.confirm(t('draft.restartQuestion')) && restart(fresh)}
              >
                {t('draft.restart')}
              </button>
            </Notice>
          )}
          {isAtRisk && <Notice tone="watch">{t('draft.notKept')}</Notice>}
          {caution && <Notice tone="watch">{caution}</Notice>}
        </div>
        <div
          aria-busy={isLoading}
          className={clsx('pt-2 transition-opacity', isBehind && 'opacity-70 delay-300')}
        >
          <ReportView
            report={{ ...report, document: { ...report.document, title } }}
            commentary={commentary}
          />
        </div>
      </div>
    </div>
  );
}
