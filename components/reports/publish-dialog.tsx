import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useState } from 'react';
import type { ReportOptions } from '@/lib/reports/options';
import type { ActionResult } from '@/lib/server/doors/action';
import { Dialog } from '../team/dialog';
import { Button } from '../ui/button';
import { Checkbox } from '../ui/checkbox';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { useCallAction } from '../ui/use-call-action';
import { LenderList } from './lender-list';
import type { Lender } from './publication-model';

export type LendersAction = (options: ReportOptions) => Promise<ActionResult<Lender[]>>;

interface PublishDialogProps {
  options: ReportOptions;
  title: string;
  setting: string;
  /** Says which commentary may no longer suit its figures. */
  caution: string | null;
  isDisabled: boolean;
  findLenders: LendersAction;
  publish: FormAction;
}

function WouldRead({ options, findLenders }: Pick<PublishDialogProps, 'options' | 'findLenders'>) {
  const t = useTranslations();
  const call = useCallAction();
  const [result, setResult] = useState<ActionResult<Lender[]> | null>(null);
  const find = useEffectEvent(() => call(() => findLenders(options)));
  useEffect(() => void find().then(setResult), []);
  if (!result) return <p className="text-muted">{t('common.loading')}</p>;
  if (!result.ok) return <Notice tone="bad">{result.error.message}</Notice>;
  return (
    <>
      <LenderList lenders={result.data} />
      {result.data.some(({ lacking }) => lacking) && (
        <p className="text-xs text-muted">{t('reportsTab.lenders.remedy')}</p>
      )}
    </>
  );
}

export function PublishDialog({
  options,
  title,
  setting,
  caution,
  isDisabled,
  findLenders,
  publish,
}: PublishDialogProps) {
  const t = useTranslations('reportsTab.publish');
  const common = useTranslations('common');
  const [isOpen, setIsOpen] = useState(false);
  const [isForLenders, setIsForLenders] = useState(false);
  return (
    <Dialog
      tone="primary"
      label={t('open')}
      title={t('title')}
      {...{ isOpen, isDisabled }}
      onOpenChange={setIsOpen}
    >
      <Form action={publish}>
        <div className="rounded-lg bg-wash p-3">
          <p className="font-semibold">{title}</p>
          <p className="text-muted">{setting}</p>
        </div>
        {caution && <Notice tone="watch">{caution}</Notice>}
        <p>{t('frozen')}</p>
        <p>{t('readers')}</p>
        <div>
          <Checkbox
            name="isForLenders"
            label={t('forLenders')}
            hint={t('forLendersHint')}
            checked={isForLenders}
            onChange={({ target }) => setIsForLenders(target.checked)}
          />
          <div aria-live="polite" className="space-y-2 pt-1 pl-6.5">
            {isForLenders && options.forecast && (
              <Checkbox name="sharesForecast" label={t('sharesForecast')} hint={t('sharesForecastHint')} />
            )}
            {isForLenders && <WouldRead {...{ options, findLenders }} />}
          </div>
        </div>
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={() => setIsOpen(false)}>{common('cancel')}</Button>
          <Submit>{t('confirm')}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
