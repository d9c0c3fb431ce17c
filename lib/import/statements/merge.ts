import { Decimal } from '../../core/decimal';
import { refuse } from '../refusal';
import { whereIs, type Entry, type WorkingStatement } from './entry';

/** The same statement twice, or its two halves, make one. Two figures for one line are for the user to choose between. */
function combine(first: WorkingStatement, second: WorkingStatement): WorkingStatement {
  const [fuller, other] = second.entries.length > first.entries.length ? [second, first] : [first, second];
  const isSameForm = fuller.form === other.form;
  const identity = ({ line, key, label }: Entry) => (isSameForm ? (line?.code ?? label) : key);
  const known = new Map(fuller.entries.map((entry) => [identity(entry), entry]));
  const step = Decimal.max(fuller.step, other.step);
  const rounding = fuller.step.eq(other.step) ? 0 : step;

  const added: Entry[] = [];
  for (const entry of other.entries) {
    const rival = identity(entry) === null ? undefined : known.get(identity(entry));
    if (!rival) {
      if (isSameForm) added.push(entry);
    } else if (entry.line && entry.amount.minus(rival.amount).abs().gt(rounding)) {
      const { file, cell } = rival.source ?? { file: fuller.file, cell: '' };
      refuse('conflictingFigures', {
        ...whereIs(other, entry),
        values: {
          label: entry.label,
          otherPlace: [file, rival.source?.sheet, cell].filter(Boolean).join(', '),
        },
        amounts: { amount: entry.amount.toFixed(), other: rival.amount.toFixed() },
      });
    }
  }
  const entries = fuller === first ? [...fuller.entries, ...added] : [...added, ...fuller.entries];
  return { ...fuller, scope: fuller.scope ?? other.scope, step, entries };
}

/** At most one statement for each kind, period and scenario. */
export function mergeStatements(statements: readonly WorkingStatement[]): WorkingStatement[] {
  const merged = new Map<string, WorkingStatement>();
  for (const statement of statements) {
    const id = `${statement.form.kind} ${statement.period} ${statement.scenario}`;
    const earlier = merged.get(id);
    merged.set(id, earlier ? combine(earlier, statement) : statement);
  }
  return [...merged.values()];
}
