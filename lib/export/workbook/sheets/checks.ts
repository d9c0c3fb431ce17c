import { sumOf, type Term } from '../../../core/explain/terms';
import type { Formula } from '../../../core/formula/tree';
import { formById } from '../../../core/statements/forms';
import { headingOf } from '../line-labels';
import { anyGiven, formula, formulaCell, onlyIf } from '../model/cells';
import { typedIn } from '../model/lines';
import type { Model } from '../model/model';
import type { InputRow, InputTable } from '../model/statements';
import { underHeading, type Sheet, type SheetRow } from './sheet';
import { columnsOf, namesOf } from './statements';

type Addend = { row: InputRow; sign: Term['sign'] };

/** The rows that add up to a line. A subtotal that no statement prints is replaced by its own. */
function addendsOf(table: InputTable, code: string | null): Addend[] {
  return (formById(table.form)?.terms.get(code ?? '') ?? []).flatMap((term) => {
    const rows = table.rows.filter(({ line }) => line.formCode === term.code);
    const addends =
      rows.length > 0 ? rows.map((row): Addend => ({ row, sign: 1 })) : addendsOf(table, term.code);
    return addends.map(({ row, sign }): Addend => ({ row, sign: sign === term.sign ? 1 : -1 }));
  });
}

function gapOf(total: InputRow, addends: Addend[], address: string): Formula {
  const parts = addends.map(({ row }) => typedIn(row, address));
  const terms = addends.map(({ sign }, at): Term => ({
    formula: formula`[${parts[at]!}]`,
    sign: sign > 0 ? -1 : 1,
  }));
  return onlyIf(sumOf([{ formula: typedIn(total, address), sign: 1 }, ...terms]), anyGiven(parts));
}

/** Totals are typed, so this is where a line that was changed without its total shows. */
export function checksSheet(model: Model): Sheet {
  const { t, locale } = model.view;
  const actual = model.tables.flatMap((table) => table.columns.filter(({ isPlan }) => !isPlan));
  const { addresses, columns } = columnsOf(model, actual);

  function rowsOf(table: InputTable): SheetRow[] {
    const cells = (total: InputRow, addends: Addend[]) =>
      addresses.map((address) =>
        total.keys.has(address)
          ? formulaCell('amount', model.inDong(gapOf(total, addends, address)), model.decimals)
          : undefined,
      );
    const totals = table.rows.flatMap((row): SheetRow[] => {
      const addends = addendsOf(table, row.line.formCode);
      return addends.length > 0 ? [{ ...headingOf(row, table, locale), cells: cells(row, addends) }] : [];
    });
    const [assets, resources] = ['totalAssets', 'totalResources'].map((key) =>
      table.rows.find(({ line }) => line.key === key),
    );
    if (assets && resources)
      totals.push({
        label: t('workbook.checks.balance'),
        isBold: true,
        cells: cells(assets, [{ row: resources, sign: 1 }]),
      });
    return totals.filter((row) => row.cells!.some(Boolean));
  }

  return {
    name: t('workbook.checks.sheet'),
    title: t('workbook.checks.title'),
    notes: [t('workbook.checks.note'), t('workbook.amountsIn', { unit: t('formats.scale.dong') })],
    codes: t('workbook.code'),
    amounts: 'gaps',
    columns,
    rows: model.tables.flatMap((table) => underHeading(namesOf(model, table).sheet, rowsOf(table))),
  };
}
