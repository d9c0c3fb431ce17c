import { TT200, type Form, type FormLine } from '../../core/statements/forms';
import { lineFor } from '../../core/statements/forms/counterparts';
import { isPerShare, type LineKey, type StatementKind } from '../../core/statements/keys';
import { foldText } from '../../core/text';
import { groupBy } from '../group-by';
import type { TableColumn } from './columns';

export interface LineColumn extends TableColumn {
  form: Form;
  /** Null for a known line that Circular 200 lacks. */
  line: FormLine | null;
  key: LineKey | null;
  under: string | null;
  /** The lines that it accounts for: its own, or both taxes for their total. */
  covers: FormLine[];
  /** A vendor's line of the forms before 2015, which holds 0 ever since. */
  isObsolete: boolean;
}

const kindsOf = ({ meanings, kind }: TableColumn): StatementKind[] =>
  [...new Set(meanings.map(({ form }) => form.kind))].filter((each) => !kind || each === kind);

const isObsolete = ({ label }: TableColumn) => /\((truoc|before)( nam)? 201[45]\)/.test(foldText(label));

function kindOf(column: TableColumn, group: readonly TableColumn[]): StatementKind | undefined {
  const kinds = kindsOf(column);
  if (kinds.length < 2) return kinds[0];
  const at = group.indexOf(column);
  // Profit before tax and interest are the income statement's, and the cash flow's when they come again.
  if (!kinds.includes('balance')) {
    const isIncome = (other: TableColumn) =>
      kindsOf(other).includes('income') &&
      other.meanings.some(({ line }) => line && column.meanings.some((own) => own.line === line));
    return group.slice(0, at).some(isIncome) ? 'cashflow' : 'income';
  }
  const isSure = (other: TableColumn) => kindsOf(other).length === 1;
  const around = [group.slice(0, at).findLast(isSure), group.slice(at + 1).find(isSure)];
  const [kind, ...others] = new Set(around.flatMap((other) => (other ? kindsOf(other) : [])));
  return others.length === 0 && kinds.includes(kind!) ? kind : undefined;
}

const linesOn = (form: Form, { meanings }: TableColumn) =>
  meanings.flatMap((meaning) => (meaning.form === form && meaning.line ? [meaning.line] : []));

const isWithin = (form: Form, line: FormLine, outer: FormLine): boolean =>
  line === outer || (line.parentCode !== null && isWithin(form, form.byCode.get(line.parentCode)!, outer));

/** Columns have no sections to tell apart the lines that share a label, so only what is safe in any order is taken. */
function chooseLine(form: Form, free: readonly FormLine[]): FormLine | undefined {
  if (free.length < 2) return free[0];
  const netRevenue = free.find(({ key }) => key === 'netRevenue');
  if (form.kind !== 'balance') return netRevenue;
  const outermost = free.find((outer) => free.every((line) => isWithin(form, line, outer)));
  // A bare "Phải trả người bán" is the short-term one.
  const [keyed, ...others] = free.filter(({ key }) => key);
  const isShortTerm = ['100', '310'].some((code) => keyed && isWithin(form, keyed, form.byCode.get(code)!));
  return outermost ?? (others.length === 0 && isShortTerm ? keyed : undefined);
}

function tie(form: Form, columns: readonly TableColumn[]): LineColumn[] {
  const taken = new Set(
    columns.flatMap((column) =>
      linesOn(form, column).length === 1 && !isObsolete(column) ? linesOn(form, column) : [],
    ),
  );
  return columns.flatMap((column): LineColumn | [] => {
    const base = { ...column, form, isObsolete: isObsolete(column), under: null };
    const named = linesOn(form, column);
    const free = named.filter((each) => !taken.has(each));
    const line = named.length === 1 ? named[0] : chooseLine(form, free);
    if (line) {
      taken.add(line);
      // A screener rounds earnings per share away when it states them in its own unit.
      const isScaled = isPerShare(line.key) && (column.unit?.unit ?? '1') !== '1';
      return isScaled ? [] : { ...base, line, key: line.key, covers: [line] };
    }
    const extra = column.meanings.find((meaning) => meaning.form === form)?.extra;
    if (!extra || named.length > 0) return [];
    const covers = (extra.standsInFor ?? []).flatMap((concept) => lineFor(form, concept) ?? []);
    if (covers[0])
      return covers.some((each) => taken.has(each))
        ? []
        : { ...base, line: covers[0], key: covers[0].key, covers };
    return {
      ...base,
      line: null,
      key: extra.key ?? null,
      covers,
      under: lineFor(form, extra.under ?? '')?.code ?? null,
    };
  });
}

function formOf(kind: StatementKind, columns: readonly TableColumn[]): Form {
  if (kind !== 'cashflow') return TT200[kind];
  const known = (form: Form) => columns.filter((column) => linesOn(form, column).length > 0).length;
  return known(TT200.direct) > known(TT200.indirect) ? TT200.direct : TT200.indirect;
}

/** The columns of one statement of one period and scope. */
export interface StatementColumns extends Pick<TableColumn, 'when' | 'scope'> {
  form: Form;
  columns: LineColumn[];
  /** The lines for which the table has a column. Of the others it says nothing, so they are not nil. */
  covered: ReadonlySet<FormLine>;
}

/** Ties the columns to the lines of Circular 200, on which the vendors' own wording rests. */
export function statementColumnsOf(all: readonly TableColumn[]): StatementColumns[] {
  const lines = all.filter(({ meanings }) => meanings.length > 0);
  const groups = groupBy(lines, ({ when, scope }) => JSON.stringify([Object.entries(when).sort(), scope]));
  return [...groups.values()].flatMap((group) =>
    [...groupBy(group, (column) => kindOf(column, group))].flatMap(([kind, ofKind]) => {
      if (!kind) return [];
      const form = formOf(kind, ofKind);
      const order = ({ line }: LineColumn) => (line ? form.lines.indexOf(line) : form.lines.length);
      const columns = tie(form, ofKind).sort((a, b) => order(a) - order(b));
      const covered = new Set(columns.flatMap(({ covers }) => covers));
      const { when, scope } = group[0]!;
      return columns.length > 0 ? { form, when, scope, columns, covered } : [];
    }),
  );
}
