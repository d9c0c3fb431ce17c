import type { LineKey, StatementKind } from '../keys';

export interface FormLine {
  /** Unique within its form. */
  code: string;
  label: { vi: string; en: string };
  parentCode: string | null;
  /** A parent is the sum of sign × child, on amounts as printed. Null for an "of which" line and for a last total. */
  sign: 1 | -1 | null;
  key: LineKey | null;
  /** The indentation of an annual report: 0 for top headings, grand totals and result lines. */
  depth: number;
  /** Printed in bold. */
  isSubtotal: boolean;
}

export type FormRow = readonly [
  code: string,
  parentCode: string | null,
  sign: 1 | -1 | null,
  key: LineKey | null,
  vi: string,
  en: string,
];

export type FormFamily = 'tt200' | 'tt99' | 'tt133' | 'qd15';

/** One statement of one statutory form. */
export interface Form {
  /** Like `tt200.balance`. */
  id: string;
  family: FormFamily;
  kind: StatementKind;
  /** In printed order. */
  lines: readonly FormLine[];
  byCode: ReadonlyMap<string, FormLine>;
  /** The lines that add up to each subtotal; "of which" lines are not among them. */
  terms: ReadonlyMap<string, readonly FormLine[]>;
}

export function defineForm(
  id: `${FormFamily}.${string}`,
  kind: StatementKind,
  rows: readonly FormRow[],
): Form {
  const parents = new Map(rows.map(([code, parentCode]) => [code, parentCode]));
  const summed = new Set(rows.filter(([, , sign]) => sign !== null).map(([, parentCode]) => parentCode));

  const ancestorCount = (code: string): number => {
    const parent = parents.get(code);
    return parent ? 1 + ancestorCount(parent) : 0;
  };

  const lines = rows.map(([code, parentCode, sign, key, vi, en]): FormLine => {
    const line = { code, label: { vi, en }, parentCode, sign, key };
    if (kind === 'balance') {
      const depth = Math.max(0, ancestorCount(code) - 1);
      // Some forms list liabilities or equity straight under their heading, with no groups between.
      const isGroup = code.endsWith('0') && (summed.has(code) || code < '300');
      return { ...line, depth, isSubtotal: depth === 0 || (depth === 1 && isGroup) };
    }
    const isSubtotal = summed.has(code);
    const isOfWhich = parentCode !== null && sign === null;
    return { ...line, depth: isSubtotal ? 0 : isOfWhich ? 2 : 1, isSubtotal };
  });

  const terms = new Map<string, FormLine[]>();
  for (const line of lines) {
    if (line.parentCode === null || line.sign === null) continue;
    terms.set(line.parentCode, [...(terms.get(line.parentCode) ?? []), line]);
  }
  const family = id.split('.')[0] as FormFamily;
  return { id, family, kind, lines, byCode: new Map(lines.map((line) => [line.code, line])), terms };
}
