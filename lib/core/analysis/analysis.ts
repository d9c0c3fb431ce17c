import { Refusal } from '../refusal';
import type { Lines } from '../statements/keys';
import {
  comparePeriods,
  longestEndingAt,
  periodOf,
  previousId,
  priorYearId,
  type PeriodId,
} from '../statements/periods';
import { PeriodFigures } from './period-figures';
import { readLines, readSettings, type LinesByPeriod, type Settings } from './settings';

/** A company's periods, in order of time. */
export type Analysis = ReadonlyMap<PeriodId, PeriodFigures>;

/** Partners are matched by id, never by position: across a gap there is none. */
function linkPeriods(lines: LinesByPeriod, settings: Settings): Analysis {
  const periods = [...lines.keys()].map(periodOf).sort(comparePeriods);
  const byId = new Map(
    periods.map((period) => [period.id, new PeriodFigures(period, lines.get(period.id)!, settings)]),
  );
  const withSheet = periods.filter(({ id }) => lines.get(id)!.has('totalAssets'));
  for (const figures of byId.values()) {
    const { period } = figures;
    const opening = longestEndingAt(period.end - period.months, withSheet);
    figures.opening = opening && byId.get(opening.id)!;
    figures.priorYear = byId.get(priorYearId(period)) ?? null;
    figures.base =
      settings.compareWith === 'priorYear' ? figures.priorYear : (byId.get(previousId(period)) ?? null);
  }
  return byId;
}

/** Checks the input and links the periods. No figure is worked out until it is asked for. */
export function openAnalysis(lines: Lines, settingsInput?: unknown): Analysis {
  const settings = readSettings(settingsInput);
  const actual = linkPeriods(readLines(lines, 'lines'), settings);
  if (actual.size === 0) throw new Refusal('noLines', ['lines']);
  const planned = linkPeriods(settings.plan, { ...settings, facts: new Map() });
  for (const figures of actual.values()) {
    figures.plan = planned.get(figures.id) ?? null;
    // A year is planned from where it really opened, so planned and actual ratios rest on the same averages.
    if (figures.plan) figures.plan.opening = figures.opening;
  }
  return actual;
}
