import { Results } from '@/components/forecast/results';
import { titled } from '@/lib/i18n/page-title';
import { resultsModel } from '@/lib/tabs/forecast/results';
import { forecastPage } from './forecast-page';

export const generateMetadata = titled((t) => t('tabs.forecast'));

export default forecastPage('results', ({ companyId, frame, projection }) => (
  <Results {...{ companyId, frame }} model={resultsModel(projection)} />
));
