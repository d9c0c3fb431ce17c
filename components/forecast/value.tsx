import { Percent } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ForecastFrameModel } from '@/lib/tabs/forecast/frame';
import type { ValueModel } from '@/lib/tabs/forecast/value';
import { Lead } from '../analysis/tab-frame';
import { AnyChart } from '../charts/any-chart';
import { DownloadSubject } from '../downloads/subject';
import { Allowed } from '../ui/allowed';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { NumberField } from '../ui/field';
import { Notice } from '../ui/notice';
import { tabAddress } from './addresses';
import { TableCard } from './parts';
import { QuestionForm } from './question-form';

export function Value({
  companyId,
  frame,
  model,
}: {
  companyId: string;
  frame: ForecastFrameModel;
  model: ValueModel;
}) {
  const t = useTranslations();
  const { form, missingWacc, refusal, value, startYear } = model;
  return (
    <>
      <div role="status" className="empty:hidden">
        <Lead>{value?.lead ?? null}</Lead>
      </div>
      {[refusal ?? [], value?.warnings ?? []].flat().map((warning) => (
        <Notice key={warning} tone="watch">
          {warning}
        </Notice>
      ))}
      <Card title={t('forecastTab.value.title')}>
        <QuestionForm ask={t('scenarios.value')}>
          {(['wacc', 'growth'] as const).map((name) => {
            const { text, ...notes } = form[name];
            return (
              <NumberField
                key={name + text}
                name={name}
                label={t(`scenarios.${name}`)}
                unit="%"
                defaultValue={text}
                {...notes}
              />
            );
          })}
        </QuestionForm>
      </Card>
      {missingWacc && (
        <EmptyState icon={Percent} title={t('forecastTab.value.noWaccTitle')} text={missingWacc}>
          <Allowed to="settings:write">
            <ButtonLink href={tabAddress(companyId, 'cost-of-capital', { ...frame.kept, period: startYear })}>
              {t('forecastTab.value.toCapital')}
            </ButtonLink>
          </Allowed>
        </EmptyState>
      )}
      {value && (
        <DownloadSubject about={[value.about]} notes={value.warnings}>
          <div className="grid gap-4 xl:grid-cols-2">
            <AnyChart chart={value.bridge} />
            <AnyChart chart={value.grid} />
          </div>
          <TableCard table={value.flows} unit={value.unit} note={t('forecastTab.value.method')} />
        </DownloadSubject>
      )}
    </>
  );
}
