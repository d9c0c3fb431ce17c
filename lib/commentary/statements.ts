import { caveatsOn } from '../core/analysis/caveats';
import type { PeriodFigures } from '../core/analysis/period-figures';
import type { Effect } from '../core/explain/change';
import { figureOf } from '../core/explain/figure';
import { parseFormula } from '../core/formula/parse';
import type { Formula } from '../core/formula/tree';
import type { StatementKind } from '../core/statements/keys';
import { idEndingAt } from '../core/statements/periods';
import type { Format } from '../i18n/format';
import { lowerFirst, nameOf } from '../i18n/names';
import { withCaveats } from '../i18n/readings';
import { comparison, level } from './amounts';
import { adviceFor } from './attention';
import { causesOf, grossProfitCauses, largestOf, movements, nameIn } from './causes';
import { clauses, numberOf, voiceOf, type Said, type Voice } from './voice';

const SECTIONS = [
  'currentAssets',
  'nonCurrentAssets',
  'liabilities',
  'currentLiabilities',
  'nonCurrentLiabilities',
];
const ASSET_LINES = [
  'cashAndEquivalents',
  'shortTermInvestments',
  'shortTermReceivables',
  'inventories',
  'longTermReceivables',
  'fixedAssets',
  'investmentProperty',
  'assetsInProgress',
  'longTermInvestments',
];
const RESOURCES = parseFormula('liabilities + equity');
const OUTSIDE_CORE = parseFormula('profitBeforeTax - coreProfit');
const OVERHEADS = parseFormula('grossProfit - coreProfit');
const COST_SHARE = parseFormula('(netRevenue - grossProfit) / netRevenue');
const NET_BORROWING = parseFormula('borrowingsReceived + borrowingsRepaid');

/** The effects of the lines under the sections of a balance sheet, as far down as both sheets go. */
const linesUnder = (effects: Effect[], figures: PeriodFigures, other: PeriodFigures): Effect[] =>
  effects.flatMap((each) => {
    const inner = SECTIONS.includes(nameIn(each)) ? causesOf(each.formula, figures, other) : [];
    return inner.length > 0 ? linesUnder(inner, figures, other) : each;
  });

function dateOf({ format, t }: Voice, { id, period }: PeriodFigures): string {
  const last = period.span === 'year' ? id : (idEndingAt(period.end, 3) ?? idEndingAt(period.end, 1)!);
  return t('commentary.balance.date', { period: lowerFirst(format.period(last)) });
}

function largestAssets({ figures, format, t, size, list }: Voice) {
  const shares = ASSET_LINES.flatMap((name) => {
    const figure = figureOf(name, figures, 'ofAssets');
    const share = numberOf(figure);
    return share?.gte(0.1) ? { name, figure, share } : [];
  }).sort((a, b) => b.share.cmp(a.share));
  const items = list(
    shares
      .slice(0, 2)
      .map(({ name, figure }) => `${lowerFirst(nameOf(name, format.locale))} (${size(figure)})`),
  );
  return items && t('commentary.balance.largest', { items });
}

function funding(voice: Voice) {
  const { figures, t, value } = voice;
  return (
    !!figures.number('liabilities') &&
    !!figures.number('equity')?.gte(0) &&
    t('commentary.balance.funding', { liabilities: value('liabilities'), equity: value('equity') })
  );
}

function balanceSheet(voice: Voice): Said[] {
  const { figures, t } = voice;
  const total = level(voice, 'totalAssets');
  if (!total) return [];
  const other = [figures.base, figures.opening].find((each) => each?.number('totalAssets'));
  const moved = (subject: string | Formula) => {
    const lines = other ? linesUnder(causesOf(subject, figures, other), figures, other) : [];
    return other && movements(voice, lines, other, largestOf(lines));
  };
  const [assets, resources] = [moved('totalAssets'), moved(RESOURCES)];
  return [
    t('commentary.balance.total', {
      date: dateOf(voice, figures),
      what: clauses([total, other && comparison(voice, 'totalAssets', other, dateOf(voice, other))])!,
    }),
    assets ? t('commentary.balance.assets', { causes: assets }) : largestAssets(voice),
    resources ? t('commentary.balance.resources', { causes: resources }) : funding(voice),
    adviceFor(voice, 'balance') ?? (resources && funding(voice)),
  ];
}

function beforeTax(voice: Voice) {
  const what = clauses([
    level(voice, 'profitBeforeTax'),
    comparison(voice, 'profitBeforeTax', voice.figures.base),
  ]);
  return what && voice.t('commentary.inPeriod', { period: voice.periodName(), what });
}

/** From the gross profit down to the profit before tax, with the main business set apart from the rest. */
function belowGross(voice: Voice) {
  const { figures, t, sizeOf } = voice;
  const [outside, overheads] = [figures.compute(OUTSIDE_CORE), figures.compute(OVERHEADS)];
  if (!outside || !overheads?.gt(0)) return beforeTax(voice);
  return clauses(
    [
      t('commentary.income.core', { overheads: sizeOf(OVERHEADS), core: level(voice, 'coreProfit')! }),
      !outside.isZero() &&
        t('commentary.income.outside', {
          direction: outside.lt(0) ? 'down' : 'up',
          size: sizeOf(OUTSIDE_CORE),
          result: level(voice, 'profitBeforeTax')!,
        }),
    ],
    '; ',
  );
}

function incomeStatement(voice: Voice): Said[] {
  const { figures, t, sizeOf } = voice;
  const { base } = figures;
  const causes = base && grossProfitCauses(voice, base);
  const margin = figures.number('grossMargin');
  const gross = clauses([level(voice, 'grossProfit'), comparison(voice, 'grossProfit', base)]);
  return [
    gross,
    causes || (!!margin?.abs().lte(1) && t('commentary.income.costShare', { size: sizeOf(COST_SHARE) })),
    gross ? belowGross(voice) : beforeTax(voice),
    adviceFor(voice, 'income'),
  ];
}

function investing({ figures, format, t, sizeOf }: Voice) {
  const free = figures.number('freeCashFlow');
  if (!free || !figures.number('capitalExpenditure')?.lt(0)) return null;
  const sentence = t(`commentary.cashStatement.${free.lt(0) ? 'short' : 'left'}`, {
    capex: sizeOf('capitalExpenditure'),
    size: sizeOf('freeCashFlow'),
  });
  return withCaveats(sentence, caveatsOn('freeCashFlow', figures), format.locale);
}

function financing({ figures, t, sizeOf, list }: Voice) {
  const borrowed = figures.compute(NET_BORROWING);
  const deeds = list([
    borrowed?.isZero() === false &&
      t(`commentary.cashStatement.${borrowed.lt(0) ? 'repaid' : 'borrowed'}`, {
        size: sizeOf(NET_BORROWING),
      }),
    !!figures.number('dividendsPaid')?.lt(0) &&
      t('commentary.cashStatement.dividends', { size: sizeOf('dividendsPaid') }),
  ]);
  return deeds && t('commentary.cashStatement.financing', { deeds });
}

function cashFlowStatement(voice: Voice): Said[] {
  const { figures, t, sizeOf } = voice;
  const operating = level(voice, 'operatingCashFlow');
  if (!operating) return [];
  const net = figures.number('netCashFlow');
  return [
    clauses([operating, comparison(voice, 'operatingCashFlow', figures.base)]),
    investing(voice),
    financing(voice),
    adviceFor(voice, 'cashStatement') ??
      (net?.isZero() === false &&
        t('commentary.cashStatement.net', {
          direction: net.lt(0) ? 'down' : 'up',
          size: sizeOf('netCashFlow'),
        })),
  ];
}

const WRITERS = { balance: balanceSheet, income: incomeStatement, cashflow: cashFlowStatement };

export function commentOnStatement(kind: StatementKind, figures: PeriodFigures, format: Format) {
  const voice = voiceOf(figures, format);
  return voice.paragraph(WRITERS[kind](voice));
}
