import { Sensitivity } from '@/components/forecast/sensitivity';
import { titled } from '@/lib/i18n/page-title';
import { tornadoModel } from '@/lib/tabs/forecast/tornado';
import { forecastPage } from '../forecast-page';

export const generateMetadata = titled(
  (t) => `${t('forecastTab.pages.sensitivity')} · ${t('tabs.forecast')}`,
);

export default forecastPage('sensitivity', ({ projection, question }) => (
  <Sensitivity model={tornadoModel(projection, question)} />
));
