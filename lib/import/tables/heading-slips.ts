/** Against folded text: what scans and filers make of a heading, with what is meant. */
const MENDINGS: readonly (readonly [RegExp, string])[] = [
  [/_/g, ' '],
  [/\bki\b/g, 'ky'],
  [/\bl[aeiouy][a-z]{0,3} ke\b(?! (?:hoach|toan))|\bluyke\b|\bcong don\b/g, 'luy ke'],
  [/\bluy ke (?:tu )?(?:dau )?(?:nam|ky) (?=den |toi )/g, 'luy ke tu dau nam '],
  [/\btu dau nam (nay|truoc) ((?:den|toi) .*)/, 'tu dau nam $2 nam $1'],
  // A ledger's range of periods: "Từ kỳ: Q1_2026 đến kỳ: Q2_2026".
  [
    /\btu (?:ky ?:? ?q|quy )1 (?:nam )?(\d{4}) den (?:ky ?:? ?q|quy )([2-4]) (?:nam )?\1\b/,
    'luy ke quy $2 nam $1',
  ],
  [/\bluy ke ([1-4]) quy\b/, 'luy ke quy $1'],
  [/\bqu[yi] [il1]{3}\b/g, 'quy iii'],
  [/\bqu[yi] (?:[il]{2}|1[il]|[il]1)\b/g, 'quy ii'],
  // "Đvt:", from above the header.
  [/\bd[a-z]t ?: ?(?=vnd|dong)/g, ''],
  // Remarks on why a column was restated.
  [/\btheo (?:tt|thong tu) ?(?:so )?\d+(?:\/\d{4})?(?:\/tt-btc)?|\bhoi to\b/g, ''],
  [/(?<=.)\b(?:xem )?(?:thuyet minh|note)(?: so)? [\divx][\divx.]*/g, ''],
  // The printed number of the column.
  [/(?<=\b(?:nam nay|nam truoc|vnd|cuoi ky|dau nam)) [3-7]$/, ''],
  // A day without its year only repeats the words before it.
  [/(?<=\bcuoi (?:ky|quy|nam)) \(?3[01]\/\d\d?\)?$|(?<=\bdau (?:ky|nam)) \(?0?1\/0?1\)?$/, ''],
  [/\b(\d\d?\/\d\d?) nam (?=\d{4}\b)/g, '$1/'],
];

export const withoutSlips = (folded: string): string =>
  MENDINGS.reduce((text, [pattern, meant]) => text.replace(pattern, meant), folded);
