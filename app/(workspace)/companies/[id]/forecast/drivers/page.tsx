import { Editor } from '@/components/forecast/editor';
import { titled } from '@/lib/i18n/page-title';
import { editorModel } from '@/lib/tabs/forecast/editor';
import { saveScenarioAction, tryScenarioAction } from '../actions';
import { forecastPage } from '../forecast-page';

export const generateMetadata = titled((t) => `${t('forecastTab.pages.drivers')} · ${t('tabs.forecast')}`);

export default forecastPage('drivers', ({ companyId, frame, projection }) => (
  <Editor
    key={frame.scenario.id}
    model={editorModel(projection, frame.version)}
    save={saveScenarioAction.bind(null, companyId)}
    tryOut={tryScenarioAction.bind(null, companyId)}
  />
));
