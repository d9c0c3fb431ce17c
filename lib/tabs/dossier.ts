import { openAnalysis, type Analysis, type AnalysisOptions } from '../core/analysis/analysis';
import type { DecimalString } from '../core/decimal';
import type { Forecast } from '../core/forecast';
import type { Scenario } from '../core/forecast/scenario';
import type { Refusal } from '../core/refusal';
import { assembleLines } from '../core/statements/assemble';
import type { LineKey, Lines } from '../core/statements/keys';
import type { PeriodId } from '../core/statements/periods';
import type { StatementVersion } from '../core/statements/select';
import type { Origin, Scope, Statement } from '../core/statements/statement';
import type { CompanySettings } from './company-settings';

export interface CurrentStatement extends StatementVersion {
  id: string;
  planId: string | null;
  form: string;
  failedChecks: number;
  /** Only the lines that formulas can name. */
  lines: { key: LineKey; amount: DecimalString; isEstimate: boolean }[];
}

export interface PlanOutline {
  id: string;
  name: string;
  /** Its periods in the scope being analysed. */
  periods: PeriodId[];
  isFrozen: boolean;
  /** The years for which it was made the plan of record. */
  recordYears: number[];
  /** The years in which the analysis compares with it. */
  comparedYears: number[];
}

export interface Dossier {
  /** Null until there is an actual figure. */
  analysis: Analysis | null;
  /** The actual statements behind the analysis. */
  statements: CurrentStatement[];
  /** The planned ones behind it. */
  planStatements: CurrentStatement[];
  scope: Scope;
  scopes: Scope[];
  /** The origins to choose among; none when no statement has a rival. */
  origins: Origin[];
  /** Oldest first. All the periods of a financial year are compared with the same one. */
  plans: PlanOutline[];
  settings: CompanySettings;
  facts: Record<PeriodId, Record<string, DecimalString>>;
  revision: number;
  /** Set by `withScenario` alone. `analysis` then has the forecast years too. */
  forecast?: Forecast & { scenario: Scenario; statements: Statement[] };
  /** Why a forecast that was asked for is not there. */
  forecastFault?: Refusal | 'unknownScenario';
}

/** Subtracting would show a lender a period that was left out of the share. */
export const derivableWithin =
  (shared: readonly PeriodId[] | null): AnalysisOptions['mayDerive'] =>
  ({ id, span }, pieces) =>
    !shared || span === 'ttm' || shared.includes(id) || pieces.every(({ sign }) => sign > 0);

/** Null without any figure. */
export function analysisOf(
  statements: CurrentStatement[],
  { capm, varianceThreshold, varianceFloor, ...settings }: CompanySettings,
  more: { facts: Dossier['facts']; plan: Lines },
  options: AnalysisOptions,
): Analysis | null {
  return statements.some(({ lines }) => lines.length > 0)
    ? openAnalysis(assembleLines(statements), { ...settings, ...more }, options)
    : null;
}
