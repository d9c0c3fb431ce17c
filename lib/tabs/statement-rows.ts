import { filedName } from '../core/analysis/definitions';
import { figuresAt, hasFiled } from '../core/analysis/derived-periods';
import type { PeriodFigures } from '../core/analysis/period-figures';
import type { Decimal } from '../core/decimal';
import { alignStatements, type AlignedRow } from '../core/statements/align';
import { withSharedBalances } from '../core/statements/assemble';
import { formLine } from '../core/statements/forms';
import { lineOfKey } from '../core/statements/forms/counterparts';
import { STATEMENT_KINDS, type StatementKind } from '../core/statements/keys';
import { isPerShareLine } from '../core/statements/per-share';
import type { PeriodId } from '../core/statements/periods';
import type { Statement } from '../core/statements/statement';
import type { View } from './view';

export type ReadFiled<Filed = Statement> = (ids: string[]) => Promise<ReadonlyMap<string, Filed>>;

/** A filed line across periods, under a name that formulas can use. */
export interface NamedRow extends AlignedRow {
  name: string;
  label: string;
  amountIn(figures: PeriodFigures): Decimal | null;
}

export function formLineOf({ line, form }: AlignedRow) {
  return line.formCode
    ? formLine(form, line.formCode)
    : line.key && !line.source
      ? lineOfKey(line.key)
      : undefined;
}

const rowName = (kind: StatementKind, period: PeriodId, position: number) =>
  `row.${kind}_${period.replace('-', '_')}_${position}`;

/** Lines up the statements. A row that is a whole keyed line goes by its key; any other is named after its place. */
export function nameRows(
  { analysis, figures, locale }: View,
  kind: StatementKind,
  statements: Statement[],
): NamedRow[] {
  return alignStatements(statements).map((row) => {
    const { line, amounts, positions } = row;
    const { key } = line;
    const known = formLineOf(row);
    // Vietnamese readers get the file's own words.
    const label = known && (locale !== 'vi' || !line.source) ? known.label[locale] : line.label;
    const isWhole = ({ period }: Statement) =>
      String(analysis.get(period)?.filed.get(key!)) === String(amounts.get(period));
    const names = [...positions].map(([period, position]) => rowName(kind, period, position));
    const own = {
      label,
      unit: isPerShareLine(line, row.form) ? ('dong' as const) : ('amount' as const),
      row: { kind, amounts, positions },
    };
    for (const name of names) if (!figures.books.own.has(name)) figures.books.own.set(name, own);
    if (key && statements.every(isWhole))
      return { ...row, label, name: filedName(key), amountIn: ({ lines }) => lines.get(key) ?? null };
    return { ...row, label, name: names[0]!, amountIn: (each) => each.number(names[0]!) };
  });
}

export const hasStatement = (figures: PeriodFigures, kind: StatementKind): boolean =>
  hasFiled(figures, kind) || kind in figures.madeFrom;

/** Every line of the statements behind these periods, in their order. */
export async function readRows(
  view: View,
  kind: StatementKind,
  periods: PeriodFigures[],
  readFiled: ReadFiled,
): Promise<NamedRow[]> {
  const ids = new Set(
    periods.flatMap((each) => each.madeFrom[kind]?.map(({ figures }) => figures.id) ?? each.id),
  );
  const all = withSharedBalances(view.dossier.statements).filter((each) => each.kind === kind);
  const wanted = [...ids].flatMap((id) => all.find(({ period }) => period === id) ?? []);
  const filed = await readFiled(wanted.map(({ id }) => id));
  // The filed ones come first, so that rows keep the company's own labels and codes.
  const forecast = view.dossier.forecast?.statements.filter(
    (each) => each.kind === kind && ids.has(each.period),
  );
  return nameRows(view, kind, [
    ...wanted.map(({ id, period }) => ({ ...filed.get(id)!, period })),
    ...(forecast ?? []),
  ]);
}

/** Makes the rows that these references name known to the analysis, in every period that a trace may show. */
export async function nameRowsIn(view: View, references: string[], readFiled: ReadFiled): Promise<void> {
  const { books } = view.figures;
  for (const kind of STATEMENT_KINDS) {
    const addresses = references.flatMap((reference) => {
      const home = new RegExp(`^row\\.${kind}_(\\d{4}(?:_[A-Z]*\\d+)?)_\\d+\\b`).exec(reference)?.[1];
      return home ? [home.replace('_', '-'), ...reference.split('~')] : [];
    });
    const named = [...new Set(addresses)].flatMap((address) => figuresAt(books, address) ?? []);
    const periods = named.flatMap((each) => [each, each.base ?? each, each.priorYear ?? each]);
    if (periods.length > 0) await readRows(view, kind, periods, readFiled);
  }
}
