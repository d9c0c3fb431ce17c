export {
  assumptionsSchema,
  BUILT_IN_SCENARIO_IDS,
  BUILT_IN_SCENARIOS,
  DEFAULT_YEARS,
  EVERY_YEAR,
  MAX_YEARS,
  readAssumptions,
  type Assumptions,
  type BuiltInScenarioId,
  type DriverTable,
} from './assumptions';
export type { DebtService } from './debt-service';
export {
  DRIVER_GROUPS,
  DRIVER_IDS,
  DRIVERS,
  isDriverId,
  type Driver,
  type DriverGroup,
  type DriverId,
  type DriverSetting,
  type Origin,
} from './drivers';
export { forecastOf, withForecast, type Forecast, type ForecastYear } from './forecast';
export type { ForecastNote } from './notes';
export { goalSeek, type Goal, type GoalResult } from './goal-seek';
export { LEVERS, unitOfLever, type Lever } from './levers';
export { HIGHEST_FUNDING_NEED, LOWEST_COVER, outcomeOf, type Outcome } from './outcomes';
export { tornado, type Tornado, type TornadoBar } from './tornado';
export { valuation, type Valuation, type ValuationOptions } from './valuation';
