import type { Said } from '../commentary/voice';
import { FINDINGS, type Finding } from '../core/analysis/findings';
import type { AnyChartModel } from '../display/chart-model';
import type { TableModel } from '../display/table-model';
import { tracedFinding } from '../i18n/readings';
import { withoutTraces } from '../i18n/traced';
import type { TileModel } from '../tabs/tile-model';
import type { View } from '../tabs/view';
import type { Block, DrawnChart } from './document';

/** A section before it has its title. What the figures do not support is simply left falsy. */
export interface Content {
  commentary: Said[];
  blocks: (Block | Block[] | null | false | undefined)[];
}

export const heading = (text: string): Block => ({ kind: 'heading', text });

export const paragraph = (text: Said, style?: 'note' | 'warning'): Block[] =>
  text ? [{ kind: 'paragraph', text: withoutTraces(text), ...(style && { style }) }] : [];

export const table = (model: TableModel | null | undefined, unit: string | null = null): Block[] =>
  model?.rows.length && model.columns.length ? [{ kind: 'table', table: model, unit }] : [];

export const wordTable = (caption: string, [corner, ...labels]: string[], rows: string[][]): Block => ({
  kind: 'table',
  unit: null,
  isWords: true,
  table: {
    caption,
    corner: corner!,
    columns: labels.map((label) => ({ label })),
    rows: rows.map(([label, ...cells]) => ({ label: label!, cells: cells.map((text) => ({ text })) })),
  },
});

/** Names along an axis need the width of the page once there are more than this many. */
const MOST_NAMES_IN_HALF = 5;

const isWide = (chart: DrawnChart) => !('series' in chart) || chart.categories.length > MOST_NAMES_IN_HALF;

/** Narrow charts stand in pairs. */
export function charts(...all: (AnyChartModel | null | undefined)[]): Block[] {
  const blocks: Block[] = [];
  for (const chart of all) {
    if (!chart) continue;
    const last = blocks.at(-1);
    if (!('series' in chart || 'steps' in chart || 'curves' in chart)) blocks.push(...table(chart.table));
    else if (last?.kind === 'charts' && last.charts.length === 1 && ![chart, ...last.charts].some(isWide))
      last.charts.push(chart);
    else blocks.push({ kind: 'charts', charts: [chart] });
  }
  return blocks;
}

/** A tile with no figure is left out, and so is a comparison with nothing. */
export function tiles({ figures: { id, priorYear }, format, t }: View, models: TileModel[]): Block[] {
  const shortened = (label: string) =>
    priorYear && label === format.period(priorYear.id) ? format.shortPeriod(priorYear.id) : label;
  const shown = models
    .filter(({ figure }) => /\d/.test(figure.text))
    .map(({ label, figure, unit, isAnnualised, forecast, comparisons }) => ({
      label: isAnnualised
        ? `${label} (${t('common.annualised').toLowerCase()})`
        : forecast
          ? `${label} · ${format.shortPeriod(id)}`
          : label,
      figure: (figure.isEstimate ? '≈ ' : '') + figure.text,
      unit,
      comparisons: comparisons.flatMap(({ label, base, change: { text, verdict } }) =>
        base ? { label: `${shortened(label)}: ${base.text}`, text, verdict } : [],
      ),
    }));
  return shown.length > 0 ? [{ kind: 'tiles', tiles: shown }] : [];
}

export function findingList({ figures, format, t }: View, findings: Finding[], withTones = true): Block[] {
  const items = findings.map((finding) => ({
    text: withoutTraces(tracedFinding(finding, figures, format)),
    ...(withTones && { tone: FINDINGS[finding].tone, label: t(`tones.${FINDINGS[finding].tone}`) }),
  }));
  return items.length > 0 ? [{ kind: 'list', items }] : [];
}
