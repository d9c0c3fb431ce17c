import { Decimal } from '../decimal';
import { foldText } from '../text';
import type { PeriodId } from './periods';
import type { FiledLine, Statement } from './statement';

/** One line across periods. `line` and `form` are those of the first statement that has it. */
export interface AlignedRow {
  line: FiledLine;
  form: string;
  amounts: Map<PeriodId, Decimal>;
  /** The periods in which the file lacks the line and it was derived. */
  derivedIn: Set<PeriodId>;
}

const nameOf = ({ key, formCode, label }: FiledLine, form: string) =>
  key ?? (formCode ? `${form} ${formCode}` : foldText(label));

/** The names that some statement gives to several lines: a shared key, or a label printed twice. */
function repeatedNames(statements: readonly Statement[]): Set<string> {
  return new Set(
    statements.flatMap(({ form, lines }) =>
      lines.map((line) => nameOf(line, form)).filter((name, at, names) => names.indexOf(name) < at),
    ),
  );
}

/** Blank cells are left out of a statement, so position alone would put a figure beside its namesake's label. */
function identify({ form, lines }: Statement, repeated: ReadonlySet<string>): string[] {
  const seen = new Map<string, number>();
  let section = '';
  return lines.map((line) => {
    let name = nameOf(line, form);
    const isMapped = line.key !== null || line.formCode !== null;
    if (repeated.has(name)) name += isMapped ? ` ${line.formCode} ${foldText(line.label)}` : ` ${section}`;
    if (isMapped) section = name;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return `${name} ${seen.get(name)}`;
  });
}

/** Puts statements of one kind side by side. A line that only a later statement has follows its own neighbour. */
export function alignStatements(statements: readonly Statement[]): AlignedRow[] {
  const order: AlignedRow[] = [];
  const rows = new Map<string, AlignedRow>();
  const repeated = repeatedNames(statements);
  for (const statement of statements) {
    const identities = identify(statement, repeated);
    let previous: AlignedRow | undefined;
    statement.lines.forEach((line, position) => {
      let row = rows.get(identities[position]!);
      if (!row) {
        row = { line, form: statement.form, amounts: new Map(), derivedIn: new Set() };
        rows.set(identities[position]!, row);
        order.splice(previous ? order.lastIndexOf(previous) + 1 : 0, 0, row);
      }
      row.amounts.set(statement.period, new Decimal(line.amount));
      if (!line.source) row.derivedIn.add(statement.period);
      previous = row;
    });
  }
  return order;
}
