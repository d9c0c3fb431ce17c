import { Decimal } from '../../core/decimal';
import {
  hidesBorrowings,
  lowestCoverIn,
  peakNeedIn,
  USUAL_COVER,
  whyNoCover,
  type Projection,
} from './projection';

function onResults({ name, view: { format, t }, actuals, years }: Projection): string {
  const [start, end] = [actuals.at(-1)!, years.at(-1)!];
  const path = (key: string) => {
    const [from, to] = [start.number(key), format.money(end.number(key)!)];
    return from ? t('forecastTab.lead.against', { to, from: format.money(from), year: start.id }) : to;
  };
  return t('forecastTab.lead.results', {
    name,
    year: end.id,
    revenue: path('netRevenue'),
    profit: path('netProfit'),
  });
}

function onLosses({ view: { t }, years }: Projection): string | null {
  const [losing, insolvent] = ['netProfit', 'equity'].map((key) =>
    years.filter((each) => each.number(key)?.lt(0)),
  );
  const said = [
    losing![0] && t('forecastTab.lead.losses', { years: losing!.map(({ id }) => id).join(', ') }),
    insolvent![0] && t('forecastTab.lead.negativeEquity', { year: insolvent![0].id }),
  ];
  return said.filter(Boolean).join(' ');
}

export function onFunding({ view: { format, t }, forecast, actuals }: Projection): string {
  const { year, value } = peakNeedIn(forecast.years);
  if (new Decimal(value).isZero()) return t('forecastTab.lead.noNeed');
  const start = actuals.at(-1)!;
  const owed = !hidesBorrowings(forecast) && start.number('shortTermBorrowings');
  const peak = t('forecastTab.lead.peak', { amount: format.money(value), year });
  return owed
    ? t('forecastTab.lead.peakAgainst', { peak, owed: format.money(owed), year: start.id })
    : `${peak}.`;
}

export function onCover(projection: Projection): string {
  const { format, t } = projection.view;
  const lowest = lowestCoverIn(projection.forecast.years);
  if (!lowest) return whyNoCover(projection);
  const cover = new Decimal(lowest.value);
  return t('forecastTab.lead.cover', {
    cover: format.words(cover, 'times'),
    year: lowest.year,
    usual: format.number(USUAL_COVER, 1),
    standing: cover.lt(1) ? 'short' : cover.lt(USUAL_COVER) ? 'thin' : 'enough',
  });
}

export const leadOn = (projection: Projection): string =>
  [onResults, onLosses, onFunding, onCover]
    .map((say) => say(projection))
    .filter(Boolean)
    .join(' ');
