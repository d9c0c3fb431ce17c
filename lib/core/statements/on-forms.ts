import { TT200, type FormLine } from './forms';
import type { Lines } from './keys';
import type { FiledLine, Statement } from './statement';

export const asLine = ({ code, label, key }: FormLine, amount = '0'): FiledLine => ({
  code,
  formCode: code,
  label: label.vi,
  key,
  amount,
  source: null,
});

/** Figures that come from no file, set out on the forms of Circular 200, which have every key. */
export function statementsOnForms(figures: Lines): Statement[] {
  const periods = new Set(Object.values(figures).flatMap(Object.keys));
  const statements = [TT200.balance, TT200.income, TT200.indirect].flatMap(({ id: form, kind, lines }) =>
    [...periods].map((period) => ({
      kind,
      form,
      period,
      lines: lines.flatMap((line) => {
        const amount = line.key && figures[line.key]?.[period];
        return amount ? asLine(line, amount) : [];
      }),
    })),
  );
  return statements.filter(({ lines }) => lines.length > 0);
}
