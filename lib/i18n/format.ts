import type { Unit } from '../core/analysis/metrics';
import { Decimal, isAboveZero, type DecimalString } from '../core/decimal';
import { periodOf, type PeriodId } from '../core/statements/periods';
import type { Locale } from './locales';
import { formatNumber } from './numbers';
import { translatorFor } from './translator';

/** How many dong one displayed unit stands for. */
export const SCALES = { dong: 1, thousand: 1e3, million: 1e6, billion: 1e9 } as const;
export type Scale = keyof typeof SCALES;

export const SCALE_IDS = Object.keys(SCALES) as Scale[];

export const DASH = '–';

type Figure = Decimal | DecimalString;

/** The largest scale in which `amount` is still at least `floor`. */
export function scaleFor(amount: Figure, floor = 1): Scale {
  const size = new Decimal(amount).abs();
  return SCALE_IDS.findLast((scale) => size.gte(SCALES[scale] * floor)) ?? 'dong';
}

/** Keeps a figure and its unit on one line. */
const unbroken = (text: string) => text.replaceAll(' ', '\u00a0');

const inBrackets = (text: string) => (text.startsWith('−') ? `(${text.slice(1)})` : text);

/** Figures in one language, with tables' amounts in one scale. Every name of a period among `forecastYears` says so. */
export function createFormat(locale: Locale, scale: Scale = 'dong', forecastYears: readonly PeriodId[] = []) {
  const t = translatorFor(locale);

  const number = (value: Figure, digits: number, mostDigits = digits) =>
    formatNumber(new Decimal(value).toFixed(), locale, digits, mostDigits);
  const scaled = (value: Figure, to: Scale = scale) => new Decimal(value).div(SCALES[to]);
  const hundredths = (value: Figure) => new Decimal(value).times(100);

  /** The digits alone, with a percent sign where it is one. */
  function bare(value: Figure, unit: Unit): string {
    if (unit === 'amount') return number(scaled(value), scale === 'billion' ? 1 : 0);
    if (unit === 'percent') return `${number(hundredths(value), 1)}%`;
    return number(value, { times: 2, days: 1, dong: 0, count: 0 }[unit]);
  }

  /** An amount in the scale that suits it, for a sentence: "1.234,5 tỷ đồng". */
  function money(value: Figure): string {
    // Rounded first, so that 999,990,000 reads as a billion and not as a thousand million.
    const fitting = scaleFor(new Decimal(value).toSignificantDigits(4));
    const own = fitting === 'thousand' ? 'dong' : fitting;
    const digits = own === 'dong' ? 0 : scaled(value, own).abs().lt(10) ? 2 : 1;
    return unbroken(
      `${number(scaled(value, own), Math.min(digits, 1), digits)} ${t(`formats.scale.${own}`)}`,
    );
  }

  /** With its unit in words, to stand alone or in a sentence. */
  function words(value: Figure, unit: Unit): string {
    if (unit === 'amount') return money(value);
    if (unit === 'dong') return unbroken(`${bare(value, unit)} ${t('formats.scale.dong')}`);
    return unit === 'times' || unit === 'days'
      ? unbroken(t(`formats.${unit}`, { value: bare(value, unit) }))
      : bare(value, unit);
  }

  /** Adds a plus sign, unless the figure rounds to nothing. */
  const signed = (value: Figure, text: string) =>
    isAboveZero(new Decimal(value)) && /[1-9]/.test(text) ? `+${text}` : text;

  /** A difference between two figures of one unit. Between percentages it is in points. */
  function change(value: Figure, unit: Unit): string {
    if (unit === 'percent')
      return signed(value, unbroken(t('formats.points', { value: number(hundredths(value), 1) })));
    return signed(value, unit === 'amount' ? bare(value, unit) : words(value, unit));
  }

  function periodName(id: PeriodId, length: 'period' | 'shortPeriod'): string {
    const { span, year, lastMonth, months } = periodOf(id);
    const n = span === 'half' || span === 'quarter' ? lastMonth / months : lastMonth;
    return t(`formats.${length}.${span}`, { year: String(year), n: String(n) });
  }

  function markedName(id: PeriodId, length: 'period' | 'shortPeriod'): string {
    const name = periodName(id, length);
    return forecastYears.includes(id) ? t(`formats.forecast.${length}`, { name }) : name;
  }

  return {
    locale,
    scale,
    scaleName: t(`formats.scale.${scale}`),
    number,
    bare,
    money,
    words,
    /** For a table: negatives in brackets, a dash for what is undefined. */
    cell: (value: Figure | null | undefined, unit: Unit = 'amount') =>
      value === null || value === undefined ? DASH : inBrackets(bare(value, unit)),
    /** A relative change: "+12,5%". */
    signedPercent: (value: Figure) => signed(value, bare(value, 'percent')),
    change,
    /** The same for a sentence: an amount carries its unit. */
    changeInWords: (value: Figure, unit: Unit) =>
      unit === 'amount' ? signed(value, money(value)) : change(value, unit),
    /** A chart's coordinate: the only place where an amount becomes a float. */
    coordinate(value: Figure, unit: Unit): number {
      if (unit === 'amount') return scaled(value).toNumber();
      return (unit === 'percent' ? hundredths(value) : new Decimal(value)).toNumber();
    },
    period: (id: PeriodId) => markedName(id, 'period'),
    shortPeriod: (id: PeriodId) => markedName(id, 'shortPeriod'),
    /** For what only shares its year with a forecast: the plan for it, or the actual periods within it. */
    unmarkedPeriod: (id: PeriodId) => periodName(id, 'period'),
    unmarkedShortPeriod: (id: PeriodId) => periodName(id, 'shortPeriod'),
  };
}

export type Format = ReturnType<typeof createFormat>;
