import { BUILT_IN_SCENARIO_IDS, type Assumptions, type BuiltInScenarioId } from './assumptions';

/** Named assumptions, as plain JSON. */
export interface Scenario {
  /** `base`, `upside` or `stress`, or the id of a user's own. */
  id: string;
  /** Null for the built-in ones, whose names are in the reader's language. */
  name: string | null;
  assumptions: Assumptions;
  /** 0 until it is first saved; it rises with every save. */
  revision: number;
}

export const isBuiltIn = (id: string): id is BuiltInScenarioId =>
  BUILT_IN_SCENARIO_IDS.some((each) => each === id);

/** An unknown id, as in a stale address, gives the base scenario. */
export const chosenScenario = (scenarios: readonly Scenario[], id?: string): Scenario =>
  scenarios.find((each) => each.id === id) ?? scenarios[0]!;

/** Upside, stress and their copies are departures from the base scenario as it stands. */
export const followsBase = ({ assumptions }: Scenario): boolean => assumptions.base !== undefined;

export function onTopOf({ years, drivers, shifts }: Assumptions, own: Assumptions): Assumptions {
  return {
    ...(years && { years }),
    ...own,
    base: { ...(drivers && { drivers }), ...(shifts && { shifts }) },
  };
}

/** Differs whenever the scenario's figures may: with the dossier, the base scenario or the scenario itself. */
export const versionOf = (
  dossier: { revision: number },
  all: readonly Scenario[],
  scenario: Scenario,
): string => [dossier, all[0]!, scenario].map(({ revision }) => revision).join('.');
