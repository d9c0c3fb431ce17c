import { formLine, type FormLine } from '../../core/statements/forms';
import { lineOfKey } from '../../core/statements/forms/counterparts';
import { foldText } from '../../core/text';
import type { Locale } from '../../i18n/locales';
import { meaningsOf } from '../../import/lines/vocabulary';
import { unitStatedIn } from '../../import/tables/unit-words';
import type { InputRow, InputTable } from './model/statements';

export function formLineOf({ line }: InputRow, { form }: InputTable): FormLine | undefined {
  if (line.formCode) return formLine(form, line.formCode);
  return line.key && !line.source ? lineOfKey(line.key) : undefined;
}

/** A unit in a label was that of the original file, and another import would scale the row by it. */
const withoutUnit = (label: string) =>
  unitStatedIn(foldText(label)) ? label.replace(/\s*[([][^()[\]]*[)\]]\s*$|(, | - )[^,-]*$/, '') : label;

/** The file's own words where they name the line, since an import goes by labels first; otherwise the form's. */
export function labelOf(row: InputRow, table: InputTable, locale: Locale): string {
  const known = formLineOf(row, table);
  const own = withoutUnit(row.line.label);
  if (!known) return own;
  return locale === 'vi' && meaningsOf(own).some(({ line }) => line === known) ? own : known.label[locale];
}

/** How a line is headed and set, on whichever sheet it stands. */
export function headingOf(row: InputRow, table: InputTable, locale: Locale) {
  const known = formLineOf(row, table);
  return {
    label: labelOf(row, table, locale),
    code: row.line.formCode ?? row.line.code ?? undefined,
    depth: known?.depth ?? 2,
    isBold: known?.isSubtotal ?? false,
  };
}
