import type { RawGroup } from '../../core/methods/fields';
import { isMethodId, loadMethod } from '../../core/methods/registry';
import { STATEMENT_KINDS } from '../../core/statements/keys';
import { statementsModel } from '../../tabs/statements';
import type { View } from '../../tabs/view';
import { inputTables } from '../../worksheets/input-tables';
import { outcomeOf } from '../../worksheets/outcome';
import { wordingOf } from '../../worksheets/wording';
import { wordsOf } from '../../worksheets/words';
import { charts, paragraph, table, type Content } from '../blocks';
import type { ReportSource, SourceWorksheet } from '../source';

/** Every line as it was filed. */
export async function statements(view: View, source: ReportSource): Promise<Content> {
  const filed = new Map(source.statements.map((statement) => [statement.id, statement]));
  const blocks = [];
  for (const kind of STATEMENT_KINDS) {
    const model = await statementsModel({ ...view, query: { ...view.query, kind } }, async () => filed);
    blocks.push(table(model.table, view.format.scaleName));
  }
  return { commentary: [], blocks };
}

export async function worksheet(
  { locale, t }: View,
  { method: id, scale, input }: SourceWorksheet,
): Promise<Content> {
  if (!isMethodId(id)) throw new Error(`"${id}" is no method`);
  const [method, words] = [await loadMethod(id), wordsOf(id, locale)];
  const wording = wordingOf(method, words, scale);
  const { result, faults } = outcomeOf(method, input, wording);
  if (!result) return { commentary: [], blocks: faults.map(({ message }) => paragraph(message, 'warning')) };
  return {
    commentary: [result.answer],
    blocks: [
      result.warnings.flatMap((text) => paragraph(text, 'warning')),
      charts(...result.charts),
      result.tables.flatMap(({ hasMoney, ...model }) =>
        table(model, hasMoney ? words.common.units[scale] : null),
      ),
      inputTables(method.input, { input: input as RawGroup }, wording, t('report.worksheetInputs')).flatMap(
        (each) => table(each),
      ),
      paragraph(
        t('report.worksheetMethod', { method: words.name, formulas: words.formulas.join('; ') }),
        'note',
      ),
    ],
  };
}
