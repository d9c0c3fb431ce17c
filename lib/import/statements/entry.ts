import type { Decimal } from '../../core/decimal';
import type { Figures } from '../../core/statements/checks';
import type { Form, FormLine } from '../../core/statements/forms';
import type { LineKey } from '../../core/statements/keys';
import type { PeriodId } from '../../core/statements/periods';
import type { CellSource, Origin, Scenario, Scope } from '../../core/statements/statement';
import type { Place } from '../draft';

/** A filed line while it is being settled. */
export interface Entry {
  code: string | null;
  label: string;
  line: FormLine | null;
  key: LineKey | null;
  /** For an entry that is no line of the form, the subtotal that it may be part of. */
  under: string | null;
  /** A total or a part of expenses that the form lacks. */
  isExpenseTotal: boolean;
  /** In dong. */
  amount: Decimal;
  source: CellSource | null;
  /** As the file, or the user's correction, prints it: unscaled and with its own sign. */
  printed?: Decimal;
  isCorrected?: true;
  isEstimate?: true;
  /** A subtotal that was derived from its lines, so that checking it against them shows nothing. */
  isSum?: true;
  /** What the user said of its row's sign. */
  givenSign?: 'flip' | 'keep';
}

/** One column of a statement while it is being settled. */
export interface WorkingStatement {
  form: Form;
  period: PeriodId;
  scenario: Scenario;
  scope: Scope | null;
  origin?: Origin;
  file: string;
  /** Its column's heading. */
  column: Place;
  /** The last digit that the file shows, in dong. */
  step: Decimal;
  entries: Entry[];
}

export function figuresOf({
  form,
  entries,
  step,
}: Pick<WorkingStatement, 'form' | 'entries' | 'step'>): Figures & { amounts: Map<string, Decimal> } {
  const amounts = new Map<string, Decimal>();
  const extras = new Map<string, Decimal[]>();
  for (const { line, under, amount } of entries) {
    if (line) amounts.set(line.code, amounts.get(line.code)?.plus(amount) ?? amount);
    else if (under !== null) {
      if (!extras.has(under)) extras.set(under, []);
      extras.get(under)!.push(amount);
    }
  }
  return { form, amounts, extras, step };
}

export const entryOf = ({ entries }: WorkingStatement, key: LineKey): Entry | undefined =>
  entries.find((entry) => entry.line?.key === key);

/** Where a warning about an entry points. */
export const whereIs = ({ form, period, file }: WorkingStatement, entry: Entry | undefined) => ({
  place: entry?.source ?? { file },
  kind: form.kind,
  period,
});
