import { Decimal, isBelowZero, ONE, readDecimal, ZERO } from '../decimal';
import { Refusal } from '../refusal';
import { isLineKey, type LineKey } from '../statements/keys';
import { parsePeriod, type PeriodId } from '../statements/periods';

/** The values that each setting may take, the default first. */
export const SETTING_CHOICES = {
  balanceBasis: ['average', 'closing'],
  daysInYear: [360, 365],
  compareWith: ['previous', 'priorYear'],
  waccWeights: ['book', 'market'],
} as const;

/** Fractions from 0 up to but not including 1. Each may also be a fact, for one period alone. */
export const RATES = ['taxRate', 'vatRate', 'costOfEquity', 'costOfDebt'] as const;
export type Rate = (typeof RATES)[number];

const DEFAULT_RATES: Partial<Record<Rate, Decimal>> = { taxRate: new Decimal('0.2'), vatRate: ZERO };

export const FACTS = [
  'sharesOutstanding',
  'sharePrice',
  'dividends',
  'preferredDividends',
  'preferredEquity',
  'depreciation',
  'interestExpense',
  'principalDue',
  'fixedCosts',
  'creditSales',
  'purchases',
  'inventoryProvision',
  'disposalGain',
  'fundAppropriation',
  'exchangeDifference',
  'operatingInflows',
  'investingInflows',
  'financingInflows',
  'materialsUsed',
  'rawMaterials',
  'productionValue',
  'intermediateCosts',
  'labourCost',
  'workers',
  ...RATES,
] as const;
export type Fact = (typeof FACTS)[number];

export const isSignedFact = (fact: Fact): boolean => fact === 'disposalGain' || fact === 'exchangeDifference';
export const isFact = (name: string): name is Fact => FACTS.some((fact) => fact === name);
export const isRate = (name: string): name is Rate => RATES.some((rate) => rate === name);

type Choices = { -readonly [Name in keyof typeof SETTING_CHOICES]: (typeof SETTING_CHOICES)[Name][number] };

export type LinesByPeriod = Map<PeriodId, Map<LineKey, Decimal>>;

export interface Settings extends Choices {
  rates: Partial<Record<Rate, Decimal>>;
  facts: Map<PeriodId, Map<string, Decimal>>;
  plan: LinesByPeriod;
}

type Path = readonly string[];

/** The entries of a JSON object. A null value counts as absent. */
function entriesOf(value: unknown, path: Path): [string, unknown][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new Refusal('notAnObject', path);
  return Object.entries(value).filter(([, each]) => each !== null && each !== undefined);
}

function periodEntriesOf(value: unknown, path: Path): [PeriodId, unknown][] {
  const entries = entriesOf(value, path);
  const malformed = entries.find(([period]) => !parsePeriod(period));
  if (malformed) throw new Refusal('malformedPeriod', [...path, malformed[0]]);
  return entries;
}

function readNumber(value: unknown, path: Path): Decimal {
  const number = readDecimal(value);
  if (!number) throw new Refusal('notANumber', path);
  return number;
}

function readFact(name: string, value: unknown, path: Path = [name]): Decimal {
  if (!isFact(name)) throw new Refusal('unknownFact', path);
  const number = readNumber(value, path);
  if (isRate(name) && (isBelowZero(number) || number.gte(ONE))) throw new Refusal('rateOutOfRange', path);
  if (isBelowZero(number) && !isSignedFact(name)) throw new Refusal('negativeFact', path);
  return number;
}

function readFacts(input: unknown): Settings['facts'] {
  return new Map(
    periodEntriesOf(input, ['facts']).map(([period, facts]) => {
      const entries = entriesOf(facts, ['facts', period]);
      return [
        period,
        new Map(entries.map(([name, value]) => [name, readFact(name, value, ['facts', period, name])])),
      ];
    }),
  );
}

/** Turns `{ key: { period: amount } }` round, to be read a period at a time. Unknown keys are ignored. */
export function readLines(input: unknown, name: 'lines' | 'plan'): LinesByPeriod {
  const byPeriod: LinesByPeriod = new Map();
  for (const [key, amounts] of entriesOf(input, [name])) {
    if (!isLineKey(key)) continue;
    for (const [period, amount] of periodEntriesOf(amounts, [name, key])) {
      if (!byPeriod.has(period)) byPeriod.set(period, new Map());
      byPeriod.get(period)!.set(key, readNumber(amount, [name, key, period]));
    }
  }
  return byPeriod;
}

const isChoiceName = (name: string): name is keyof Choices => Object.hasOwn(SETTING_CHOICES, name);

export function readSettings(input: unknown = {}): Settings {
  const { balanceBasis, daysInYear, compareWith, waccWeights } = SETTING_CHOICES;
  const settings: Settings = {
    balanceBasis: balanceBasis[0],
    daysInYear: daysInYear[0],
    compareWith: compareWith[0],
    waccWeights: waccWeights[0],
    rates: { ...DEFAULT_RATES },
    facts: new Map(),
    plan: new Map(),
  };
  for (const [name, value] of entriesOf(input, ['settings'])) {
    if (name === 'facts') settings.facts = readFacts(value);
    else if (name === 'plan') settings.plan = readLines(value, 'plan');
    else if (isRate(name)) settings.rates[name] = readFact(name, value);
    else if (!isChoiceName(name)) throw new Refusal('unknownSetting', [name]);
    else if (SETTING_CHOICES[name].some((choice) => choice === value))
      Object.assign(settings, { [name]: value });
    else throw new Refusal('notAChoice', [name]);
  }
  return settings;
}
