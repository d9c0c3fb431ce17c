import { unitOf } from '@/lib/core/analysis/definitions';
import { figureOf, referenceTo } from '@/lib/core/explain/figure';
import { formulasOf } from '@/lib/core/measures/measure';
import { hasBounds, standingOf, type Standing, type Target } from '@/lib/core/measures/targets';
import { boundInWords } from '@/lib/i18n/bounds';
import { tracedFigure } from '@/lib/i18n/figures';
import { saidOf } from '@/lib/i18n/forecast-wording';
import { nameOf } from '@/lib/i18n/names';
import { traced } from '@/lib/i18n/traced';
import { figureCell, labelOf, periodColumns } from '@/lib/tabs/cells';
import { tileModel, type TileModel } from '@/lib/tabs/tile-model';
import type { View } from '@/lib/tabs/view';
import { metricsTable } from '@/lib/tabs/metrics-table';
import type { Cell, TableModel } from '@/lib/display/table-model';

// What a workspace's own metrics and targets add to the Overview and the Ratios tab.

const VERDICTS: Partial<Record<NonNullable<Standing[keyof Standing]>, Cell['verdict']>> = {
  met: 'favourable',
  within: 'favourable',
  missed: 'adverse',
  warnBelow: 'adverse',
  warnAbove: 'adverse',
};

/** What is expected and how the figure stands, first for the target and then for the band. Null where none is set. */
function readingsOf({ figures, locale, t }: View, expected: Target) {
  const standing = standingOf(expected, figures);
  const [target, low, high] = [expected.target, expected.warnBelow, expected.warnAbove].map(
    (bound) => bound && boundInWords(bound, unitOf(expected.metric, figures), locale),
  );
  const reading = (kind: keyof Standing, ofYear: 'yearTarget' | 'yearBand', text: string) => {
    const outcome = standing[kind];
    return (
      outcome && {
        label: t(`measures.targets.${outcome === 'partYear' ? ofYear : kind}`),
        base: { text },
        change: { text: t(`measures.targets.standings.${outcome}`), verdict: VERDICTS[outcome] },
      }
    );
  };
  const band = low && high ? t('measures.targets.between', { low, high }) : low ? `≥ ${low}` : `≤ ${high}`;
  return [reading('target', 'yearTarget', target ?? ''), reading('band', 'yearBand', band)];
}

/** With more digits where rounding would make it look equal to the bound that it has passed. */
function valueBeside({ figures, format, locale }: View, metric: string, bound: string): string {
  const [value, unit] = [figures.number(metric)!, unitOf(metric, figures)];
  const figure = figureOf(metric, figures);
  if (format.words(value, unit) !== format.words(bound, unit)) return tracedFigure(figure, format);
  const digits = value.e - value.minus(bound).e + 2;
  return traced(
    boundInWords(value.toSignificantDigits(Math.max(digits, 2)).toFixed(), unit, locale),
    referenceTo(figure),
  );
}

function breachesOf(view: View, targets: Target[]): string[] {
  const { figures, locale, t } = view;
  return targets.flatMap((target) => {
    const { band } = standingOf(target, figures);
    if (band !== 'warnBelow' && band !== 'warnAbove') return [];
    const { metric } = target;
    const breach = t(`measures.targets.breaches.${band}`, {
      name: nameOf(metric, locale, figures),
      value: valueBeside(view, metric, target[band]!),
      bound: boundInWords(target[band]!, unitOf(metric, figures), locale),
    });
    return saidOf(figures, breach, locale);
  });
}

/** A pinned metric that already has a tile is not shown twice. Every tile tells how it stands. */
function tilesOf(view: View, standard: TileModel[], targets: Target[]): TileModel[] {
  const isTileOf = ({ figure }: TileModel, { metric }: Target) =>
    figure.trace === referenceTo(figureOf(metric, view.figures));
  const pinned = targets
    .filter((target) => target.isPinned && !standard.some((tile) => isTileOf(tile, target)))
    .map(({ metric }) => tileModel(view, metric));
  return [...standard, ...pinned].map((tile) => {
    const target = targets.find((each) => isTileOf(tile, each));
    const readings = target ? readingsOf(view, target).filter((reading) => reading !== null) : [];
    return { ...tile, comparisons: [...readings, ...tile.comparisons] };
  });
}

function targetCell(view: View, target: Target | undefined): Cell {
  const reading = target && readingsOf(view, target).find((each) => each !== null);
  return { text: reading?.base.text ?? '', verdict: reading?.change.verdict };
}

function ownTable(view: View, targets: Target[]): TableModel | null {
  const { figures, t } = view;
  const names = [...formulasOf(figures.books.own).keys()];
  const cellOf = (name: string) =>
    targetCell(
      view,
      targets.find(({ metric }) => metric === name),
    );
  return names.length > 0
    ? metricsTable(view, t('measures.own'), names, { label: t('measures.targets.either'), cellOf })
    : null;
}

function targetsTable(view: View, targets: Target[]): TableModel | null {
  const { figures, t } = view;
  const bounded = targets.filter(hasBounds);
  if (bounded.length === 0) return null;
  const headings = ['target', 'againstTarget', 'band', 'againstBand'] as const;
  const blank = { text: '' };
  return {
    caption: t('measures.targets.title'),
    corner: t('common.item'),
    columns: [
      ...periodColumns(view, [figures]),
      ...headings.map((each) => ({ label: t(`measures.targets.${each}`) })),
    ],
    rows: bounded.map((target) => ({
      label: labelOf(view, target.metric),
      cells: [
        figureCell(view, target.metric, figures),
        ...readingsOf(view, target).flatMap((reading) =>
          reading ? [reading.base, reading.change] : [blank, blank],
        ),
      ],
    })),
  };
}

export const overviewMeasures = (view: View, companyId: string, targets: Target[], tiles: TileModel[]) => ({
  companyId,
  breaches: breachesOf(view, targets),
  tiles: tilesOf(view, tiles, targets),
});

export const ratiosMeasures = (view: View, companyId: string, targets: Target[]) => ({
  companyId,
  breaches: breachesOf(view, targets),
  ownTable: ownTable(view, targets),
  targetsTable: targetsTable(view, targets),
});

export type OverviewMeasures = ReturnType<typeof overviewMeasures>;
export type RatiosMeasures = ReturnType<typeof ratiosMeasures>;
