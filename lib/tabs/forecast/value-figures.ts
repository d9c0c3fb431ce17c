import { Decimal, type DecimalString } from '../../core/decimal';
import type { Valuation } from '../../core/forecast/valuation';
import type { HeatMapModel, WaterfallModel, WaterfallStep } from '../../display/chart-model';
import type { Cell, Row, TableModel } from '../../display/table-model';
import { DASH, type Format } from '../../i18n/format';
import type { View } from '../view';

export const rateInWords = (rate: DecimalString, format: Format): string =>
  `${format.number(new Decimal(rate).times(100), 1, 2)}%`;

export function bridgeChart({ format, t }: View, valued: Valuation): WaterfallModel {
  const { enterpriseValue, equityValue, terminal, bridge } = valued;
  let reached = new Decimal(0);
  const step = (label: string, amount: Decimal, kind: WaterfallStep['kind']): WaterfallStep => {
    const from = kind === 'total' ? new Decimal(0) : reached;
    reached = from.plus(amount);
    const [start, end] = [format.coordinate(from, 'amount'), format.coordinate(reached, 'amount')];
    return { label, text: format.cell(amount), from: start, to: end, kind };
  };
  const parts = (Object.keys(bridge) as (keyof typeof bridge)[]).filter(
    (part) => !new Decimal(bridge[part]).isZero(),
  );
  const steps = [
    step(
      t('forecastTab.value.ofYears'),
      new Decimal(enterpriseValue).minus(terminal.presentValue),
      'neutral',
    ),
    step(t('forecastTab.value.ofTerminal'), new Decimal(terminal.presentValue), 'neutral'),
    step(t('forecastTab.value.enterprise'), new Decimal(enterpriseValue), 'total'),
    ...parts.map((part) => step(t(`forecastTab.value.bridge.${part}`), new Decimal(bridge[part]), 'neutral')),
    step(t('forecastTab.value.equity'), new Decimal(equityValue), 'total'),
  ];
  const title = t('forecastTab.value.bridgeTitle');
  return {
    title,
    unit: format.scaleName,
    steps,
    table: {
      caption: title,
      corner: t('common.item'),
      columns: [{ label: t('common.amount') }],
      rows: steps.map(({ label, text, kind }) => ({ label, isBold: kind === 'total', cells: [{ text }] })),
    },
  };
}

export function valueGrid({ format, t }: View, { grid, wacc, terminalGrowth }: Valuation): HeatMapModel {
  const known = grid.equityValues.flat().filter((value) => value !== null);
  const [lowest, highest] = [Decimal.min(...known), Decimal.max(...known)];
  const cell = (value: DecimalString | null): Cell =>
    value === null
      ? { text: DASH, notes: [t('forecastTab.value.noCell')] }
      : {
          text: format.cell(value),
          shade: highest.eq(lowest) ? 0 : lowest.minus(value).div(lowest.minus(highest)).abs().toNumber(),
        };
  const title = t('forecastTab.value.gridTitle');
  return {
    title,
    unit: format.scaleName,
    table: {
      caption: title,
      corner: 'WACC',
      isNarrow: true,
      columns: grid.growths.map((growth) => ({
        label: rateInWords(growth, format),
        group: t('forecastTab.value.growth'),
        isFocus: growth === terminalGrowth,
      })),
      rows: grid.waccs.map((rate, at) => ({
        label: rateInWords(rate, format),
        isBold: rate === wacc,
        cells: grid.equityValues[at]!.map(cell),
      })),
    },
  };
}

/** What is taken off is in brackets, so that each column adds down. The last column is the steady year. */
export function cashFlowTable({ format, t }: View, { years, terminal }: Valuation): TableModel {
  type Year = Valuation['years'][number];
  const row = (label: string, cells: (DecimalString | undefined)[], sign: 1 | -1, isBold: boolean): Row => ({
    label,
    isBold,
    depth: isBold ? 0 : 1,
    cells: cells.map((amount) => ({ text: amount ? format.cell(new Decimal(amount).times(sign)) : '' })),
  });
  const yearly = (name: Exclude<keyof Year, 'year'>, sign: 1 | -1, steady?: DecimalString) =>
    row(
      t(`forecastTab.value.flows.${name}`),
      [...years.map((year) => year[name]), steady],
      sign,
      Boolean(steady),
    );
  const steadyOnly = (name: 'profitAfterTax' | 'reinvestment' | 'value', sign: 1 | -1) =>
    row(t(`forecastTab.value.flows.${name}`), [...years.map(() => undefined), terminal[name]], sign, false);
  return {
    caption: t('forecastTab.value.flowsTitle'),
    corner: t('common.item'),
    columns: [
      ...years.map(({ year }) => ({ label: format.shortPeriod(year), group: t('forecastTab.forecast') })),
      { label: t('forecastTab.value.steadyYear'), isFocus: true },
    ],
    rows: [
      yearly('operatingProfit', 1),
      yearly('tax', -1),
      yearly('depreciation', 1),
      yearly('capitalSpending', -1),
      yearly('workingCapitalIncrease', -1),
      steadyOnly('profitAfterTax', 1),
      steadyOnly('reinvestment', -1),
      yearly('freeCashFlow', 1, terminal.freeCashFlow),
      steadyOnly('value', 1),
      yearly('presentValue', 1, terminal.presentValue),
    ],
  };
}
