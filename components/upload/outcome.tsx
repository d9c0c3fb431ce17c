import { LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ORIGINS, SCOPES } from '@/lib/core/statements/statement';
import { Questions } from '../review/questions';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { SelectField, TextField } from '../ui/field';
import { Notice } from '../ui/notice';
import { Overlaps, Rival } from './overlaps';
import { Preview } from './preview';
import type { Summary } from './preview-model';
import type { Upload } from './use-upload';

interface OutcomeProps {
  upload: Upload;
  planNames: string[];
  confirmLabel?: string;
  /** Further fields, above the button. */
  children?: ReactNode;
}

function Confirmation({
  upload,
  planNames,
  confirmLabel,
  children,
  summary,
}: OutcomeProps & { summary: Summary }) {
  const t = useTranslations();
  const { request, decisions, isReading, isStoring } = upload;
  const { scope, origin, planName, overlaps, beside, lock, hasOlderTwin, isAllKnown } = summary;
  const isUndecided = overlaps.some(({ id }) => !decisions[id]);
  return (
    <Card title={t('upload.preview')} subtitle={t('upload.previewHelp')}>
      <Preview summary={summary} showsFiles={!request.isTyped} />
      <div className="grid gap-4 sm:grid-cols-2">
        {scope && (
          <SelectField
            name="scope"
            label={t('upload.options.scope')}
            value={request.scope || scope}
            options={SCOPES.map((value) => ({ value, label: t(`scopes.${value}`) }))}
            onChange={({ target }) => upload.read({ scope: target.value })}
          />
        )}
        {origin && (
          <SelectField
            name="origin"
            label={t('upload.options.origin')}
            value={request.origin || origin}
            options={ORIGINS.map((value) => ({ value, label: t(`origins.${value}`) }))}
            onChange={({ target }) => upload.read({ origin: target.value })}
          />
        )}
        {planName && (
          <TextField
            name="planName"
            label={t('upload.options.planName')}
            hint={t('upload.planNameHint')}
            list="plan-names"
            maxLength={100}
            placeholder={planName}
            value={request.planName}
            onChange={({ target }) => upload.read({ planName: target.value }, { afterPause: true })}
          />
        )}
        <datalist id="plan-names">
          {planNames.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      </div>
      {lock && <Notice tone={lock.blocks ? 'bad' : 'watch'}>{lock.text}</Notice>}
      {overlaps.length > 0 && <Overlaps overlaps={overlaps} decisions={decisions} decide={upload.decide} />}
      {beside.map((rival, position) => (
        <Rival key={position} rival={rival} />
      ))}
      {hasOlderTwin && <Notice tone="info">{t('upload.olderTwin')}</Notice>}
      {children}
      {upload.storeError && <Notice tone="bad">{upload.storeError}</Notice>}
      {isAllKnown ? (
        <Notice tone="info">{t('errors.nothingNew')}</Notice>
      ) : (
        <div className="flex flex-wrap items-center gap-3">
          <Button
            tone="primary"
            disabled={isReading || isStoring || isUndecided || lock?.blocks}
            onClick={upload.store}
          >
            {isStoring && <LoaderCircle className="animate-spin" />}
            {confirmLabel ?? t('upload.confirm')}
          </Button>
          {isUndecided && <p className="text-sm text-muted">{t('upload.overlaps.undecided')}</p>}
        </div>
      )}
    </Card>
  );
}

/** What came of reading: a refusal, questions to answer, or figures to confirm. */
export function Outcome(props: OutcomeProps) {
  const { upload } = props;
  const t = useTranslations('upload');
  const { preview, refusal, isReading } = upload;
  return (
    <div aria-busy={isReading} className="space-y-4">
      {isReading && (
        <p
          role="status"
          className="fixed bottom-5 left-1/2 z-10 flex -translate-x-1/2 items-center gap-2 rounded-full bg-ink px-4 py-2 text-sm whitespace-nowrap text-white shadow-lg"
        >
          <LoaderCircle className="size-4 animate-spin" />
          {t('reading')}
        </p>
      )}
      {refusal && (
        <Notice tone="bad">
          <p>{refusal}</p>
          <p>{t('nothingStored')}</p>
        </Notice>
      )}
      {preview && preview.questions.length > 0 && (
        <Questions questions={preview.questions} answer={upload.answer} />
      )}
      {preview?.summary && <Confirmation {...props} summary={preview.summary} />}
    </div>
  );
}
