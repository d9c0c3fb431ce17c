import { FORMS, type Form, type FormLine } from '../../core/statements/forms';
import { conceptOf, lineFor } from '../../core/statements/forms/counterparts';
import type { Context } from '../context';
import { placeOfRow } from '../places';
import type { Grid } from '../read/grid';
import { labelKey } from './label';
import { linesNamedBy, sectionAfter, type MappedRow } from './map-lines';

/**
 * What recognises each row in another file: its label, its section of a balance sheet unless the label names one
 * line anywhere, and which of its namesakes it is, so that setting a repeated row aside spares the first.
 */
function signaturesOf(rows: readonly MappedRow[], form: Form): string[] {
  const counts = new Map<string, number>();
  let above: FormLine | undefined;
  return rows.map((row) => {
    const needsSection = form.kind === 'balance' && linesNamedBy(row, form).length !== 1;
    const section = needsSection ? form.byCode.get(sectionAfter(form, above) ?? '') : undefined;
    above = row.line ?? above;
    const name = `${row.label ? labelKey(row.label.text) : row.code}|${section ? conceptOf(section) : ''}`;
    if (row.role === 'figures') counts.set(name, (counts.get(name) ?? 0) + 1);
    return `${name}|${counts.get(name)}`;
  });
}

/** A company's next file may be on another form. Null for "no line". */
function rememberedLine(signature: string, form: Form, context: Context): FormLine | null | undefined {
  for (const other of [form, ...FORMS.filter((each) => each.kind === form.kind && each !== form)]) {
    const mapping = context.remembered(other.id, signature);
    if (!mapping) continue;
    if (mapping.formCode === null) return null;
    const line = other.byCode.get(mapping.formCode);
    return line && lineFor(form, conceptOf(line));
  }
  return undefined;
}

/** Puts what users have said of rows, now or before, above the importer's own reading of them. */
export function applyCorrections(
  rows: readonly MappedRow[],
  form: Form,
  grid: Grid,
  context: Context,
): MappedRow[] {
  const signatures = signaturesOf(rows, form);
  const corrections = rows.map((row, at) => {
    if (row.role !== 'figures') return undefined;
    const [signature, place] = [signatures[at]!, placeOfRow(grid, row)];
    // A bare code is another line on every form, so only labels are remembered.
    const remembered = row.label ? rememberedLine(signature, form, context) : undefined;
    const answer = context.answer('line', place);
    const answered = answer === 'none' ? null : form.byCode.get(answer ?? '');
    if (answered === undefined) {
      if (answer !== undefined)
        context.warn('lineNotOnForm', { place, values: { code: answer, form: form.family } });
      return remembered === undefined ? undefined : { line: remembered, isRemembered: true };
    }
    if (row.label && answered !== (remembered === undefined ? row.line : remembered)) {
      context.learn({ form: form.id, signature, formCode: answered?.code ?? null });
    }
    return { line: answered, isRemembered: false };
  });

  const linesGiven = (isRemembered: boolean) =>
    new Set(
      corrections.flatMap((each) => (each?.line && each.isRemembered === isRemembered ? [each.line] : [])),
    );
  const [answered, remembered] = [linesGiven(false), linesGiven(true)];
  return rows.map((row, at): MappedRow => {
    const correction = corrections[at];
    const unmapped = {
      ...row,
      line: null,
      extra: null,
      under: row.line?.parentCode ?? row.under,
      basis: null,
    };
    if (!correction) return row.line && (answered.has(row.line) || remembered.has(row.line)) ? unmapped : row;
    const { line, isRemembered } = correction;
    return { ...unmapped, ...(line && { line, under: null }), basis: 'user', isRemembered };
  });
}
