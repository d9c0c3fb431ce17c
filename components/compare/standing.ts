import { capped } from '@/lib/core/analysis/benchmarks';
import { unitOf } from '@/lib/core/analysis/definitions';
import { betterDirection, verdictOn } from '@/lib/core/analysis/variance';
import { Decimal } from '@/lib/core/decimal';
import { DRAWN_PARTS, FEWEST_FOR_QUARTILES, MOST_DRAWN } from '@/lib/core/peers/limits';
import { rankFrom, spreadAt } from '@/lib/core/peers/statistics';
import { DASH } from '@/lib/i18n/format';
import type { Distribution } from '@/lib/server/peers/survey-peers';
import { labelOf } from '@/lib/tabs/cells';
import type { Cell } from '@/lib/display/table-model';
import { cellIn, valueIn, type Comparison, type Entrant } from './comparison';

/** Every peer, or of a crowd those from 5% to 95% of the way, since its extremes would squeeze the rest to a point. */
const drawnPositions = (count: number): number[] =>
  count <= MOST_DRAWN
    ? Array.from({ length: count }, (_, position) => position)
    : Array.from({ length: DRAWN_PARTS - 1 }, (_, part) =>
        Math.floor(((count - 1) * (part + 1)) / DRAWN_PARTS),
      );

/** Where one company stands among its peers on one metric. */
export function standingOf({ shared }: Comparison, company: Entrant, peers: Distribution, name: string) {
  const { figures, format, t } = shared;
  const { count, estimates } = peers;
  const unit = unitOf(name, figures);
  const better = betterDirection(name, figures);
  const value = valueIn(company, name);
  const valueAt = (position: number) => new Decimal(peers.values[position]!);
  const values = drawnPositions(count).map(valueAt);
  const spread = spreadAt(count, valueAt);
  const rank = value && rankFrom(peers, better);
  const statistic = (figure?: Decimal): Cell => ({
    text: format.cell(figure, unit),
    isEstimate: figure !== undefined && estimates > 0,
  });
  const cell: Cell = {
    ...cellIn(company, name),
    ...(value && spread && { verdict: verdictOn(name, value.minus(spread.median), figures) }),
  };

  function strip() {
    if (!spread) return null;
    const all = value ? [value, ...values] : values;
    const [least, most] = [Decimal.min(...all), Decimal.max(...all)];
    const point = (figure: Decimal) => format.coordinate(capped(name, figure, figures), unit);
    const width = point(most) - point(least);
    const at = (figure: Decimal) => (width ? (100 * (point(figure) - point(least))) / width : 50);
    return {
      least: format.cell(least, unit),
      most: format.cell(most, unit),
      peers: values.map(at),
      box: spread.quartiles && { from: at(spread.quartiles.lower), to: at(spread.quartiles.upper) },
      median: at(spread.median),
      company: value && at(value),
    };
  }

  return {
    name,
    label: labelOf(shared, name),
    direction: t(`peers.against.better.${better ?? 'neither'}`),
    cell,
    count,
    median: statistic(spread?.median),
    lower: statistic(spread?.quartiles?.lower),
    upper: statistic(spread?.quartiles?.upper),
    rank,
    rankText: rank ? t(rank.ties > 0 ? 'peers.against.tiedRank' : 'peers.against.rankOf', { ...rank }) : DASH,
    strip: strip(),
    remarks: [
      ...(cell.notes ?? []),
      ...(spread ? [] : [t('peers.against.noFigures')]),
      ...(spread && !spread.quartiles ? [t('peers.against.tooFew', { fewest: FEWEST_FOR_QUARTILES })] : []),
      ...(estimates > 0 ? [t('peers.against.estimates', { count: estimates })] : []),
    ],
  };
}

export type Standing = ReturnType<typeof standingOf>;
