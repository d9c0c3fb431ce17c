import { BUILT_IN_SCENARIO_IDS, BUILT_IN_SCENARIOS, type Assumptions } from '../../core/forecast/assumptions';
import { followsBase, onTopOf, type Scenario } from '../../core/forecast/scenario';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import type { Desk } from '../dossier/read-dossier';
import type { ForecastScenario } from '../generated/client';

const scenarioOf = ({ id, role, name, assumptions, revision }: ForecastScenario): Scenario => ({
  id: role ?? id,
  name,
  assumptions: assumptions as Assumptions,
  revision,
});

/** A row holds only a scenario's own departures. An empty `base` in it says that it follows the base scenario. */
function scenariosFrom(rows: readonly ForecastScenario[]): Scenario[] {
  const [base, ...variants] = BUILT_IN_SCENARIO_IDS.map((id): Scenario => {
    const stored = rows.find(({ role }) => role === id);
    return stored ? scenarioOf(stored) : { id, name: null, assumptions: BUILT_IN_SCENARIOS[id], revision: 0 };
  }) as [Scenario, ...Scenario[]];
  const follow = (each: Scenario) => ({ ...each, assumptions: onTopOf(base.assumptions, each.assumptions) });
  const own = rows.filter(({ role }) => role === null).map(scenarioOf);
  return [base, ...variants.map(follow), ...own.map((each) => (followsBase(each) ? follow(each) : each))];
}

/** Base, upside and stress, as they were saved or else as they are built in; then the user's own, oldest first. */
export const scenariosOf = async (
  { workspaceId, company }: Pick<Desk, 'workspaceId'> & { company: { id: string } },
  tx: Transaction = db,
): Promise<Scenario[]> =>
  scenariosFrom(
    await tx.forecastScenario.findMany({
      where: { workspaceId, companyId: company.id },
      orderBy: { id: 'asc' },
    }),
  );
