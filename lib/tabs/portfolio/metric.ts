import { unitOf, type OwnName } from '../../core/analysis/definitions';
import type { Unit } from '../../core/analysis/metrics';
import type { StoredFigure } from '../../core/portfolio/stored-figure';
import type { Cell } from '../../display/table-model';
import { DASH } from '../../i18n/format';
import type { Locale } from '../../i18n/locales';
import { nameOf } from '../../i18n/names';
import type { Translator } from '../../i18n/translator';

type Measures = [string, OwnName][];

const ownName = (name: string, measures: Measures) => measures.find(([each]) => each === name)?.[1];

export const unitOfMetric = (name: string, measures: Measures): Unit =>
  ownName(name, measures)?.unit ?? unitOf(name);

export const labelOfMetric = (name: string, measures: Measures, locale: Locale): string =>
  ownName(name, measures)?.label ?? nameOf(name, locale);

/** What 1 stands for in the bounds of a range. */
export const rangeStep = (unit: Unit): string =>
  unit === 'amount' ? '1e9' : unit === 'percent' ? '0.01' : '1';

export function storedCell(
  { value, mark }: StoredFigure,
  write: (value: string) => string,
  t: Translator,
): Cell {
  if (mark === 'exact' || mark === 'estimate')
    return { text: write(value!), isEstimate: mark === 'estimate' };
  return { text: DASH, notes: [t(`reasons.${mark}`)] };
}
