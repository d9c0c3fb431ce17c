import { Value } from '@/components/forecast/value';
import { titled } from '@/lib/i18n/page-title';
import { valueModel } from '@/lib/tabs/forecast/value';
import { forecastPage } from '../forecast-page';

export const generateMetadata = titled((t) => `${t('forecastTab.pages.valuation')} · ${t('tabs.forecast')}`);

export default forecastPage('valuation', ({ companyId, frame, projection, question }) => (
  <Value {...{ companyId, frame }} model={valueModel(projection, question)} />
));
