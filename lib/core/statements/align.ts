import { Decimal } from '../decimal';
import { foldToWords } from '../text';
import { FORMS, formLine } from './forms';
import { conceptOf, lineOfKey, type Concept } from './forms/counterparts';
import type { PeriodId } from './periods';
import type { FiledLine, Statement } from './statement';

/** One line across periods. `line` and `form` are those of the first statement that has it. */
export interface AlignedRow {
  line: FiledLine;
  form: string;
  amounts: Map<PeriodId, Decimal>;
  /** Where it stands among each statement's lines. */
  positions: Map<PeriodId, number>;
  /** The periods in which the file lacks the line and it was derived. */
  derivedIn: Set<PeriodId>;
  /** The periods in which it is an estimate, and those in which the user corrected it. */
  estimatedIn: Set<PeriodId>;
  correctedIn: Set<PeriodId>;
}

const wordsOf = (label: string) => foldToWords(label).replace(/^(\d+|[a-e]|[ivx]+) /, '');

/** By kind and label. A line that one form lacks may be a line of the form of another year. */
const CONCEPTS_BY_LABEL = new Map<string, Set<Concept>>();
for (const { kind, lines } of FORMS) {
  for (const line of lines) {
    const name = `${kind} ${wordsOf(line.label.vi)}`;
    CONCEPTS_BY_LABEL.set(name, (CONCEPTS_BY_LABEL.get(name) ?? new Set<Concept>()).add(conceptOf(line)));
  }
}

/** What a line is on any form; undefined for one that no form has. */
function conceptIn({ kind, form }: Statement, line: FiledLine): Concept | undefined {
  if (line.formCode !== null) {
    const known = formLine(form, line.formCode);
    return known ? conceptOf(known) : `${form} ${line.formCode}`;
  }
  const named = [...(CONCEPTS_BY_LABEL.get(`${kind} ${wordsOf(line.label)}`) ?? [])];
  if (named.length === 1) return named[0];
  return line.key ? conceptOf(lineOfKey(line.key)) : undefined;
}

/** Of two rows for one line, such as a filed total and its restatement, the one that is analysed stands for it. */
const standingOf = ({ key, formCode }: FiledLine) => (key ? 2 : 0) + (formCode ? 1 : 0);

function conceptsIn(statement: Statement): (Concept | undefined)[] {
  const concepts = statement.lines.map((line) => conceptIn(statement, line));
  const holders = new Map<Concept | undefined, FiledLine>();
  statement.lines.forEach((line, at) => {
    const holder = holders.get(concepts[at]);
    if (!holder || standingOf(line) > standingOf(holder)) holders.set(concepts[at], line);
  });
  return concepts.map((concept, at) => (holders.get(concept) === statement.lines[at] ? concept : undefined));
}

/** The labels that some statement gives to several lines of no form. */
function repeatedLabels(statements: readonly Statement[]): Set<string> {
  const repeated = new Set<string>();
  for (const statement of statements) {
    const concepts = conceptsIn(statement);
    const seen = new Set<string>();
    for (const { label } of statement.lines.filter((_, at) => !concepts[at])) {
      (seen.has(wordsOf(label)) ? repeated : seen).add(wordsOf(label));
    }
  }
  return repeated;
}

/** Blank cells are left out of a statement, so position alone would put a figure beside its namesake's label. */
function identify(statement: Statement, repeated: ReadonlySet<string>): string[] {
  const seen = new Map<string, number>();
  let section = '';
  return conceptsIn(statement).map((concept, at) => {
    if (concept) return (section = concept);
    const words = wordsOf(statement.lines[at]!.label);
    const name = repeated.has(words) ? `${words} in ${section}` : words;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return `${name} #${seen.get(name)}`;
  });
}

/** Puts statements of one kind side by side, on any forms. A line that only a later one has follows its neighbour. */
export function alignStatements(statements: readonly Statement[]): AlignedRow[] {
  const order: AlignedRow[] = [];
  const rows = new Map<string, AlignedRow>();
  const repeated = repeatedLabels(statements);
  for (const statement of statements) {
    const identities = identify(statement, repeated);
    let previous: AlignedRow | undefined;
    statement.lines.forEach((line, position) => {
      let row = rows.get(identities[position]!);
      if (!row) {
        row = {
          line,
          form: statement.form,
          amounts: new Map(),
          positions: new Map(),
          derivedIn: new Set(),
          estimatedIn: new Set(),
          correctedIn: new Set(),
        };
        rows.set(identities[position]!, row);
        order.splice(previous ? order.lastIndexOf(previous) + 1 : 0, 0, row);
      }
      row.amounts.set(statement.period, new Decimal(line.amount));
      row.positions.set(statement.period, position);
      if (!line.source) row.derivedIn.add(statement.period);
      if (line.isEstimate) row.estimatedIn.add(statement.period);
      if (line.isCorrected) row.correctedIn.add(statement.period);
      previous = row;
    });
  }
  return order;
}
