import type { DecimalString } from '../../core/decimal';

/** `unit` is dong per unit; `currency` is set instead when the money is not dong. */
export type StatedUnit =
  { unit: DecimalString; currency?: undefined } | { currency: string; unit?: undefined };

const FOREIGN =
  /\bus\$|\b(usd|eur|euro|jpy|krw|cny|rmb|gbp|sgd|aud|thb|twd|hkd|chf|cad|lak|khr|do la|dollars?)\b|[$€£¥]/;

const DONG = '(?:(?:viet nam )?dong(?: viet nam)?|vietnam(?:ese)? dong|vnd|d|₫)';

const SCALES: readonly (readonly [string, DecimalString])[] = [
  ['(?:nghin|ngan) t[yi]|trillions?', '1000000000000'],
  ['t[yi]|billions?|bn|bil|1[., ]?000[., ]?000[., ]?000', '1000000000'],
  ['trieu|tr|millions?|mn|mil|mio|1[., ]?000[., ]?000', '1000000'],
  ["nghin|ngan|ng|thousands?|k|1[., ]?000|'?000s?", '1000'],
];

const SCALE = SCALES.map(([words]) => words).join('|');

/** A unit as it is written in folded text: "trieu dong", "tr.d", "vnd million", "1.000 d". */
export const UNIT_PHRASE = new RegExp(
  `(?<![a-z0-9]|cong )(?:(${SCALE})\\.? ?(?:of )?${DONG}|${DONG}[ ,]*(?:in )?(${SCALE})|(nghin t[yi]|t[yi]|trieu|nghin|ngan(?! hang?)|billions?|millions?|thousands?|bn|mn)|${DONG})(?![a-z0-9])`,
);

const WHOLE_PHRASE = new RegExp(`^(?:in |1 )?(?:${UNIT_PHRASE.source})$`);

const unitOfScale = (words: string | undefined) =>
  SCALES.find(([pattern]) => new RegExp(`^(?:${pattern})$`).test(words ?? ''))?.[1];

function unitOfMatch(match: RegExpExecArray): StatedUnit {
  return { unit: unitOfScale(match[1] ?? match[2] ?? match[3]) ?? '1' };
}

export function foreignCurrencyIn(folded: string): StatedUnit | null {
  const currency = FOREIGN.exec(folded)?.[0];
  return currency ? { currency: currency.toUpperCase() } : null;
}

/** The unit anywhere in folded text that is known to be about one. */
export function unitIn(folded: string): StatedUnit | null {
  const match = UNIT_PHRASE.exec(folded);
  return foreignCurrencyIn(folded) ?? (match && unitOfMatch(match));
}

/** For folded text that is a unit and nothing else. */
export function unitNamedBy(folded: string): StatedUnit | null {
  const text = folded.replace(/^[([ ]+|[)\]. ]+$/g, '');
  const match = WHOLE_PHRASE.exec(text);
  if (match) return unitOfMatch(match);
  const rest = text.replace(FOREIGN, 'vnd');
  return rest !== text && WHOLE_PHRASE.test(rest) ? foreignCurrencyIn(text) : null;
}

/** "Đơn vị:" alone may introduce the name of the company, so it counts only when a unit follows directly. */
const ANNOUNCED =
  /\b(?:don vi (?:tinh|tien te|tien)|dvt|d\.v\.t|loai tien|currency|(?<=^\(?)units?(?! \d))\b[ :.-]*(.+)/;
const LOOSELY_ANNOUNCED =
  /\b(?:don vi|dv|tien te|tinh (?:bang|theo)|(?:amounts?|figures|expressed)(?: are)? in)\b[ :.-]*(.+)/;

/** "100 triệu đồng" and "vạn đồng" hold a known unit and mean another. */
const MULTIPLE = /\b(chuc|tram|van|hundreds?)\b|[02-9]/;

/** Alone, "Ngân" and "Triệu" are as likely the names of those who signed. */
const withCurrency = (text: string | undefined) =>
  text && /\b(dong|vnd|usd|eur)\b|trd/.test(text) ? text : undefined;

/** The unit that a title or a label states: after "Đơn vị tính", in brackets, or on its own. */
export function unitStatedIn(folded: string): StatedUnit | 'unreadable' | null {
  const announced = ANNOUNCED.exec(folded)?.[1];
  if (announced) {
    const bare = announced === '1' ? '1' : unitOfScale(announced);
    const before = announced.slice(0, UNIT_PHRASE.exec(announced)?.index);
    if (bare) return { unit: bare };
    // A scan's "VNĐ".
    if (/^vn[a-z]?\W*$/.test(announced)) return { unit: '1' };
    return MULTIPLE.test(before) ? 'unreadable' : (unitIn(announced) ?? 'unreadable');
  }
  const candidates = [
    LOOSELY_ANNOUNCED.exec(folded)?.[1],
    ...(folded.match(/[([][^)\]]*[)\]]/g) ?? []),
    withCurrency(folded.split(/, | - /).at(-1)),
  ];
  for (const candidate of candidates) {
    const unit = candidate && candidate.length > 1 && unitNamedBy(candidate);
    if (unit) return unit;
  }
  return null;
}
