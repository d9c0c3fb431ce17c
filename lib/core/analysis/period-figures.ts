import { Decimal } from '../decimal';
import { evaluate } from '../formula/evaluate';
import type { Formula } from '../formula/tree';
import { numberOrNull, Undefined, type Context, type Reason, type Value } from '../formula/value';
import { isLineKey, kindOfKey, type LineKey, type StatementKind } from '../statements/keys';
import type { Period, PeriodId } from '../statements/periods';
import { addendsOf, allLinesOf, totalOf, type Part } from './addends';
import { DEFINITIONS, filedKeyOf, type Definition, type OwnName } from './definitions';
import type { ForecastYears } from './forecast-years';
import { BORROWINGS, withKnownZeros } from './known-zeros';
import { isRate, type Settings } from './settings';

/** `outlook` is a year's actual figures so far plus the rest of its plan; `parts` is a filed period added up from shorter ones. */
export const SIDES = ['actual', 'plan', 'outlook', 'parts'] as const;
export type Side = (typeof SIDES)[number];

/** What the periods of one analysis have in common. */
export interface Books {
  /** In order of time. Forecast years are among them. */
  actual: Map<PeriodId, PeriodFigures>;
  /** Also the periods that have no actual figures yet. */
  plan: Map<PeriodId, PeriodFigures>;
  own: Map<string, OwnName>;
  forecast?: ForecastYears;
}

/** One period's lines and all that follows from them. A name is worked out when first asked for, and remembered. */
export class PeriodFigures implements Context {
  readonly id: PeriodId;
  /** A forecast year is on the `actual` side, so that all analysis works on it. Whatever shows it must mark it. */
  readonly isForecast: boolean;
  /** Differs from `this` only on what `against` gives. */
  readonly itself: this = this;
  /** Finds these figures again; see `figuresAt`. */
  address: string;
  /** The period whose balance sheet opens this one. */
  opening: this | null = null;
  /** The period that growth and changes are measured from. */
  base: this | null = null;
  priorYear: this | null = null;
  /** The planned lines of the same period. */
  plan: this | null = null;
  /** The statements that were not filed for this period, and the periods that they are worked out from. */
  readonly madeFrom: Partial<Record<StatementKind, Part[]>> = {};

  private readonly remembered = new Map<string, Value>();
  private allLines: ReadonlyMap<LineKey, Decimal> | undefined;
  private linesAndZeros: Map<LineKey, Decimal> | undefined;

  constructor(
    readonly period: Period,
    readonly side: Side,
    /** Only what was filed for this very period. */
    readonly filed: ReadonlyMap<LineKey, Decimal>,
    readonly settings: Settings,
    readonly books: Books,
    /** Makes it a forecast year, which has these facts in place of typed ones. */
    private readonly forecastFacts?: ReadonlyMap<string, Decimal>,
  ) {
    this.isForecast = forecastFacts !== undefined;
    this.id = period.id;
    this.address = side === 'actual' ? period.id : `${period.id}.${side}`;
  }

  /** Filed or worked out from other periods: no known zeros and no facts. */
  get lines(): ReadonlyMap<LineKey, Decimal> {
    return (this.allLines ??= allLinesOf(this));
  }

  get averagedWith(): this | null {
    return this.settings.balanceBasis === 'average' ? this.opening : null;
  }

  /** As typed for this very period. Facts apply to actual figures alone. */
  fact(name: string): Decimal | undefined {
    if (this.forecastFacts) return this.forecastFacts.get(name);
    return this.side === 'actual' ? this.settings.facts.get(this.id)?.get(name) : undefined;
  }

  ownName(name: string): OwnName | undefined {
    return this.books.own.get(name);
  }

  /** Undefined for an input. */
  definitionOf(name: string): Definition | undefined {
    return DEFINITIONS.get(name) ?? this.ownName(name)?.definition;
  }

  value(name: string): Value {
    let value = this.remembered.get(name);
    if (value === undefined) {
      value = this.workOut(name);
      this.remembered.set(name, value);
    }
    return value;
  }

  number(name: string): Decimal | null {
    return numberOrNull(this.value(name));
  }

  reason(name: string): Reason | null {
    const value = this.value(name);
    return value instanceof Undefined ? value.reason : null;
  }

  compute(formula: Formula): Decimal | null {
    return numberOrNull(evaluate(formula, this));
  }

  /** A condition with an undefined part does not hold. */
  holds(condition: Formula): boolean {
    return evaluate(condition, this) === true;
  }

  /** The same figures, for a formula in which `base(x)` and `growth(x)` are to mean `other`. */
  against(other: this | null): this {
    const value = (name: string) => this.value(name);
    return other === this.base ? this : Object.assign(Object.create(this), { base: other, value });
  }

  private workOut(name: string): Value {
    const definition = this.definitionOf(name);
    if (!definition) return this.input(name) ?? Undefined.because.missingInput;
    const needed = definition.needs && this.value(definition.needs);
    return needed instanceof Undefined ? needed : evaluate(definition.formula, this);
  }

  private input(name: string): Value | undefined {
    const { settings } = this;
    const fact = this.fact(name);
    if (fact) return fact;
    const addends = addendsOf(name, this);
    if (addends) return totalOf(addends);
    const key = filedKeyOf(name) ?? name;
    if (isLineKey(key)) return this.lines.get(key) ?? this.knownZero(key);
    if (isRate(name)) return settings.rates[name];
    if (name === 'k') return new Decimal(12).div(this.period.months);
    if (name === 'daysInYear') return new Decimal(settings.daysInYear);
    if (name === 'balanceBasis' || name === 'waccWeights') return settings[name];
    return this.side === 'actual' ? this.ownName(name)?.row?.amounts.get(this.id) : undefined;
  }

  private knownZero(key: LineKey): Decimal | undefined {
    // What one part filed is not nil for the whole, even when the other parts leave the total unknown.
    if (this.madeFrom[kindOfKey(key)]?.some(({ figures }) => figures.filed.has(key))) return undefined;
    // A forecast's new loans do not show that the old ones, which its start did not list, are nil.
    if (this.isForecast && BORROWINGS.includes(key) && !this.opening?.number(key)) return undefined;
    return (this.linesAndZeros ??= withKnownZeros(this.lines)).get(key);
  }
}

/** The forecast years of the analysis that these figures belong to. */
export const forecastYearsIn = ({ books }: PeriodFigures): PeriodId[] =>
  books.forecast?.years.map(({ id }) => id) ?? [];
