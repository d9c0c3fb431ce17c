import { Decimal, sum } from '../../core/decimal';
import type { Form, FormLine } from '../../core/statements/forms';

/** Gives a whole number from 0 up to, but not including, `limit`. */
export type Random = (limit: number) => number;

/** One statement of a made-up company: its lines, and for each column their amounts as printed. */
export interface MadeStatement {
  form: Form;
  lines: FormLine[];
  columns: Map<string, Decimal>[];
}

const DEDUCTED = /^(dự phòng (?!phải trả|trợ cấp)|giá trị (hao mòn|khấu hao)|cổ phiếu (quỹ|mua lại))/i;
const PAID = /^(tiền (chi|trả)|cổ tức, lợi nhuận)|đã (trả|nộp)$/i;

function amountsOf(form: Form, lines: readonly FormLine[], digits: number, random: Random) {
  const amounts = new Map<string, Decimal>();
  const some = (length: number) =>
    new Decimal(`${1 + random(9)}${Array.from({ length: length - 1 }, () => random(10)).join('')}`);

  function amountOf(line: FormLine): Decimal {
    const terms = form.terms.get(line.code)?.filter((term) => lines.includes(term));
    if (terms) return sum(terms.map((term) => amountOf(term).times(term.sign!)));
    if (!amounts.has(line.code)) {
      const isNegative = (form.kind === 'balance' ? DEDUCTED : PAID).test(line.label.vi);
      const length = line.key?.endsWith('Eps') ? 4 : digits - 1 - random(3) - Number(isNegative);
      amounts.set(line.code, some(length).times(isNegative ? -1 : 1));
    }
    return amounts.get(line.code)!;
  }
  const keyed = (key: FormLine['key']) => lines.findLast((line) => line.key === key);
  const plug = (line: FormLine | undefined, gap: () => Decimal) => {
    if (line) amounts.set(line.code, amountOf(line).plus(gap()));
  };
  const gapOf = (a: FormLine['key'], b: FormLine['key']) => amountOf(keyed(a)!).minus(amountOf(keyed(b)!));
  const earnings = keyed('retainedEarnings');
  plug(form.terms.get(earnings?.code ?? '')?.at(-1) ?? earnings, () =>
    gapOf('totalAssets', 'totalResources'),
  );
  plug(keyed('netProfitParent'), () =>
    gapOf('netProfit', 'netProfitParent').minus(amountOf(keyed('netProfitNonControlling')!)),
  );
  return new Map(lines.map((line) => [line.code, amountOf(line)]));
}

/** A statement that adds up, with amounts of up to `digits` digits. A sparse one leaves out some of its details. */
export function makeStatement(
  form: Form,
  shape: { columns: number; digits: number; isSparse: boolean },
  random: Random,
): MadeStatement {
  const isDetail = (line: FormLine) =>
    line.key === null &&
    line !== form.lines[0] &&
    !form.terms.has(line.code) &&
    form.terms.get(line.parentCode ?? '')?.at(-1) !== line;
  const lines = form.lines.filter((line) => !(shape.isSparse && isDetail(line) && random(3) === 0));
  const columns = Array.from({ length: shape.columns }, () => amountsOf(form, lines, shape.digits, random));
  return { form, lines, columns };
}
