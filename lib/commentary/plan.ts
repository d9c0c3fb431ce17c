import { outlookOf } from '../core/analysis/derived-periods';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { figureOf } from '../core/explain/figure';
import { yearToDateId } from '../core/statements/periods';
import type { Format } from '../i18n/format';
import { lowerFirst, nameOf } from '../i18n/names';
import { completion, isLevel, level, readableGrowth } from './amounts';
import { grossProfitCauses, profitCauses } from './causes';
import { clauses, directionOf, numberOf, voiceOf, type Voice } from './voice';

const OVERHEADS = ['sellingExpenses', 'adminExpenses'];
/** Of revenue. */
const SMALLEST_OVERRUN = 0.002;

const isPlanned = (name: string, figures: PeriodFigures) =>
  !!figures.number(name) && !!figures.plan?.number(name);

/** Many plans stop at the profit before tax. */
const plannedProfit = (figures: PeriodFigures) =>
  ['netProfit', 'profitBeforeTax', 'grossProfit'].find((name) => isPlanned(name, figures));

const headlinesOf = (figures: PeriodFigures) =>
  ['netRevenue', plannedProfit(figures) ?? []].flat().filter((name) => isPlanned(name, figures));

/** "net revenue beat the plan by 4 billion dong (104% of plan)". */
function gap(voice: Voice, name: string, figures: PeriodFigures): string | null {
  const { format, t, size } = voice;
  const plan = figures.plan!;
  if (!readableGrowth(name, figures, plan))
    return clauses([level(voice, name, figures), completion(voice, name, figures)]);
  const subject = lowerFirst(nameOf(name, format.locale));
  if (isLevel(name, figures, plan))
    return t('commentary.plan.met', { subject, value: voice.value(name, figures) });
  const change = figureOf(name, figures, 'change', plan);
  return t('commentary.plan.gap', {
    subject,
    direction: directionOf(numberOf(change)!),
    size: size(change),
    share: size(figureOf(name, figures, 'ratio', plan)),
  });
}

function standing(voice: Voice, figures: PeriodFigures, key: 'period' | 'toDate') {
  const gaps = clauses(
    headlinesOf(figures).map((name) => gap(voice, name, figures)),
    '; ',
  );
  return gaps && voice.t(`commentary.plan.${key}`, { period: voice.periodName(figures), gaps });
}

function outlook(voice: Voice, toDate: PeriodFigures | undefined) {
  const year = toDate && outlookOf(toDate);
  if (!year) return null;
  const { format, t, value, sizeOf } = voice;
  const results = headlinesOf(year).map((name) => {
    const isLoss = name !== 'netRevenue' && year.number(name)!.lt(0);
    const amount = isLoss
      ? t('commentary.plan.loss', { line: name, size: sizeOf(name, year) })
      : t('commentary.plan.amount', {
          subject: lowerFirst(nameOf(name, format.locale)),
          value: value(name, year),
        });
    return `${amount} (${completion(voice, name, year)})`;
  });
  return results.length > 0 && t('commentary.plan.outlook', { results: voice.list(results)! });
}

/** The cost that most exceeds what the plan allows for the revenue that was really made. */
function overrun({ figures, format, t, size }: Voice, plan: PeriodFigures, names: string[]) {
  const revenue = figures.number('netRevenue');
  const costs = names.flatMap((name) => {
    const figure = figureOf(name, figures, 'scaledChange', plan);
    const excess = numberOf(figure);
    return excess ? { name, figure, excess } : [];
  });
  const [worst] = costs.sort((a, b) => b.excess.cmp(a.excess));
  if (!worst || !revenue?.gt(0) || worst.excess.lt(revenue.times(SMALLEST_OVERRUN))) return null;
  return t('commentary.plan.overrun', {
    item: lowerFirst(nameOf(worst.name, format.locale)),
    size: size(worst.figure),
  });
}

/** The period and the year to date against plan, the main cause, and the outlook. Null without a plan. */
export function commentOnPlan(figures: PeriodFigures, format: Format): string | null {
  const voice = voiceOf(figures, format);
  const { plan, period, books } = figures;
  const toDate = books.actual.get(yearToDateId(period.end));
  const profit = plannedProfit(figures);
  const causes = plan && profit && profit !== 'grossProfit' && profitCauses(voice, profit, plan);
  const soFar = toDate && toDate.id !== figures.id && standing(voice, toDate, 'toDate');
  const ahead = outlook(voice, toDate);
  const gross = plan && !soFar && !ahead && grossProfitCauses(voice, plan);
  return voice.paragraph([
    standing(voice, figures, 'period'),
    causes && voice.t('commentary.plan.causes', { causes }),
    gross,
    soFar,
    ahead,
    // The gross margin's effect is the overrun of the cost of sales by another name.
    plan && overrun(voice, plan, gross ? OVERHEADS : ['costOfGoodsSold', ...OVERHEADS]),
  ]);
}
