import { HIGHEST_LOAN_RATE } from '../analysis/unlisted-borrowings';
import { Decimal, isAboveZero, ratio, ZERO } from '../decimal';
import { orZero, STANDARD_LOAN_RATE, type PastYear } from './history';
import { atLeastZero, lesser } from './numbers';
import { medianWithin, nil, observe, shareOfRevenue, shown, type Default } from './observations';
import { termLoansOf, type Start } from './start';

const LOAN_RATE = { lowest: '0.03', highest: HIGHEST_LOAN_RATE, standard: STANDARD_LOAN_RATE };
const HIGHEST_DEPOSIT_RATE = '0.05';
const TERM_YEARS = { standard: 5, shortest: 2, longest: 10 };

export const standard = (value: string | number): Default => ({
  value: new Decimal(value),
  origin: { kind: 'standard' },
});

export const standardTerm = standard(TERM_YEARS.standard);

function averageOf(past: PastYear, before: PastYear | undefined, ...names: string[]): Decimal | null {
  const closing = past.sheet && orZero(past.sheet, ...names);
  return closing && before?.sheet ? closing.plus(orZero(before.sheet, ...names)).div(2) : closing;
}

const depositsOf = (past: PastYear, before: PastYear | undefined) =>
  averageOf(past, before, 'cashAndEquivalents', 'shortTermInvestments');

export function loanRateDefault({ history, last }: Start): Default {
  const set = last.figures.number('costOfDebt');
  if (set) return { value: set, origin: { kind: 'setting' } };
  const observed = observe(history, (past, before) =>
    ratio(past.interest, averageOf(past, before, 'borrowings')),
  );
  return medianWithin(observed, LOAN_RATE.lowest, LOAN_RATE.highest) ?? standard(LOAN_RATE.standard);
}

/** Financial income beyond what deposits can earn is taken to be gains that will not recur. */
export function depositRateDefault({ history }: Start): Default {
  const observed = observe(history, (past, before) =>
    ratio(past.figures.number('financialIncome'), depositsOf(past, before)),
  );
  return medianWithin(observed, '0', HIGHEST_DEPOSIT_RATE) ?? nil('noHistory');
}

/** Exchange losses and the like, net of the financial income that the deposit rate leaves out. */
export function otherFinancialCostDefault({ history, last, trade }: Start): Default {
  if (trade.revenue.isZero()) return nil('noRevenue');
  const observed = observe(history, (past, before) => {
    const depositIncome = (depositsOf(past, before) ?? ZERO).times(HIGHEST_DEPOSIT_RATE);
    const gains = atLeastZero(orZero(past.figures, 'financialIncome').minus(depositIncome));
    const costs = past.figures.number('financialExpenses')?.minus(past.interest ?? ZERO);
    return shareOfRevenue(costs?.minus(gains), past, last);
  });
  return medianWithin(observed, '0') ?? nil('noHistory');
}

/** The yearly instalment on the term loans of the starting sheet. */
export function instalmentDefault({ history, last, sheet }: Start): Default {
  const owed = termLoansOf(sheet.lines);
  if (owed.isZero()) return nil('none');
  const over = (years: number) => owed.div(years).ceil();
  const due = last.figures.number('principalDue');
  if (due && isAboveZero(due)) {
    const known = medianWithin({ years: [last.id], values: [due] }, shown(over(TERM_YEARS.longest)))!;
    return { ...known, origin: { ...known.origin, kind: 'principalDue' } };
  }
  const falls = observe(history, (past, before) =>
    past.balances && before?.balances ? termLoansOf(before.balances).minus(termLoansOf(past.balances)) : null,
  );
  // A year in which the loans grew hides what was repaid in it.
  if (falls.values.length === 0 || !falls.values.every(isAboveZero))
    return { value: over(TERM_YEARS.standard), origin: { kind: 'evenRepayment' } };
  const usual = medianWithin(falls, shown(over(TERM_YEARS.longest)), shown(over(TERM_YEARS.shortest)))!;
  return { ...usual, origin: { ...usual.origin, kind: 'pastRepayments' } };
}

export function minimumCashDefault({ history, trade }: Start): Default {
  const { years, values } = observe(history, ({ sheet }) => sheet?.number('cashAndEquivalents'));
  if (values.length === 0) return nil('noHistory');
  const lowest = atLeastZero(Decimal.min(...values));
  const value = lesser(lowest, trade.revenue.div(12));
  const bound = value.eq(lowest) ? {} : { bound: shown(value) };
  return { value, origin: { kind: 'lowestCash', years, observed: shown(lowest), ...bound } };
}

export function payoutDefault({ history }: Start): Default {
  const observed = observe(history, ({ figures }) => {
    // A cash-flow statement that lists loans but no dividend paid none: the fall in retained earnings was in shares.
    const listsFinancing = figures.lines.has('borrowingsReceived') || figures.lines.has('borrowingsRepaid');
    const paidNone = listsFinancing && !figures.number('dividendsPaid') && !figures.number('dividends');
    return ratio(paidNone ? ZERO : figures.number('cashDividends'), figures.number('netProfit'));
  });
  return medianWithin(observed, '0', '1') ?? nil('noHistory');
}

export function minorityShareDefault({ history, sheet }: Start): Default {
  if (sheet.lines.nonControllingInterests?.isZero()) return nil('none');
  const observed = observe(history, ({ figures }) => {
    const [whole, parent] = [figures.number('netProfit'), figures.number('netProfitParent')];
    const minorities = figures.number('netProfitNonControlling') ?? (parent && whole?.minus(parent));
    return whole && !whole.isZero() ? minorities?.div(whole) : null;
  });
  return medianWithin(observed, '0', '1') ?? nil('none');
}
