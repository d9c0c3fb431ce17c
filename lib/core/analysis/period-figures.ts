import { Decimal } from '../decimal';
import { evaluate } from '../formula/evaluate';
import type { Formula } from '../formula/tree';
import { numberOrNull, Undefined, type Context, type Reason, type Value } from '../formula/value';
import { isLineKey, type LineKey } from '../statements/keys';
import type { Period, PeriodId } from '../statements/periods';
import { DEFINITIONS } from './definitions';
import { withKnownZeros } from './known-zeros';
import { isRate, type Settings } from './settings';

/** One period's lines and all that follows from them. A name is worked out when first asked for, and remembered. */
export class PeriodFigures implements Context {
  readonly id: PeriodId;
  /** The period whose balance sheet opens this one. */
  opening: this | null = null;
  /** The period that growth and changes are measured from. */
  base: this | null = null;
  priorYear: this | null = null;
  /** The planned lines of the same period. */
  plan: this | null = null;

  private readonly remembered = new Map<string, Value>();
  private linesAndZeros: Map<LineKey, Decimal> | undefined;

  constructor(
    readonly period: Period,
    /** As filed: no known zeros and no facts. */
    readonly lines: ReadonlyMap<LineKey, Decimal>,
    readonly settings: Settings,
  ) {
    this.id = period.id;
  }

  get averagedWith(): this | null {
    return this.settings.balanceBasis === 'average' ? this.opening : null;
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

  private workOut(name: string): Value {
    const definition = DEFINITIONS.get(name);
    if (!definition) return this.input(name) ?? Undefined.because.missingInput;
    const needed = definition.needs && this.value(definition.needs);
    return needed instanceof Undefined ? needed : evaluate(definition.formula, this);
  }

  private input(name: string): Value | undefined {
    const { settings } = this;
    const fact = settings.facts.get(this.id)?.get(name);
    if (fact) return fact;
    if (isLineKey(name))
      return this.lines.get(name) ?? (this.linesAndZeros ??= withKnownZeros(this.lines)).get(name);
    if (isRate(name)) return settings.rates[name];
    if (name === 'k') return new Decimal(12).div(this.period.months);
    if (name === 'daysInYear') return new Decimal(settings.daysInYear);
    if (name === 'balanceBasis' || name === 'waccWeights') return settings[name];
    return undefined;
  }
}
