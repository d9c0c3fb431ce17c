import { getLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { frameModel } from '@/components/analysis/frame-model';
import type { ForecastPageId } from '@/components/forecast/addresses';
import { ForecastFrame, NoForecast, NoStatements } from '@/components/forecast/frame';
import { ScenarioTools } from '@/components/forecast/scenario-tools';
import { chosenScenario, type Scenario } from '@/lib/core/forecast/scenario';
import { enterCompany } from '@/lib/server/doors/page';
import { openForecast } from '@/lib/server/forecasts/open-forecast';
import { forecastFrame, type ForecastFrameModel } from '@/lib/tabs/forecast/frame';
import { projectionOf, unlessRefused, type Projection } from '@/lib/tabs/forecast/projection';
import { questionSchema, type Question } from '@/lib/tabs/forecast/question';
import { viewQuerySchema } from '@/lib/tabs/view';
import type { CompanyPageProps } from '../props';
import {
  adoptScenarioAction,
  copyScenarioAction,
  deleteScenarioAction,
  renameScenarioAction,
  resetScenarioAction,
} from './actions';

interface Opened {
  companyId: string;
  frame: ForecastFrameModel;
  projection: Projection;
  /** Any other scenario, on the same figures. */
  project: (scenario: Scenario) => Projection;
  scenarios: Scenario[];
  question: Question;
}

const CHOICES = ['unit', 'scope', 'origin'];

/** One page of the tab: its frame, or why there is no forecast. */
export const forecastPage = (page: ForecastPageId, content: (opened: Opened) => ReactNode) =>
  async function ForecastPage({ params, searchParams }: CompanyPageProps) {
    const [{ id: companyId }, address] = await Promise.all([params, searchParams]);
    const access = await enterCompany('company:read', companyId);
    const opened = await openForecast(access, viewQuerySchema.parse(address), await getLocale());
    if (!opened) return <NoStatements companyId={companyId} />;

    const { view, scenarios } = opened;
    const choices = frameModel(view).choices.filter(({ name }) => CHOICES.includes(name));
    const project = (scenario: Scenario) => projectionOf(view, scenario);
    const projection = unlessRefused(view, () =>
      project(chosenScenario(scenarios, String(address.forecast))),
    );
    if ('refused' in projection)
      return (
        <NoForecast {...{ companyId, choices }} cause={projection.refused.cause} period={view.figures.id} />
      );

    const frame = forecastFrame(view, scenarios, projection);
    const tools = (
      <ScenarioTools
        frame={frame}
        copy={copyScenarioAction.bind(null, companyId)}
        rename={renameScenarioAction.bind(null, companyId)}
        reset={resetScenarioAction.bind(null, companyId)}
        remove={deleteScenarioAction.bind(null, companyId)}
        adopt={adoptScenarioAction.bind(null, companyId)}
      />
    );
    return (
      <ForecastFrame {...{ companyId, page, frame, choices, tools }}>
        {content({
          companyId,
          frame,
          projection,
          project,
          scenarios,
          question: questionSchema.parse(address),
        })}
      </ForecastFrame>
    );
  };
