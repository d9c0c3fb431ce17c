import { Decimal, ZERO, sum } from '../core/decimal';
import { TT200, type Form } from '../core/statements/forms';
import { OPENING_BALANCES, SHARES, type Drivers } from './drivers';

/** Dong by the codes of one form. */
export type Amounts = Record<string, Decimal>;

export interface Books {
  balance: Amounts;
  income: Amounts;
  cashflow: Amounts;
}

/** Turns a worked-out amount into a booked one. */
export type Booking = (amount: Decimal) => Decimal;

const billions = (text: string) => new Decimal(text).times(1e9);

/** Moves each amount by up to 0.6%, the same way on every run, so that no figure is round. */
export function irregularBooking(): Booking {
  let state = 20_220_101;
  return (amount) => {
    state = (state * 48_271) % 2_147_483_647;
    const drift = new Decimal(state).div(2_147_483_647).minus('0.5').times('0.012');
    return amount.times(drift.plus(1)).round();
  };
}

export const plannedBooking: Booking = (amount) => amount.toNearest(1e8);

/** Adds every subtotal that has a term. */
function withSubtotals(form: Form, lines: Amounts): Amounts {
  const amounts = { ...lines };
  const valueOf = (code: string): Decimal | undefined => {
    const terms = (form.terms.get(code) ?? []).flatMap((term) => valueOf(term.code)?.times(term.sign!) ?? []);
    if (terms.length > 0) amounts[code] = sum(terms);
    return amounts[code];
  };
  for (const { code, parentCode } of form.lines) if (parentCode === null) valueOf(code);
  return amounts;
}

export function openingBalance(book: Booking): Amounts {
  const isCapital = (code: string) => code === '411' || code === '412';
  const lines = Object.fromEntries(
    Object.entries(OPENING_BALANCES).map(([code, text]) => [
      code,
      isCapital(code) ? billions(text) : book(billions(text)),
    ]),
  );
  const partial = withSubtotals(TT200.balance, lines);
  return withSubtotals(TT200.balance, { ...lines, '421': partial['270']!.minus(partial['440']!) });
}

function incomeOf(opening: Amounts, drivers: Drivers, book: Booking): Amounts {
  const revenue = book(billions(drivers.revenue));
  const share = (rate: string) => book(revenue.times(rate));
  const deductions = share('0.011');
  const interest = book(opening['320']!.plus(opening['338']!).times(drivers.interestRate).div(4));
  const beforeTax = withSubtotals(TT200.income, {
    '01': revenue.plus(deductions),
    '02': deductions,
    '11': share(drivers.costOfSales),
    '21': book(opening['123']!.times('0.013').plus(opening['111']!.times('0.002'))),
    '22': interest.plus(share('0.0016')),
    '23': interest,
    '25': share(drivers.selling),
    '26': share(drivers.admin),
    '31': share('0.0021'),
    '32': share('0.0012'),
  });
  return withSubtotals(TT200.income, { ...beforeTax, '51': book(beforeTax['50']!.times('0.204')) });
}

function workingCapitalOf(income: Amounts, drivers: Drivers, book: Booking): Amounts {
  const [revenue, costOfSales] = [income['10']!, income['11']!];
  const days = (flow: Decimal, count: number) => book(flow.times(count).div(90));
  const [receivables, inventories] = [
    days(revenue, drivers.receivableDays),
    days(costOfSales, drivers.inventoryDays),
  ];
  return {
    '131': receivables,
    '132': days(costOfSales, 5),
    '137': book(receivables.times('-0.019')),
    '141': inventories,
    '149': book(inventories.times('-0.012')),
    '151': days(revenue, 1.4),
    '311': days(costOfSales, drivers.payableDays),
    '312': days(revenue, 3),
    '313': income['51']!,
    '314': days(revenue, 5.5),
    '315': days(revenue, 2.6),
  };
}

/** One quarter's three statements, which agree to the dong. */
function runQuarter(opening: Amounts, drivers: Drivers, book: Booking): Books {
  const was = (code: string) => opening[code]!;
  const income = incomeOf(opening, drivers, book);
  const working = workingCapitalOf(income, drivers, book);
  const rise = (...codes: string[]) => sum(codes.map((code) => working[code]!.minus(was(code))));

  const [depreciation, amortisation] = [book(was('222').times('0.021')), book(was('228').times('0.008'))];
  const [capex, commissioned] = [book(billions(drivers.capex)), book(billions(drivers.commissioned))];
  const [cash, deposits] = [book(billions(drivers.cash)), billions(drivers.deposits)];
  const [longTermLoans, dividends] = [book(billions(drivers.longTermLoans)), billions(drivers.dividends)];
  const longTermChange = longTermLoans.minus(was('338'));
  const depositsMatured = was('123').div(2);
  const shortTermRepaid = book(was('320').times('0.6'));

  const flows: Amounts = {
    '01': income['50']!,
    '02': depreciation.plus(amortisation),
    '03': rise('137', '149').neg(),
    '05': income['21']!.neg(),
    '06': income['23']!,
    '09': rise('131', '132').neg(),
    '10': rise('141').neg(),
    '11': rise('311', '312', '314', '315'),
    '12': rise('151').neg(),
    '14': income['23']!.neg(),
    '15': was('313').neg(),
    '21': capex.neg(),
    '23': was('123').minus(depositsMatured).minus(deposits),
    '24': depositsMatured,
    '27': income['21']!,
    '33': Decimal.max(longTermChange, ZERO),
    '34': Decimal.min(longTermChange, ZERO).minus(shortTermRepaid),
    '36': dividends.neg(),
    '60': was('111'),
  };
  const shortTermDrawn = cash.minus(withSubtotals(TT200.indirect, flows)['70']!);
  const cashflow = withSubtotals(TT200.indirect, { ...flows, '33': flows['33']!.plus(shortTermDrawn) });

  const balance = withSubtotals(TT200.balance, {
    ...opening,
    ...working,
    '111': cash,
    '123': deposits,
    '222': was('222').plus(commissioned),
    '223': was('223').minus(depreciation),
    '229': was('229').minus(amortisation),
    '242': was('242').plus(capex).minus(commissioned),
    '320': was('320').plus(shortTermDrawn).minus(shortTermRepaid),
    '338': longTermLoans,
    '421': was('421').plus(income['60']!).minus(dividends),
  });
  return { balance, income, cashflow };
}

/** Flows add and balances close. */
function yearOf(quarters: readonly Books[]): Books {
  const [first, last] = [quarters[0]!, quarters.at(-1)!];
  const total = (kind: 'income' | 'cashflow'): Amounts =>
    Object.fromEntries(
      Object.keys(first[kind]).map((code) => [code, sum(quarters.map((each) => each[kind][code]!))]),
    );
  const income = total('income');
  return {
    balance: last.balance,
    income: { ...income, '70': income['60']!.div(SHARES).round() },
    cashflow: { ...total('cashflow'), '60': first.cashflow['60']!, '70': last.cashflow['70']! },
  };
}

export function runYear(opening: Amounts, drivers: readonly Drivers[], book: Booking) {
  const quarters: Books[] = [];
  for (const each of drivers) quarters.push(runQuarter(quarters.at(-1)?.balance ?? opening, each, book));
  return { opening, quarters, whole: yearOf(quarters) };
}
