import { toText, type DecimalString } from '../core/decimal';
import type { PeriodId } from '../core/statements/periods';
import type { InputFile } from '../import/draft';
import { statementsCsv, type HeadedBooks } from './csv';
import { ACTUAL_QUARTERS, PLAN_YEAR, PLANNED_QUARTERS, SHARE_PRICES, SHARES } from './drivers';
import { irregularBooking, openingBalance, plannedBooking, runYear, type Amounts } from './model';

export interface DemoCompany {
  name: string;
  sector: 'manufacturing';
  /** The years, the quarters, and the plan, whose columns are headed KH. */
  files: InputFile[];
  planName: string;
  settings: { costOfEquity: DecimalString };
  facts: Record<PeriodId, Record<string, DecimalString>>;
}

const NAME = 'Công ty CP Minh Họa (hư cấu)';
const FIRST_YEAR_BY_QUARTER = 2024;

function runActualYears() {
  const book = irregularBooking();
  let opening = openingBalance(book);
  return Object.entries(ACTUAL_QUARTERS).map(([year, drivers]) => {
    const run = runYear(opening, drivers, book);
    opening = run.whole.balance;
    return { year: Number(year), ...run };
  });
}

function planColumns(opening: Amounts): HeadedBooks[] {
  const rounded = Object.fromEntries(
    Object.entries(opening).map(([code, amount]) => [code, plannedBooking(amount)]),
  );
  // Rounding each opening line unbalances the sheet a little; retained earnings take up the difference.
  const trial = runYear(rounded, PLANNED_QUARTERS, plannedBooking).whole.balance;
  const retained = rounded['421']!.plus(trial['270']!).minus(trial['440']!);
  const { quarters, whole } = runYear({ ...rounded, '421': retained }, PLANNED_QUARTERS, plannedBooking);
  return [
    [`KH ${PLAN_YEAR}`, { ...whole, cashflow: { '20': whole.cashflow['20']! } }],
    ...quarters.map(({ income }, at): HeadedBooks => [`KH Quý ${at + 1}/${PLAN_YEAR}`, { income }]),
  ];
}

/** A fictional manufacturer, as files for the real importer. Every call gives the same bytes. */
export function demoCompany(): DemoCompany {
  const years = runActualYears();
  const yearly = years.map(({ year, whole }): HeadedBooks => [`Năm ${year}`, whole]);
  const quarterly = years
    .filter(({ year }) => year >= FIRST_YEAR_BY_QUARTER)
    .flatMap(({ year, quarters }) =>
      quarters.map((books, at): HeadedBooks => [`Quý ${at + 1}/${year}`, books]),
    );
  const plan = planColumns(years.find(({ year }) => year === PLAN_YEAR)!.opening);

  const facts = years.map(({ year, whole: { balance, cashflow } }) => [
    String(year),
    {
      sharesOutstanding: SHARES,
      sharePrice: SHARE_PRICES[year]!,
      dividends: toText(cashflow['36']!.neg()),
      inventoryProvision: toText(balance['149']!.neg()),
    },
  ]);
  return {
    name: NAME,
    sector: 'manufacturing',
    files: [
      statementsCsv('minh-hoa-bao-cao-nam.csv', NAME, yearly),
      statementsCsv('minh-hoa-bao-cao-quy.csv', NAME, quarterly),
      statementsCsv('minh-hoa-ke-hoach.csv', NAME, plan),
    ],
    planName: `Kế hoạch ${PLAN_YEAR}`,
    settings: { costOfEquity: '0.135' },
    facts: Object.fromEntries(facts),
  };
}
