import { Comparison } from '@/components/forecast/comparison';
import { titled } from '@/lib/i18n/page-title';
import { comparisonModel } from '@/lib/tabs/forecast/comparison';
import { forecastPage } from '../forecast-page';

export const generateMetadata = titled((t) => `${t('forecastTab.pages.scenarios')} · ${t('tabs.forecast')}`);

export default forecastPage('scenarios', ({ companyId, frame, scenarios, project }) => (
  <Comparison {...{ companyId, frame }} model={comparisonModel(scenarios.map(project), frame.scenario.id)} />
));
