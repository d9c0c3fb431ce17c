import { memoized } from '../../core/memo';
import type { Scenario, Scope } from '../../core/statements/statement';
import { foldText } from '../../core/text';
import { withoutSlips } from './heading-slips';
import { takePeriodWords, type PeriodWords } from './period-words';
import { UNIT_PHRASE, unitIn, type StatedUnit } from './unit-words';

/** What one cell above a column, or one title, says. */
export interface Heading {
  when: PeriodWords;
  /** An estimate of a period's result stands beside actuals; a forecast is the user's own model. */
  scenario?: Scenario | 'estimate' | 'forecast';
  scope?: Scope;
  unit?: StatedUnit;
  /** A percentage, a difference or an average: figures, but not a statement's. */
  isComparison: boolean;
  /** Every word was accounted for. A heading that is only partly understood names no period. */
  isUnderstood: boolean;
}

const COMPARISON =
  /%|\+ ?\/? ?-|±|=|\b(t[yi] (le|trong|suat)|chenh lech|cl|tang|giam|so sanh|so voi|so cung ky|bien dong|thay doi|co cau|hoan thanh|tuyet doi|tuong doi|binh quan|trung binh|yoy|qoq|cagr|changes?|variance|var|diff|difference|growth|vs|average|share)\b|\b(th|thuc hien)[\d ]*\/ ?(kh|ke hoach|th)\b/;
const YEAR_OVER_YEAR = /\b(20\d\d) ?[/-] ?(20\d\d)\b/;

const ESTIMATE = /\b(uoc(?: tinh)?|uth|du kien (?:thuc hien|th)|estimated?)\b/g;
const FORECAST =
  /\b(du bao|du phong|du kien|forecast(?:ed)?|project(?:ed|ion)|pro ?forma)\b|(?<=(?:\b|fy)(?:20)?\d\d) ?\(?[efp]\b|\b[ef](?=20\d\d)/g;
const PLAN =
  /\b(ke hoach|kh|du toan|ngan sach|budget(?:ed)?|plan(?:ned)?|target|muc tieu)(?![a-z])|(?<=\b20\d\d)b\b/g;
const ACTUAL = /\b(thuc hien|thuc te|th|actuals?)(?![a-z])|(?<=\b20\d\d)a\b/g;
const CONSOLIDATED = /\b(hop nhat|hn|consolidated)\b/g;
const SEPARATE = /\b(rieng(?: le)?|don le|dl|cong ty me|ctm|separate|standalone|parent)\b/g;

/** Words that may stand in a heading without changing what it means. */
const FILLER = new RegExp(
  `\\b(${[
    'nam tai chinh|ke toan|bao cao|ket thuc|hoat dong|giai doan|thoi diem|nien do|trinh bay lai|phan loai lai',
    'dieu chinh|kiem toan|soat xet|gia tri|phat sinh|tinh thue|don vi tinh|dvt|so lieu|so tien|so du|tai chinh',
    'so|nam|quy|thang|ky|tai|ngay|cho|vao|tu|den|cua|da|chua|duoc|sau|kt|ckt|sx|nay|dau|cuoi|het|trong|ps|tiep theo|giua|ket qua',
    'for|the|as|at|of|from|to|in|fiscal|financial|years?|quarter|period|ended|ending|fy|amount|value|balance',
    'period ended|months?|continued|reporting|audited|unaudited|reviewed|restated|usd|eur',
  ].join('|')})\\b`,
  'g',
);

function readHeadingText(text: string): Heading {
  let rest = withoutSlips(foldText(text));
  const years = YEAR_OVER_YEAR.exec(rest.replace(/\d\d?[/.]\d\d?[/.]\d{4}/g, ''));
  if (COMPARISON.test(rest) || (years && years[1]! > years[2]!)) {
    return { when: {}, isComparison: true, isUnderstood: true };
  }

  const take = (pattern: RegExp): boolean => {
    const before = rest;
    rest = rest.replace(pattern, ' ');
    return rest !== before;
  };
  const [isEstimate, isForecast] = [take(ESTIMATE), take(FORECAST)];
  const [isPlan, isActual] = [take(PLAN), take(ACTUAL)];
  const [isConsolidated, isSeparate] = [take(CONSOLIDATED), take(SEPARATE)];
  const unit = unitIn(rest) ?? undefined;
  take(UNIT_PHRASE);
  take(/\(\d\)/g);
  // "Kế hoạch năm" in a quarterly report is the plan for the whole year.
  const isWholeYear = (isPlan || isActual) && rest.trim() === 'nam';
  const { when, remainder } = takePeriodWords(isWholeYear ? 'ca nam' : rest);
  const leftover = remainder.replace(FILLER, '').replace(/[^a-z0-9]/g, '');
  // A scan garbles a letter or two of the forms' longest heading, which can be nothing else.
  const isMisspeltToDate = /^(so )?luy ke tu dau nam/.test(rest.trim()) && /^[a-z]{1,6}$/.test(leftover);

  return {
    when,
    scenario: isEstimate
      ? 'estimate'
      : isForecast
        ? 'forecast'
        : isPlan
          ? 'plan'
          : isActual
            ? 'actual'
            : undefined,
    scope: isConsolidated ? 'consolidated' : isSeparate ? 'separate' : undefined,
    unit,
    isComparison: isPlan && isActual,
    // Plans and estimates go by many names ("Kế hoạch ĐHĐCĐ giao"), and none of them can pass for an actual.
    isUnderstood:
      leftover === '' || isMisspeltToDate || ((isPlan || isEstimate || isForecast) && !/\d/.test(leftover)),
  };
}

export const parseHeading: (text: string) => Readonly<Heading> = memoized(readHeadingText);

export const namesAColumn = ({ when, scenario, isUnderstood }: Heading): boolean =>
  isUnderstood && (scenario !== undefined || Object.keys(when).length > 0);
