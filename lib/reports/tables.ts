import { readThreshold } from '../core/analysis/benchmarks';
import { flagsOf } from '../core/analysis/flags';
import { metricOf, type MetricId } from '../core/analysis/metrics';
import { figureOf } from '../core/explain/figure';
import { isPerShare, KEYS_BY_KIND, type LineKey } from '../core/statements/keys';
import { inWords } from '../i18n/names';
import { aspectCell, EMPTY, figuresTable, periodColumns, tablePeriods } from '../tabs/cells';
import {
  amountIn,
  compared,
  FORM_LINES,
  grouped,
  growth,
  lineTable,
  type LineColumn,
} from '../tabs/line-table';
import { thresholdCell } from '../tabs/ratios';
import type { View } from '../tabs/view';
import { paragraph, table } from './blocks';
import type { Block } from './document';

const known = <Name extends string>(view: View, names: readonly Name[]) =>
  names.filter((name) => view.history.some((each) => each.number(name)));

/** For under a table with returns or turnovers. */
export const annualisedNote = ({ figures, t }: View): Block[] =>
  paragraph(flagsOf(figures).includes('annualised') && t('flags.annualised'), 'note');

export const figuresOverTime = (view: View, caption: string, names: string[], bold: string[] = []): Block[] =>
  table(figuresTable(view, caption, known(view, names), bold));

/** Each with its formula, and its usual threshold where any of them has one. */
export function ratiosOverTime(view: View, caption: string, all: MetricId[]): Block[] {
  const { figures, locale, t } = view;
  const names = known(view, all);
  const { columns, rows, ...rest } = figuresTable(view, caption, names);
  const thresholds = names.map((name) =>
    readThreshold(name, figures)?.limit ? thresholdCell(view, metricOf(name)) : { text: '' },
  );
  const isJudged = thresholds.some(({ text }) => text);
  return table({
    ...rest,
    columns: isJudged ? [...columns, { label: t('ratios.threshold'), isWide: true }] : columns,
    rows: rows.map((row, at) => ({
      ...row,
      hint: inWords(figures.definitionOf(names[at]!)!.formula, locale, figures.period.months === 12, figures),
      cells: isJudged ? [...row.cells, thresholds[at]!] : row.cells,
    })),
  });
}

/** A statement's main lines over time, with their change and their share of the whole, now and before. */
export function mainLines(
  view: View,
  caption: string,
  kind: 'balance' | 'income',
  isWanted: (key: LineKey) => boolean,
): Block[] {
  const { figures, format, t } = view;
  const whole = kind === 'balance' ? 'totalAssets' : 'netRevenue';
  // As in the commentary, a balance sheet with no base is set against the one that opens its period.
  const base = [figures.base, kind === 'balance' ? figures.opening : null].find((each) =>
    each?.number(whole),
  );
  const periods = tablePeriods(view).filter(({ lines }) => KEYS_BY_KIND[kind].some((key) => lines.has(key)));
  if (base && base !== figures.base && periods.length === 1 && !periods.includes(base)) periods.push(base);
  const keys = [...FORM_LINES.keys()].filter(
    (key): key is LineKey =>
      KEYS_BY_KIND[kind].some((each) => each === key && isWanted(key)) &&
      periods.some(({ lines }) => lines.get(key!)?.isZero() === false),
  );
  const columns: LineColumn[] = periodColumns(view, periods).map((column, at) => ({
    ...column,
    cell: amountIn(view, periods[at]!),
  }));
  if (base)
    columns.push(
      ...grouped(t('common.against', { other: format.shortPeriod(base.id) }), [
        { label: t('common.change'), cell: compared(view, figures, 'change', base) },
        { label: '%', cell: growth(view, figures, base) },
      ]),
    );
  const shares = [figures, ...(base ? [base] : [])].map((each): LineColumn => ({
    label: format.shortPeriod(each.id),
    cell: (key) =>
      isPerShare(key)
        ? EMPTY
        : aspectCell(view, figureOf(key, each, kind === 'balance' ? 'ofAssets' : 'ofRevenue')),
  }));
  if (figures.number(whole)) columns.push(...grouped(t(`report.shareOf.${kind}`), shares));
  const { rows, ...rest } = lineTable(view, caption, keys, columns);
  // Most lines of a balance sheet are subtotals, which here would all be bold.
  const isItem = (at: number) =>
    kind === 'balance' && rows[at]!.depth! > 0 && !keys[at]!.endsWith('urrentLiabilities');
  return table(
    { ...rest, rows: rows.map((row, at) => (isItem(at) ? { ...row, isBold: false } : row)) },
    format.scaleName,
  );
}
