import { TT133, type Form, type FormLine } from '../../core/statements/forms';
import { conceptOf, lineFor } from '../../core/statements/forms/counterparts';
import { sharedWords } from './likeness';
import type { CodedRow } from './split-by-kind';
import { rivalsOf } from './vocabulary';
import type { ExtraLine } from './wording';

export interface MappedRow extends CodedRow {
  line: FormLine | null;
  /** Set for a known line that the form lacks. */
  extra: ExtraLine | null;
  /** For a row that is no line of the form, the subtotal under which it stands. */
  under: string | null;
  /** What tied it to its line: a label that names that line alone, the code alone, its place, or the user. */
  basis: 'label' | 'code' | 'place' | 'user' | null;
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
const depthOfAnAssetClass = (form: Form) => (form === TT133.balanceA ? 2 : 3);

const needsItsAsset = ({ label }: FormLine) => /^(Cost|Accumulated depreciation)$/.test(label.en);

/** Of the lines that share a label, those nearest in the form to the line above. */
function withinSection(form: Form, candidates: readonly FormLine[], above: FormLine | undefined): FormLine[] {
  const here = pathOf(form, above);
  const depths = candidates.map((line) => sharedDepth(pathOf(form, line), here));
  const nearest = Math.max(...depths);
  if (candidates.every(needsItsAsset) && nearest < depthOfAnAssetClass(form)) return [];
  return candidates.filter((_, at) => depths[at] === nearest);
}

/** The subtotal to which an unknown line would add, going by the line above it. */
export function sectionAfter(form: Form, above: FormLine | undefined): string | null {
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
  const agreed = named.find((line) => line.code === row.code);
  return agreed ?? (named.length === 1 && !row.isMisspelt ? named[0] : undefined);
}

/** A label must be this much more like another form's line of its code to be read as that one. */
const CLEARLY_MORE_ALIKE = 0.25;

/** An unknown label goes by its code, which a filer may have kept from the form that they used before. */
function lineByCode({ code, label }: CodedRow, form: Form): FormLine | undefined {
  const own = form.byCode.get(code ?? '');
  if (code === null || !label) return own;
  const likeness = (line?: FormLine) =>
    line ? Math.max(...Object.values(line.label).map((text) => sharedWords(label.text, text))) : 0;
  const bar = Math.max(0.5, likeness(own) + CLEARLY_MORE_ALIKE);
  const [likest] = rivalsOf(form)
    .flatMap((other) => other.byCode.get(code) ?? [])
    .filter((line) => likeness(line) >= bar)
    .sort((a, b) => likeness(b) - likeness(a));
  return likest ? lineFor(form, conceptOf(likest)) : own;
}

/** With more renumbered lines than this share, the numbering is the filer's own and a code alone says nothing. */
const MAX_RENUMBERED_SHARE = 0.25;

function hasOwnNumbering(rows: readonly CodedRow[], certain: readonly (FormLine | undefined)[]): boolean {
  const agreements = rows.flatMap(({ code }, at) =>
    code !== null && certain[at] ? [certain[at].code === code] : [],
  );
  const renumbered = agreements.filter((agrees) => !agrees).length;
  return renumbered > 2 && renumbered > agreements.length * MAX_RENUMBERED_SHARE;
}

/** Ties each row to a line of the form, by its label within its section, or else by its code. */
export function mapLines(rows: readonly CodedRow[], form: Form): MappedRow[] {
  const certain = rows.map((row) => certainLine(row, form));
  const filled = rows.flatMap((row, at) =>
    row.role === 'figures' && certain[at] ? [{ row, line: certain[at] }] : [],
  );
  const named = new Set(filled.map(({ line }) => line));
  const confirmed = new Set(filled.flatMap(({ row, line }) => (row.code === line.code ? [line] : [])));
  const trustsCodes = !hasOwnNumbering(rows, certain);
  const passed = new Set<FormLine>();
  const isFree = (line: FormLine | undefined) => line !== undefined && !named.has(line) && !passed.has(line);
  let above: FormLine | undefined;

  function byPlace(candidates: readonly FormLine[]): FormLine | undefined {
    // A bare "Doanh thu" is net revenue, unless the statement has that line too, or deducts from it.
    const isGross = candidates[0]!.key === 'grossRevenue' && !isFree(form.byCode.get('02'));
    const inOrder = isGross ? candidates : candidates.toReversed();
    const nearest = form.kind === 'balance' ? withinSection(form, candidates, above) : inOrder;
    const repeated = nearest.find((line) => !named.has(line)) ?? nearest[0];
    return nearest.find(isFree) ?? (candidates.every(needsItsAsset) ? undefined : repeated);
  }

  function tie(
    row: CodedRow,
    line: FormLine | undefined,
    extra?: ExtraLine,
  ): [FormLine?, MappedRow['basis']?] {
    const coded = trustsCodes ? form.byCode.get(row.code ?? '') : undefined;
    if (line) {
      // A label copied from the row that truly has it, such as "ngắn hạn" among the long-term debts.
      const isCopied = row.code !== line.code && confirmed.has(line) && isFree(coded);
      if (isCopied && sharedWords(line.label.vi, coded!.label.vi) >= 0.5) return [coded, 'code'];
      return extra && passed.has(line) ? [] : [line, 'label'];
    }
    const candidates = linesNamedBy(row, form);
    if (candidates.length > 0) {
      const placed = byPlace(candidates);
      return row.isMisspelt && !isFree(placed) ? [] : [placed, 'place'];
    }
    const summed = extra?.standsInFor?.flatMap((concept) => lineFor(form, concept) ?? []);
    if (coded && summed?.includes(coded) && isFree(coded)) return [coded, 'place'];
    if (summed?.every(isFree)) return [summed[0], 'place'];
    if (!trustsCodes || row.meanings.some((meaning) => meaning.form.kind === form.kind)) return [];
    const byCode = lineByCode(row, form);
    return isFree(byCode) ? [byCode, 'code'] : [];
  }

  return rows.map((row, at) => {
    const extra = row.meanings.find((meaning) => meaning.form === form && meaning.extra)?.extra;
    const [line, basis = null] = tie(row, certain[at], extra);
    if (!line) {
      const under = extra ? (lineFor(form, extra.under ?? '')?.code ?? null) : sectionAfter(form, above);
      return { ...row, line: null, extra: extra ?? null, under, basis: null };
    }
    if (row.role === 'figures') passed.add(line);
    above = line;
    return { ...row, line, extra: null, under: null, basis };
  });
}
