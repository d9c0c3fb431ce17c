import { GoalSeek } from '@/components/forecast/goal-seek';
import { titled } from '@/lib/i18n/page-title';
import { goalModel } from '@/lib/tabs/forecast/goal';
import { forecastPage } from '../forecast-page';

export const generateMetadata = titled((t) => `${t('forecastTab.pages.goal-seek')} · ${t('tabs.forecast')}`);

export default forecastPage('goal-seek', ({ projection, question }) => (
  <GoalSeek model={goalModel(projection, question)} />
));
