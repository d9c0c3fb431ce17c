import type { Method } from '../../core/methods/method';
import { TOPICS } from '../../core/methods/registry';
import type { TableModel } from '../../display/table-model';
import type { Locale } from '../../i18n/locales';
import { withoutControls } from '../../i18n/problems';
import { translatorFor, type Translator } from '../../i18n/translator';
import { catalogueOf } from '../../worksheets/catalogue';
import { describeInputs } from '../../worksheets/describe-inputs';
import type { ResultModel } from '../../worksheets/result';
import type { Wording } from '../../worksheets/wording';
import { layOut } from '../analyze/text-table';

export function renderCatalogue(locale: Locale): string {
  const [t, all] = [translatorFor(locale), catalogueOf(locale)];
  const width = Math.max(...all.map(({ id }) => id.length)) + 2;
  return TOPICS.map((topic) =>
    [
      t(`worksheet.topics.${topic}`),
      ...all.filter((each) => each.topic === topic).map(({ id, name }) => `  ${id.padEnd(width)}${name}`),
    ].join('\n'),
  ).join('\n\n');
}

export function renderInputs(method: Method, wording: Wording, t: Translator): string {
  const inputs = describeInputs(method, wording, t).map(
    ({ key, label, rule, help }) => `${key}: ${label} (${rule})${help && `\n    ${help}`}`,
  );
  return [`${wording.words.name}\n${wording.words.question}`, inputs.join('\n')].join('\n\n');
}

function renderTable({ caption, corner, columns, rows }: TableModel, note: string): string {
  const header = [corner, ...columns.map(({ group, label }) => (group ? `${group}: ${label}` : label))];
  const lines = rows.map(({ label, depth = 0, cells }) => [
    '  '.repeat(depth) + withoutControls(label),
    ...cells.map(({ text }) => withoutControls(text)),
  ]);
  return [caption + note, ...layOut([{ header: header.map(withoutControls), rows: lines }])].join('\n');
}

/** The figures of a waterfall or a heat map are in no other table, so its own is printed. */
export function renderResult({ answer, warnings, charts, tables }: ResultModel, wording: Wording): string {
  const money = ` (${wording.unitName('amount')})`;
  return [
    [answer, ...warnings].map(withoutControls).join('\n'),
    ...charts.flatMap((chart) =>
      'series' in chart || 'curves' in chart
        ? []
        : renderTable(chart.table, chart.unit && ` (${chart.unit})`),
    ),
    ...tables.map((table) => renderTable(table, table.hasMoney ? money : '')),
  ].join('\n\n');
}
