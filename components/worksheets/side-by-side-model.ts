import type { Method } from '@/lib/core/methods/method';
import type { TableModel } from '@/lib/display/table-model';
import { DASH } from '@/lib/i18n/format';
import { translatorFor } from '@/lib/i18n/translator';
import type { SavedWorksheet } from '@/lib/server/worksheets/read-worksheets';
import { outcomeOf } from '@/lib/worksheets/outcome';
import { hasMoney } from '@/lib/worksheets/typed';
import { wordingOf, type Words } from '@/lib/worksheets/wording';
import { savedAddress } from './addresses';
import { differingInputs } from './differences';
import { basisOf } from './index-model';

const MOST_DIFFERENCES = 200;

interface Part {
  /** The worksheet's name, with its unit if the table holds money. */
  heading: string;
  table: TableModel;
}

/** Tables of one column become one table, with a column for each worksheet. Null for any others. */
function merged(parts: Part[]): TableModel | null {
  const isSimple = ({ table: { columns, rows } }: Part) =>
    columns.length === 1 &&
    columns[0]!.label === parts[0]!.table.columns[0]!.label &&
    rows.every(({ cells }) => cells.length === 1) &&
    new Set(rows.map(({ label }) => label)).size === rows.length;
  if (!parts.every(isSimple)) return null;
  const byLabel = parts.map(({ table }) => new Map(table.rows.map((row) => [row.label, row])));
  const rows = new Map(byLabel.flatMap((each) => [...each]));
  return {
    ...parts[0]!.table,
    columns: parts.map(({ heading }) => ({ label: heading })),
    rows: [...rows.values()].map((row) => ({
      ...row,
      cells: byLabel.map((each) => each.get(row.label)?.cells[0] ?? { text: DASH }),
    })),
  };
}

export function sideBySideModel(
  method: Method,
  words: Words,
  worksheets: (SavedWorksheet & { isStale: boolean })[],
) {
  const t = translatorFor(words.locale);
  const isInMoney = hasMoney({ kind: 'group', fields: method.input });
  const sides = worksheets.map((worksheet) => {
    const { name, company, contents, isStale } = worksheet;
    const wording = wordingOf(method, words, contents.unit);
    const { result, faults } = outcomeOf(method, contents.input, wording);
    const unit = words.common.units[contents.unit];
    const examples = company ? contents.examples.length : 0;
    return {
      wording,
      tables: result?.tables ?? [],
      heading: (withUnit: boolean) => (withUnit ? `${name} (${unit})` : name),
      card: {
        name,
        address: savedAddress(worksheet),
        details: [
          ...(company ? [company.name] : []),
          ...basisOf(worksheet, words.locale),
          ...(isInMoney ? [t('common.unit', { unit })] : []),
        ],
        answer: result?.answer ?? `${t('worksheet.needsInput')} ${faults[0]!.message}`,
        warnings: [
          ...(isStale ? [t('saved.sideBySide.isStale')] : []),
          ...(examples > 0 ? [t('saved.sideBySide.hasExample', { count: examples })] : []),
          ...(result?.warnings ?? []),
        ],
      },
    };
  });

  const contents = worksheets.map((each) => each.contents);
  const differences = differingInputs(method.input, contents, sides[0]!.wording);
  const parts = sides.flatMap(({ tables, heading }) =>
    tables.map((table): Part => ({ heading: heading(table.hasMoney), table })),
  );
  return {
    cards: sides.map(({ card }) => card),
    hasMixedUnits: isInMoney && new Set(contents.map(({ unit }) => unit)).size > 1,
    differences: {
      caption: t('saved.sideBySide.differences'),
      corner: t('common.item'),
      columns: sides.map(({ heading }) => ({ label: heading(isInMoney) })),
      rows: differences.slice(0, MOST_DIFFERENCES),
    } satisfies TableModel,
    moreDifferences: Math.max(0, differences.length - MOST_DIFFERENCES),
    results: [...new Set(parts.map(({ table }) => table.caption))].map((title) => {
      const each = parts.filter(({ table }) => table.caption === title);
      const table = merged(each);
      return { title, parts: table ? [{ heading: null, table }] : each };
    }),
  };
}

export type SideBySideModel = ReturnType<typeof sideBySideModel>;
