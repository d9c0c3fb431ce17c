import { useTranslations } from 'next-intl';
import type { GoalModel } from '@/lib/tabs/forecast/goal';
import { Lead } from '../analysis/tab-frame';
import { AnyChart } from '../charts/any-chart';
import { Card } from '../ui/card';
import { GoalFields } from './goal-fields';
import { QuestionForm } from './question-form';

export function GoalSeek({ model: { form, lead, chart } }: { model: GoalModel }) {
  const t = useTranslations();
  return (
    <>
      <div role="status" className="empty:hidden">
        <Lead>{lead}</Lead>
      </div>
      <Card title={t('forecastTab.goal.title')}>
        <QuestionForm ask={t('scenarios.seek')}>
          <GoalFields key={[form.lever, form.measure, form.limit.text, form.scale].join()} {...form} />
        </QuestionForm>
        <p className="text-xs text-muted">{t('forecastTab.goal.method')}</p>
      </Card>
      {chart && <AnyChart chart={chart} />}
    </>
  );
}
