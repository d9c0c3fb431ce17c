import type { StatementKind } from '../../core/statements/keys';
import { periodOf, type PeriodId } from '../../core/statements/periods';
import type { Context } from '../context';
import type { Warn } from '../refusal';
import type { ColumnReading } from '../tables/columns';
import { entryOf, type Entry, type WorkingStatement } from './entry';

const agree = (a?: Entry, b?: Entry) => Boolean(a && b && !a.amount.isZero() && a.amount.eq(b.amount));

const opensWith = (flow: WorkingStatement, sheet: WorkingStatement) =>
  agree(entryOf(flow, 'openingCash'), entryOf(sheet, 'cashAndEquivalents'));

/** The indirect method starts from profit before tax. */
const profitOf = ({ form, entries }: WorkingStatement) =>
  form.id.endsWith('indirect') ? entries.find(({ line }) => line?.code === '01') : undefined;

const toDateOf = (quarter: PeriodId): PeriodId | undefined => {
  const { span, year, lastMonth } = periodOf(quarter);
  return span === 'quarter' ? { 6: `${year}-H1`, 9: `${year}-YTD09`, 12: `${year}` }[lastMonth] : undefined;
};

/**
 * Filers head the form's cumulative cash flow with the quarter alone. It runs from the start of the year when it
 * has the profit of the year to date, or opens with the cash of the year's opening balance sheet.
 */
export function widenCashFlows(
  statements: readonly WorkingStatement[],
  columns: readonly ColumnReading[],
  context: Context,
): void {
  const actuals = statements.filter(({ scenario }) => scenario === 'actual');
  const find = (kind: StatementKind, period: PeriodId | undefined) =>
    actuals.find((each) => each.form.kind === kind && each.period === period);
  const flows = actuals.filter(({ form }) => form.kind === 'cashflow');
  const isHeadedQuarter = ({ period, column, entries }: WorkingStatement) =>
    toDateOf(period) && entries.some(({ code }) => code) && !context.answer('period', column);
  if (flows.length > 2 || !flows.every(isHeadedQuarter)) return;

  const hasProfitOf = (flow: WorkingStatement, period: PeriodId | undefined) => {
    const income = find('income', period);
    return income && agree(profitOf(flow), entryOf(income, 'profitBeforeTax'));
  };
  const open = flows.filter((flow) => !hasProfitOf(flow, flow.period));
  const proof = open.find((flow) => {
    const opening = find('balance', `${periodOf(flow.period).year - 1}`);
    return hasProfitOf(flow, toDateOf(flow.period)) || (opening && opensWith(flow, opening));
  });
  if (!proof) return;
  const { lastMonth } = periodOf(proof.period);
  context.warn('cashFlowWidened', { place: proof.column, period: proof.period });
  for (const flow of open.filter(({ period }) => periodOf(period).lastMonth === lastMonth)) {
    flow.period = toDateOf(flow.period)!;
    columns.find(({ place }) => place === flow.column)!.period = flow.period;
  }
}

/**
 * An interim cash flow was assumed to run from the start of the year, and "Số đầu kỳ" to be the start of the year,
 * as the forms have them. Figures that two statements share confirm that or overturn it; otherwise it is told.
 */
export function settleAssumedPeriods(
  statements: readonly WorkingStatement[],
  columns: readonly ColumnReading[],
  warn: Warn,
): void {
  const readings = new Map(columns.map((reading) => [reading.place, reading]));
  const readingOf = ({ column }: WorkingStatement) => readings.get(column);
  const assumed = (kind: StatementKind) =>
    statements.filter((each) => each.form.kind === kind && readingOf(each)?.otherwise);
  const actuals = (kind: StatementKind) =>
    statements.filter((each) => each.form.kind === kind && each.scenario === 'actual');
  const settle = (settled: readonly WorkingStatement[], isOverturned: boolean) => {
    for (const statement of settled) {
      const reading = readingOf(statement)!;
      if (isOverturned) statement.period = reading.period = reading.otherwise!;
      reading.otherwise = undefined;
    }
  };

  const flows = assumed('cashflow');
  const hasProfitOf = (periodFor: (flow: WorkingStatement) => PeriodId | undefined) =>
    flows.some((flow) =>
      actuals('income').some(
        (income) =>
          income.period === periodFor(flow) && agree(profitOf(flow), entryOf(income, 'profitBeforeTax')),
      ),
    );
  const opensWithYear = flows.some((flow) =>
    actuals('balance').some(
      (sheet) =>
        sheet.period === `${periodOf(flow.period).year - 1}` &&
        !readingOf(sheet)?.otherwise &&
        opensWith(flow, sheet),
    ),
  );
  if (opensWithYear || hasProfitOf(({ period }) => period)) settle(flows, false);
  else if (hasProfitOf((flow) => readingOf(flow)?.otherwise)) settle(flows, true);
  else if (flows[0]) {
    warn('cashFlowCumulative', {
      place: flows[0].column,
      period: readingOf(flows[0])!.otherwise,
      needs: 'period',
    });
  }

  for (const sheet of assumed('balance')) {
    const flow = actuals('cashflow').find((each) => !readingOf(each)?.otherwise && opensWith(each, sheet));
    const opened = flow && periodOf(flow.period).end - periodOf(flow.period).months;
    if (opened === periodOf(sheet.period).end) settle([sheet], false);
    else if (opened === periodOf(readingOf(sheet)!.otherwise!).end) settle([sheet], true);
    else
      warn('openingAssumed', {
        place: sheet.column,
        period: sheet.period,
        values: { heading: readingOf(sheet)!.heading },
      });
  }
}
