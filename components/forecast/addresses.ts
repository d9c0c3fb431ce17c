export const FORECAST_PAGES = [
  'results',
  'drivers',
  'scenarios',
  'sensitivity',
  'goal-seek',
  'valuation',
] as const;
export type ForecastPageId = (typeof FORECAST_PAGES)[number];

type Query = Record<string, string | undefined>;

export function tabAddress(companyId: string, path: string, query: Query): string {
  const search = new URLSearchParams(
    Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
  return `/companies/${companyId}${path && `/${path}`}${search.size > 0 ? `?${search}` : ''}`;
}

/** The base scenario goes unnamed, or it would follow the reader into the other tabs unasked. */
export const forecastAddress = (
  companyId: string,
  page: ForecastPageId,
  { forecast, ...query }: Query,
): string =>
  tabAddress(companyId, page === 'results' ? 'forecast' : `forecast/${page}`, {
    ...query,
    forecast: forecast === 'base' ? undefined : forecast,
  });
