export type RefusalCode =
  | 'noLines'
  | 'malformedPeriod'
  | 'notANumber'
  | 'notAnObject'
  | 'unknownSetting'
  | 'unknownFact'
  | 'notAChoice'
  | 'rateOutOfRange'
  | 'negativeFact'
  | 'noFullYear'
  | 'startIncomplete'
  | 'negativeStartRevenue'
  | 'unbalancedStart'
  | 'yearsOutOfRange'
  | 'unknownAssumption'
  | 'unknownDriver'
  | 'notAFinancialYear'
  | 'notAForecastYear'
  | 'driverOutOfRange'
  | 'notWholeYears'
  | 'forecastTooLarge'
  | 'unknownOutcome'
  | 'noWacc'
  | 'growthNotBelowWacc'
  | 'growthOutOfRange'
  | 'borrowingsUnknown';

/** Input that cannot be analysed. `key` is the name at fault and `path` leads to the place from the top of the input. */
export class Refusal extends Error {
  readonly key: string;

  constructor(
    readonly code: RefusalCode,
    readonly path: readonly string[],
    /** The figures and names that its wording needs. */
    readonly details: Readonly<Record<string, string>> = {},
  ) {
    super(`${code}: ${path.join('.')}`);
    this.name = 'Refusal';
    this.key = details.driver ?? path.at(-1) ?? code;
  }
}
