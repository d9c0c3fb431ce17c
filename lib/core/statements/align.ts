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

function identify({ form, lines }: Statement): string[] {
  const seen = new Map<string, number>();
  return lines.map(({ key, formCode, label }) => {
    const name = key ?? (formCode ? `${form} ${formCode}` : foldText(label));
    // A label can be printed twice; the second is matched with other periods' second.
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return `${name} ${seen.get(name)}`;
  });
}

/** Puts statements of one kind side by side. A line that only a later statement has follows its own neighbour. */
export function alignStatements(statements: readonly Statement[]): AlignedRow[] {
  const order: AlignedRow[] = [];
  const rows = new Map<string, AlignedRow>();
  for (const statement of statements) {
    const identities = identify(statement);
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
