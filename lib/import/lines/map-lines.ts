import type { Form, FormLine } from '../../core/statements/forms';
import type { CodedRow } from './split-by-kind';
import type { ExtraLine } from './wording';

export interface MappedRow extends CodedRow {
  line: FormLine | null;
  /** Set for a known line that the form lacks. */
  extra: ExtraLine | null;
  /** For a row that is no line of the form, the subtotal under which it stands. */
  under: string | null;
  /** Its line comes from a remembered mapping. The review shows this. */
  isRemembered?: boolean;
}

/** A line with the subtotals above it, outermost first. */
function pathOf(form: Form, line: FormLine | undefined): FormLine[] {
  return line ? [...pathOf(form, form.byCode.get(line.parentCode ?? '')), line] : [];
}

function sharedDepth(a: readonly FormLine[], b: readonly FormLine[]): number {
  const parting = a.findIndex((line, at) => line !== b[at]);
  return parting < 0 ? a.length : parting;
}

/** Total assets, non-current assets, fixed assets: "Nguyên giá" means nothing further from its asset than that. */
const DEPTH_OF_AN_ASSET_CLASS = 3;

/** Of the lines that share a label, those nearest in the form to the line above. */
function withinSection(form: Form, candidates: readonly FormLine[], above: FormLine | undefined): FormLine[] {
  const here = pathOf(form, above);
  const depths = candidates.map((line) => sharedDepth(pathOf(form, line), here));
  const nearest = Math.max(...depths);
  const needsItsAsset = candidates.length > 2;
  if (needsItsAsset && nearest < DEPTH_OF_AN_ASSET_CLASS) return [];
  return candidates.filter((_, at) => depths[at] === nearest);
}

/** The subtotal to which an unknown line would add, going by the line above it. */
function sectionAfter(form: Form, above: FormLine | undefined): string | null {
  if (!above) return null;
  if (form.kind === 'balance') {
    return pathOf(form, above).findLast((line) => line.depth <= 1 && form.terms.has(line.code))?.code ?? null;
  }
  // In the other statements a subtotal follows its terms.
  return form.lines.slice(form.lines.indexOf(above) + 1).find((line) => line.isSubtotal)?.code ?? null;
}

export const linesNamedBy = (row: CodedRow, form: Form): FormLine[] =>
  row.meanings.flatMap((meaning) => (meaning.form === form && meaning.line ? [meaning.line] : []));

/** The line of a row that needs no context. The label outranks the code, since filers renumber. */
function certainLine(row: CodedRow, form: Form): FormLine | undefined {
  const named = linesNamedBy(row, form);
  return named.length === 1 ? named[0] : named.find((line) => line.code === row.code);
}

/** Ties each row to a line of the form, by its label within its section, or else by its code. */
export function mapLines(rows: readonly CodedRow[], form: Form): MappedRow[] {
  const filled = rows.filter((row) => row.role === 'figures');
  const taken = new Set(filled.map((row) => certainLine(row, form)?.code));
  let above: FormLine | undefined;

  function lineOf(row: CodedRow, extra: ExtraLine | undefined): FormLine | undefined {
    const certain = certainLine(row, form);
    if (certain) return certain;
    const free = (code: string | null | undefined) =>
      code && !taken.has(code) ? form.byCode.get(code) : undefined;
    const named = linesNamedBy(row, form);
    if (named.length > 0) {
      // A bare "Doanh thu" is net revenue, unless the statement has that line too, or deducts from it.
      const preferred = taken.has('02') ? named : named.toReversed();
      const nearest = form.kind === 'balance' ? withinSection(form, named, above) : preferred;
      return nearest.find(({ code }) => free(code)) ?? (named.length > 2 ? undefined : nearest[0]);
    }
    if (extra?.standsInFor?.every(free)) return free(extra.standsInFor[0]);
    return row.meanings.length === 0 ? free(row.code) : undefined;
  }

  return rows.map((row) => {
    const extra = row.meanings.find((meaning) => meaning.form === form && meaning.extra)?.extra;
    const line = lineOf(row, extra);
    if (!line)
      return {
        ...row,
        line: null,
        extra: extra ?? null,
        under: extra ? (extra.under ?? null) : sectionAfter(form, above),
      };
    if (row.role === 'figures') taken.add(line.code);
    above = line;
    return { ...row, line, extra: null, under: null };
  });
}
