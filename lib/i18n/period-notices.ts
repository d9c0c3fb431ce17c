import type { Part } from '../core/analysis/addends';
import { booksOf, type Analysis } from '../core/analysis/analysis';
import type { FlowKind } from '../core/analysis/derived-periods';
import { discrepancyOf, doubtsOn, gapsOfView, type Gap } from '../core/analysis/period-checks';
import type { PeriodFigures } from '../core/analysis/period-figures';
import type { Decimal } from '../core/decimal';
import type { LineKey } from '../core/statements/keys';
import type { CumulativeView, PeriodId } from '../core/statements/periods';
import { createFormat, type Format } from './format';
import type { Locale } from './locales';
import { lowerFirst, nameOf } from './names';
import { translatorFor } from './translator';

type NamePeriod = (id: PeriodId) => string;

const listOf = (items: string[], locale: Locale) => new Intl.ListFormat(locale).format(items);

export const statementNames = (kinds: readonly FlowKind[], locale: Locale): string =>
  listOf(
    kinds.map((kind) => lowerFirst(translatorFor(locale)(`kinds.${kind}`))),
    locale,
  );

/** "2024 + 9M 2025 − 9M 2024" */
export const partsText = (parts: readonly Part[], format: Format): string =>
  parts
    .toSorted((a, b) => b.sign - a.sign)
    .map(
      ({ figures, sign }, at) => (at === 0 ? '' : sign > 0 ? ' + ' : ' − ') + format.shortPeriod(figures.id),
    )
    .join('');

/** One sentence for the statements of a period that lack the same periods. */
export function describeGaps(gaps: readonly Gap[], locale: Locale, name: NamePeriod): string[] {
  const keyOf = ({ period, missing }: Gap) => [period, ...missing].join();
  const groups = [...new Set(gaps.map(keyOf))].map((key) => gaps.filter((gap) => keyOf(gap) === key));
  return groups.map((group) =>
    translatorFor(locale)('periods.gap', {
      period: name(group[0]!.period),
      statements: statementNames(
        group.map(({ kind }) => kind),
        locale,
      ),
      missing: listOf(
        group[0]!.missing.map((id) => lowerFirst(name(id))),
        locale,
      ),
    }),
  );
}

export const describeDoubts = (figures: PeriodFigures, locale: Locale, name: NamePeriod): string[] =>
  doubtsOn(figures).map((doubt) =>
    translatorFor(locale)(`periods.doubts.${doubt}`, { period: name(figures.id) }),
  );

/** Quoted if they differ, and otherwise the first line that does. */
const HEADLINES: LineKey[] = ['netRevenue', 'netProfit'];

function describeDiscrepancy(figures: PeriodFigures, format: Format): string[] {
  const lines = discrepancyOf(figures)?.lines;
  if (!lines) return [];
  const t = translatorFor(format.locale);
  const dong = (amount: Decimal) => format.number(amount, 0, 2);
  const headlines = lines.filter(({ key }) => HEADLINES.includes(key));
  const quoted = (headlines.length > 0 ? headlines : lines.slice(0, 1)).map(
    ({ key, filed, sum, difference }) =>
      t('periods.discrepancy.line', {
        line: lowerFirst(nameOf(key, format.locale)),
        filed: dong(filed),
        sum: dong(sum),
        difference: dong(difference),
      }),
  );
  const summary = t('periods.discrepancy.summary', { period: figures.id, count: lines.length });
  return [t('periods.discrepancy.warning', { summary, lines: quoted.join('; ') })];
}

/** For the command line and the API, where periods go by their ids. */
export function viewWarnings(analysis: Analysis, view: CumulativeView, locale: Locale): string[] {
  const format = createFormat(locale);
  return [
    ...describeGaps(gapsOfView(booksOf(analysis), view), locale, String),
    ...[...analysis.values()].flatMap((figures) => [
      ...describeDoubts(figures, locale, String),
      ...describeDiscrepancy(figures, format),
    ]),
  ];
}
