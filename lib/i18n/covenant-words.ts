import type { Unit } from '../core/analysis/metrics';
import type { Day } from '../core/covenants/calendar';
import type { Breach } from '../core/covenants/facility';
import type { NoticeEvent } from '../core/covenants/notice';
import type { CovenantTest } from '../core/covenants/run-tests';
import { limitAt, type CovenantTerms } from '../core/covenants/terms';
import { Decimal, type DecimalString } from '../core/decimal';
import { REASONS } from '../core/formula/value';
import { periodOf, type PeriodId } from '../core/statements/periods';
import { createFormat, SCALES, scaleFor, type Scale } from './format';
import type { Locale } from './locales';
import { lowerFirst, nameOf } from './names';
import { translatorFor } from './translator';

const USUAL_DIGITS = { times: 2, percent: 1, days: 1, dong: 0, count: 0, amount: 1 };
const MOST_DIGITS = 12;
const MISSING_NAMED = 3;

const timeZone = 'Asia/Ho_Chi_Minh';
const DATES = {
  vi: new Intl.DateTimeFormat('vi', { timeZone, day: '2-digit', month: '2-digit', year: 'numeric' }),
  en: new Intl.DateTimeFormat('en-GB', { timeZone, dateStyle: 'medium' }),
};

type Figure = Decimal | DecimalString;

/** Covenants, tests and breaches in one language. A figure is never rounded onto its limit. */
export function covenantWords(locale: Locale) {
  const t = translatorFor(locale);
  const format = createFormat(locale);

  /** Of a day or a moment: 31/03/2026, or 31 Mar 2026. */
  const day = (when: Day) => DATES[locale].format(new Date(when));

  const period = (id: PeriodId) => (locale === 'vi' ? lowerFirst(format.period(id)) : format.period(id));

  const shown = (figure: Figure, unit: Unit, scale: Scale) =>
    new Decimal(figure).times(unit === 'percent' ? 100 : 1).div(unit === 'amount' ? SCALES[scale] : 1);

  /** With as many decimals as it takes to tell it from `other`. Without one it is a limit, and is shown in full. */
  function digits(figure: Figure, unit: Unit, scale: Scale, other?: Figure): string {
    const value = shown(figure, unit, scale);
    const fewest = unit === 'amount' && scale === 'dong' ? 0 : USUAL_DIGITS[unit];
    if (other === undefined) return format.number(value, fewest, MOST_DIGITS);
    const limit = shown(other, unit, scale);
    let places = fewest;
    while (places < MOST_DIGITS && value.toDP(places).cmp(limit) !== value.cmp(limit)) places++;
    return format.number(value, places);
  }

  function inWords(figure: Figure, unit: Unit, other?: Figure): string {
    const fitting = scaleFor(figure);
    const scale = fitting === 'thousand' ? 'dong' : fitting;
    const value = digits(figure, unit, scale, other);
    if (unit === 'percent') return `${value}%`;
    if (unit === 'count') return value;
    const text =
      unit === 'times' || unit === 'days'
        ? t(`formats.${unit}`, { value })
        : `${value} ${t(`formats.scale.${unit === 'amount' ? scale : 'dong'}`)}`;
    return text.replaceAll(' ', '\u00a0');
  }

  const headroom = (figure: Figure, unit: Unit) =>
    unit === 'percent'
      ? t('formats.points', { value: digits(figure, unit, 'dong', '0') })
      : inWords(figure, unit, '0');

  const required = ({ rule, unit }: Pick<CovenantTerms, 'rule' | 'unit'>, limit: DecimalString) =>
    t(`covenants.required.${rule}`, { limit: inWords(limit, unit) });

  const limits = (terms: CovenantTerms) =>
    terms.limits
      .map(({ from, limit }) =>
        t('covenants.stepFrom', { required: required(terms, limit), period: period(from) }),
      )
      .join('; ');

  function cause({ cause: code, missing, status }: CovenantTest): string | null {
    if (!code) return null;
    const reason = REASONS.find((each) => each === code);
    if (!reason) return t(`covenants.causes.${code as Exclude<typeof code, (typeof REASONS)[number]>}`);
    if (status === 'breached') return t('covenants.causes.unbounded', { reason: t(`reasons.${reason}`) });
    if (missing.length === 0) return t(`reasons.${reason}`);
    const names = missing.slice(0, MISSING_NAMED).map((name) => lowerFirst(nameOf(name, locale)));
    return t('reasons.lacks', { names: names.join(', ') });
  }

  const failure = (
    terms: Pick<CovenantTerms, 'rule' | 'unit'>,
    value: DecimalString | null,
    limit: DecimalString,
  ) =>
    value === null
      ? t('covenants.breach.noFigure', { required: required(terms, limit) })
      : t('covenants.breach.figure', {
          value: inWords(value, terms.unit, limit),
          required: required(terms, limit),
        });

  function ending({ terms, endedBy, endedAt, curePeriod, cureValue, waiverName, waiverReason }: Breach) {
    if (!endedBy) return [];
    if (endedBy === 'waived')
      return [t('covenants.breach.waived', { name: waiverName!, day: day(endedAt!), reason: waiverReason! })];
    const value = inWords(cureValue!, terms.unit, limitAt(terms, periodOf(curePeriod!).end));
    return [t(`covenants.breach.${endedBy}`, { day: day(endedAt!), period: period(curePeriod!), value })];
  }

  const breach = (each: Breach) => ({
    title: t('covenants.breach.title', { name: each.covenantName, period: period(each.period) }),
    text: [
      failure(each.terms, each.value, limitAt(each.terms, periodOf(each.period).end)),
      t('covenants.breach.raised', { day: day(each.raisedAt) }),
      ...ending(each),
    ].join(' '),
  });

  /** Without the borrower's figures, so that it can go by mail. */
  const notice = (event: NoticeEvent) =>
    event.kind === 'breach'
      ? t('notices.breach', { covenant: event.covenant, loan: event.loan, period: period(event.period) })
      : t('notices.overdue', { period: period(event.period), day: day(event.dueOn) });

  return {
    t,
    format,
    day,
    period,
    digits,
    inWords,
    headroom,
    required,
    limits,
    cause,
    failure,
    breach,
    notice,
  };
}

export type CovenantWords = ReturnType<typeof covenantWords>;
