/** A calendar month on one scale across years: year × 12 + month. */
export type CalendarMonth = number;

/** What a heading or a title says about time, before it is tied to a statement and a financial year. */
export interface PeriodWords {
  year?: number;
  quarter?: number;
  half?: number;
  /** As the calendar counts: "Tháng 9". */
  month?: number;
  /** As a period id counts, from the start of the financial year: `2025-09`. */
  fiscalMonth?: number;
  /** "6 tháng". */
  months?: number;
  isCumulative?: true;
  isTrailing?: true;
  /** "Quý này": three months, even under the title of a half-year. */
  isThisQuarter?: true;
  /** The month that a date closes: 31/12/2025 and 01/01/2026 both close December 2025. */
  end?: CalendarMonth;
  /** The date is the first of a month, which names a balance but no flow. */
  isFirstOfMonth?: true;
  /** The month before a range of dates begins. */
  after?: CalendarMonth;
  /** "2024-2025": a financial year that spans two calendar years, and `year` is the second. */
  isSplitYear?: true;
  /** "Năm tài chính kết thúc ngày…" or "Số cuối năm": the date is a year's end. */
  isYearEnd?: true;
  relative?:
    | 'current'
    | 'priorYear'
    | 'yearOpening'
    | 'periodOpening'
    | 'previousPeriod'
    | 'previousQuarter'
    | 'previousMonth';
}

const YEAR = '((?:19[89]|20[0-6])\\d)';
const ROMAN = ['i', 'ii', 'iii', 'iv'];
const MONTH_NAMES = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const MONTH_NAME = `(${MONTH_NAMES.join('|')})(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\.?`;
const COUNTS: Record<string, number> = { ba: 3, sau: 6, chin: 9, three: 3, six: 6, nine: 9, twelve: 12 };

const ORDINALS = [ROMAN, ['mot', 'hai', 'ba', 'bon'], ['first', 'second', 'third', 'fourth']];

const ordinal = (text: string) =>
  Math.max(...ORDINALS.map((words) => words.indexOf(text))) + 1 || Number(text);
const fullYear = (text: string) => Number(text) + (text.length === 2 ? 2000 : 0);
const monthNumber = (text: string) => MONTH_NAMES.indexOf(text) + 1 || Number(text);
const lastDayOf = (year: number, month: number) => new Date(Date.UTC(year, month, 0)).getUTCDate();

type DateParts = [day: string, month: string, year: string];
type Groups = [string, string, string];

const DATE_SPELLINGS: readonly (readonly [RegExp, (groups: Groups) => DateParts])[] = [
  [
    /(?<![\d/])(\d{4})(?=\/\d+\/|-\d+-|\.\d+\.).(\d\d?)[-/.](\d\d?)(?:[ t]00:00(?::00)?[.0z]*)?\b/g,
    ([y, m, d]) => [d, m, y],
  ],
  [/\b(20\d\d)(0[1-9]|1[0-2])([0-3]\d)\b/g, ([y, m, d]) => [d, m, y]],
  [/\b(\d\d?) thang (\d\d?),? (?:nam )?(\d{4})\b/g, (parts) => parts],
  [new RegExp(`\\b(\\d\\d?)(?:st|th)?[ -]${MONTH_NAME}[ ,-]+(\\d{4}|\\d\\d)\\b`, 'g'), (parts) => parts],
  [new RegExp(`\\b${MONTH_NAME} (\\d\\d?)(?:st|th)?,? (\\d{4})\\b`, 'g'), ([m, d, y]) => [d, m, y]],
  [
    /\b(\d\d?)(?=\/\d+\/|-\d+-|\.\d+\.).(\d\d?).(\d{4}|\d\d)(?: 0?0:00(?::00)?)?\b/g,
    ([first, second, y]) => (Number(second) > 12 ? [second, first, y] : [first, second, y]),
  ],
];

/** "Từ 01/04 đến 30/06/2026": the first date takes the year of the second, or the year before. */
const withStartYear = (text: string) =>
  text.replace(
    /(?<![\d/.])0?1(?:[/.]| thang )(\d\d?)( ?(?:-|den|to) ?(?:ngay )?\d\d(?:[/.]| thang )(\d\d?)(?:[/.]| nam )(\d{4}))/,
    (_, month: string, rest: string, lastMonth: string, year: string) =>
      `01/${month}/${Number(year) - Number(Number(month) > Number(lastMonth))} ${rest}`,
  );

/** Dates become `@month` or `@month!` (a first of the month). Any other day closes no period, and stays unread. */
function markDates(text: string): string {
  return DATE_SPELLINGS.reduce(
    (marked, [pattern, order]) =>
      marked.replace(pattern, (_, ...groups: Groups) => {
        const [dayText, monthText, yearText] = order([groups[0], groups[1], groups[2]]);
        const [day, month, year] = [Number(dayText), monthNumber(monthText), fullYear(yearText)];
        if (month < 1 || month > 12) return ' 0 ';
        if (day === 1) return ` @${year * 12 + month - 1}! `;
        // "31/06" is a slip that can mean only the month's end.
        return day >= lastDayOf(year, month) && day <= 31 ? ` @${year * 12 + month} ` : ' 0 ';
      }),
    withStartYear(text.replace(/(?<=\d) ?\/ ?(?=\d)/g, '/').replace(/\b(ngay|thang|nam)(?=\d)/g, '$1 ')),
  );
}

function splitYear(first: string, second: string): PeriodWords | null {
  const year = fullYear(second);
  return year === Number(first) + 1 ? { year, isSplitYear: true } : null;
}

type Rule = readonly [pattern: string, read: (...groups: string[]) => PeriodWords | null];

// In order: a longer phrase comes before the phrases inside it.
const SPELLINGS: readonly Rule[] = [
  ['\\d\\d/\\d\\d ?- ?\\d\\d/\\d\\d(?![/\\d])', () => ({})],
  ['@(\\d+)![^@]*@(\\d+)(?![!\\d])', (after, end) => ({ after: Number(after), end: Number(end) })],
  [
    `tu thang (\\d\\d?)(?:(?: nam |/)${YEAR})? den(?: het)? thang (\\d\\d?)(?: nam |/)${YEAR}`,
    (first, firstYear, last, y) => ({
      after: Number(firstYear ?? y) * 12 + Number(first) - 1,
      end: Number(y) * 12 + Number(last),
    }),
  ],
  ['@(\\d+)!', (end) => ({ end: Number(end), isFirstOfMonth: true })],
  ['@(\\d+)', (end) => ({ end: Number(end) })],
  ['(?:nam(?: tai chinh)? ket thuc|year end(?:ed|ing))', () => ({ isYearEnd: true })],
  [`${YEAR}-ytd(0[1-9]|1[0-2])`, (y, m) => ({ year: Number(y), months: Number(m), isCumulative: true })],
  [`${YEAR}-ttm(0[1-9]|1[0-2])`, (y, m) => ({ year: Number(y), fiscalMonth: Number(m), isTrailing: true })],
  [`${YEAR}m(0?[1-9]|1[0-2])`, (y, m) => ({ year: Number(y), month: Number(m) })],
  [`${YEAR}-(0[1-9]|1[0-2])`, (y, m) => ({ year: Number(y), fiscalMonth: Number(m) })],
  [
    '(?:(?:luy ke|lk)(?: tu)?|tu) dau nam(?: (?:den|toi)(?: het)?(?: cuoi)?(?: (?:quy|ky|thang)(?: nay| bao cao|(?! ?[\\div]+\\b)))?)?',
    () => ({ isCumulative: true }),
  ],
  [
    '(?:luy ke|lk|ytd|year to date|cumulative|accumulat(?:ed|ion))(?: from(?: the)? beginning of(?: the)?(?: fiscal)? year(?: to(?: the)? end of(?: this| the)?(?: current)? (?:quarter|period))?| (?:den|toi)(?: het)?(?: cuoi)?(?: (?:quy|ky) nay)?)?',
    () => ({ isCumulative: true }),
  ],
  ["([1-4])q ?'?(\\d\\d)", (q, y) => ({ quarter: Number(q), year: fullYear(y) })],
  [
    "(?:h([12])|([12])h) ?['/.-]?(?:20)?(\\d\\d)",
    (h, other, y) => ({ half: Number(h ?? other), year: fullYear(y) }),
  ],
  ["(0?[369]|12)[mt] ?['/.-]?(?:20)?(\\d\\d)", (m, y) => ({ months: Number(m), year: fullYear(y) })],
  ['(?:thang |t)(0?[1-9]|1[0-2])[/.-](\\d\\d)', (m, y) => ({ month: Number(m), year: fullYear(y) })],
  [`${MONTH_NAME}[ '-](\\d\\d)`, (name, y) => ({ month: monthNumber(name), year: fullYear(y) })],
  [
    "(?:quy ?|q)([1-4]) ?(?:['/. -]|fy) ?(?:fy)?(\\d\\d)(?! ?(?:thang|/))",
    (q, y) => ({ quarter: Number(q), year: fullYear(y) }),
  ],
  [`${YEAR}q([1-4])`, (y, q) => ({ year: Number(y), quarter: Number(q) })],
  [`(?:q([1-4])|([1-4])q)${YEAR}`, (q, other, y) => ({ quarter: Number(q ?? other), year: Number(y) })],
  ['(?:quy|quarter|q)[ .:]*0?([1-4]|iv|i{1,3}|mot|hai|ba|bon)', (q) => ({ quarter: ordinal(q) })],
  ['(first|second|third|fourth) quarter', (q) => ({ quarter: ordinal(q) })],
  ['([1-4])(?:q|(?:st|nd|rd|th) quarter)', (q) => ({ quarter: Number(q) })],
  ['(?:(?:6|sau) ?(?:thang|t)|nua) cuoi(?: nam)?', () => ({ half: 2 })],
  ['(?:nua dau(?: nam)?|ban nien|first half)', () => ({ half: 1 })],
  ['(?:h([12])|([12])h)', (h, other) => ({ half: Number(h ?? other) })],
  [
    `(0?[1-9]|1[0-2]|${Object.keys(COUNTS).join('|')})[ -]?(?:thang|t|m|months?)(?: dau(?: nam(?! (?:nay|truoc)))?)?`,
    (count) => ({ months: COUNTS[count] ?? Number(count) }),
  ],
  ['(?:thang|t|month) ?(0?[1-9]|1[0-2])', (m) => ({ month: Number(m) })],
  [`(?<!quy |ky )(0?[1-9]|1[0-2])[/.-]${YEAR}`, (m, y) => ({ month: Number(m), year: Number(y) })],
  [MONTH_NAME, (name) => ({ month: monthNumber(name) })],
  [
    '(?:cuoi nam truoc|dau nam(?: nay)?|beginning of(?: the)? year|opening|beginning)',
    () => ({ relative: 'yearOpening' }),
  ],
  ['dau (?:ky|quy|thang)', () => ({ relative: 'periodOpening' })],
  [
    '(?:cung (?:ky|quy)(?: (?:nay )?nam (?:truoc|ngoai))?|nam (?:truoc|ngoai)|(?:same (?:period|quarter) )?(?:previous|prior|last) year)',
    () => ({ relative: 'priorYear' }),
  ],
  ['thang truoc', () => ({ relative: 'previousMonth' })],
  ['quy truoc', () => ({ relative: 'previousQuarter' })],
  ['(?:ky truoc|(?:previous|prior) period)', () => ({ relative: 'previousPeriod' })],
  ['(?:quy nay|trong quy|(?:current|this) quarter)', () => ({ relative: 'current', isThisQuarter: true })],
  ['(?:ca nam|full year)', () => ({ months: 12 })],
  ['cuoi nam', () => ({ relative: 'current', isYearEnd: true })],
  [
    '(?:cuoi (?:ky|quy|thang)|(?:nam|ky|quy|thang) (?:nay|bao cao)|trong ky|closing|ending balance|end of(?: the)? year|(?:current|this) (?:year|period|quarter))',
    () => ({ relative: 'current' }),
  ],
  // Two header rows made one: "Quý 2 năm 2026" over "Năm 2025".
  [`${YEAR} nam ${YEAR}`, (over, y) => (Number(over) - Number(y) === 1 ? { year: Number(y) } : null)],
  [`(?:fy)?${YEAR} ?[-/] ?(?:20)?(\\d\\d)`, splitYear],
  [`(?:fy)?${YEAR}(?:\\.0)?`, (y) => ({ year: Number(y) })],
  ['fy ?(\\d\\d)', (y) => ({ year: fullYear(y) })],
];

const RULES = SPELLINGS.map(
  ([pattern, read]) => [new RegExp(`(?<![a-z0-9])${pattern}(?![a-z0-9])`), read] as const,
);

/** In "Quý 2 của năm tài chính kết thúc ngày 31/12/2026" the date is the year's end, and not the quarter's. */
function withinItsYear(when: PeriodWords, folded: string): PeriodWords {
  const { isYearEnd, end, ...rest } = when;
  const months = when.quarter ? when.quarter * 3 : when.months;
  if (!isYearEnd || when.relative || end === undefined || !months || months === 12) return when;
  const isOwnEnd = end % 12 === months && !/\b(cua|of)\b/.test(folded);
  return { ...rest, end: isOwnEnd ? end : end - 12 + months };
}

/**
 * Reads each kind of phrase once, so "2023 2024" leaves a year in the remainder and is not understood. A phrase
 * that says the same again, as in a heading in two languages, is taken too.
 */
export function takePeriodWords(folded: string): { when: PeriodWords; remainder: string } {
  let when: PeriodWords = {};
  let remainder = markDates(folded.replace(/\bqui(?![a-z])/g, 'quy'));
  for (const [pattern, read] of RULES) {
    let first: string | undefined;
    for (let match = pattern.exec(remainder); match; match = pattern.exec(remainder)) {
      const found = read(...match.slice(1));
      if (!found || JSON.stringify(found) !== (first ??= JSON.stringify(found))) break;
      if (found.end !== undefined && (when.end ?? found.end) !== found.end) break;
      when = { ...found, ...when };
      remainder = remainder.replace(pattern, ' ');
    }
  }
  return { when: withinItsYear(when, folded), remainder };
}
