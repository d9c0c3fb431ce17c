import type { Presentation } from '../core/methods/presentation';
import { chartModel, given } from './charts';
import { tableModel } from './tables';
import type { Wording } from './wording';

/** A method's result in words, ready for a page, a terminal or a report. */
export function resultModel(
  { tone, answer, warnings, charts, tables, offers }: Presentation,
  wording: Wording,
) {
  return {
    tone,
    answer: given(answer).map(wording.say).join(' '),
    warnings: given(warnings).map(wording.say),
    charts: given(given(charts).map((chart) => chartModel(chart, wording))),
    tables: given(given(tables).map((table) => tableModel(table, wording))),
    // A company's settings take only such rates.
    offers: given(offers)
      .filter(({ value }) => value.gte(0) && value.toDecimalPlaces(6).lt(1))
      .map(({ label, setting, value }) => ({
        label: wording.label(label),
        setting,
        value: value.toDecimalPlaces(6).toFixed(),
        text: wording.number(value, 'rate'),
      })),
  };
}

export type ResultModel = ReturnType<typeof resultModel>;
