import type { Verdict } from '../../core/analysis/variance';
import type { CovenantTerms } from '../../core/covenants/terms';
import type { ShownTest, TestedCovenant } from '../../core/covenants/tested';
import { Decimal } from '../../core/decimal';
import type { Series, SeriesChartModel } from '../../display/chart-model';
import type { Cell, TableModel } from '../../display/table-model';
import type { CovenantWords } from '../../i18n/covenant-words';
import { createFormat, DASH, scaleFor } from '../../i18n/format';

const CHARTED_TESTS = 8;

const VERDICTS: Partial<Record<ShownTest['status'], Verdict>> = { met: 'favourable', breached: 'adverse' };

/** One test for each year that any scenario reaches, for its period and its limit. */
const yearsOf = (forecasts: TestedCovenant['forecasts']): ShownTest[] =>
  forecasts.reduce<ShownTest[]>(
    (longest, { tests }) => (tests.length > longest.length ? tests : longest),
    [],
  );

interface Layout {
  words: CovenantWords;
  name: string;
  terms: CovenantTerms;
  /** The address under which a trace opens the covenant's scope, and the scenario if one is given. */
  tracePage?: (scenario?: string) => string | undefined;
  isWaived?: (test: ShownTest) => boolean;
}

/** A covenant's tests as cells, tables and a chart, with amounts in the one scale that suits them all. */
export function layOutTests({ words, name, terms, tracePage, isWaived }: Layout, all: ShownTest[]) {
  const { t, format } = words;
  const { unit } = terms;
  const scale = scaleFor(
    Decimal.max(
      0,
      ...all.flatMap(({ value, limit }) => [value ?? 0, limit]).map((each) => new Decimal(each).abs()),
    ),
    10,
  );
  const scaled = createFormat(format.locale, scale);
  const unitName = unit === 'amount' ? scaled.scaleName : t(`units.${unit}`);
  const text = (figure: string, other?: string) =>
    words.digits(figure, unit, scale, other) + (unit === 'percent' ? '%' : '');

  const valueCell = (test: ShownTest, scenario?: string): Cell => ({
    text: test.value === null ? DASH : text(test.value, test.limit),
    isEstimate: test.isEstimate,
    notes: [
      words.cause(test),
      test.isEstimate && t('covenants.estimated'),
      test.failsChecks && t('covenants.failsChecks'),
    ].filter((note) => typeof note === 'string'),
    ...(test.trace && tracePage && { trace: test.trace, tracePage: tracePage(scenario) }),
  });

  const resultCell = (test: ShownTest): Cell =>
    test.status === 'breached' && isWaived?.(test)
      ? { text: t('covenants.statuses.waived') }
      : { text: t(`covenants.statuses.${test.status}`), verdict: VERDICTS[test.status] };

  /** Newest first. */
  const history = (tests: ShownTest[]): TableModel => ({
    caption: t('covenants.history', { name }),
    corner: t('covenants.columns.period'),
    isNarrow: true,
    columns: (['result', 'value', 'limit', 'headroom'] as const).map((key) => ({
      label: t(`covenants.columns.${key}`),
    })),
    rows: tests.toReversed().map((test) => ({
      label: format.shortPeriod(test.period),
      cells: [
        resultCell(test),
        valueCell(test),
        { text: text(test.limit) },
        { text: test.headroom === null ? DASH : text(test.headroom, '0') },
      ],
    })),
  });

  const forecastYear = (period: string) =>
    t('formats.forecast.shortPeriod', { name: format.shortPeriod(period) });

  function outlook(forecasts: TestedCovenant['forecasts']): TableModel | null {
    const years = yearsOf(forecasts);
    if (years.length === 0) return null;
    return {
      caption: t('covenants.forecast.caption', { name }),
      corner: t('covenants.columns.forecastYear'),
      isNarrow: true,
      columns: [
        t('covenants.columns.limit'),
        ...forecasts.map(({ scenario }) => t(`covenants.columns.${scenario}`)),
      ].map((label) => ({ label })),
      rows: years.map(({ period, limit }) => ({
        label: forecastYear(period),
        cells: [
          { text: text(limit) },
          ...forecasts.map(({ scenario, tests }): Cell => {
            const test = tests.find((each) => each.period === period);
            if (!test) return { text: DASH };
            const cell = valueCell(test, scenario);
            const notes =
              test.status === 'near' ? [...cell.notes!, t('covenants.statuses.near')] : cell.notes;
            return { ...cell, notes, verdict: VERDICTS[test.status] };
          }),
        ],
      })),
    };
  }

  function chart(tests: ShownTest[], forecasts: TestedCovenant['forecasts']): SeriesChartModel | null {
    const ahead = yearsOf(forecasts);
    // A year that is late has only its forecast to show.
    const actual = tests
      .filter(({ period }) => !ahead.some((each) => each.period === period))
      .slice(-CHARTED_TESTS);
    if (all.every(({ value }) => value === null)) return null;
    const point = (figure: string | null | undefined, other?: string) =>
      figure ? { at: scaled.coordinate(figure, unit), text: text(figure, other) } : { at: null, text: DASH };
    const valueOf = (test?: ShownTest) => point(test?.value, test?.limit);
    const series: Series[] = [
      {
        name: t('covenants.columns.value'),
        shape: 'bar',
        points: [...actual.map(valueOf), ...ahead.map(() => valueOf())],
      },
      {
        name: t('covenants.columns.limit'),
        shape: 'marker',
        points: [...actual, ...ahead].map(({ limit }) => point(limit)),
      },
      ...forecasts.map(({ scenario, tests: years }): Series => ({
        name: t(`covenants.forecast.${scenario}`),
        shape: 'line',
        points: [
          ...actual.map(() => valueOf()),
          ...ahead.map(({ period }) => valueOf(years.find((each) => each.period === period))),
        ],
      })),
    ];
    const drawn = series.filter(({ points }) => points.some(({ at }) => at !== null));
    const categories = [
      ...actual.map(({ period }) => format.shortPeriod(period)),
      ...ahead.map(({ period }) => forecastYear(period)),
    ];
    return {
      title: name,
      unit: unitName,
      categories,
      series: drawn,
      table: {
        caption: name,
        corner: t('common.item'),
        columns: categories.map((label) => ({ label })),
        rows: drawn.map(({ name: label, points }) => ({
          label,
          cells: points.map((each) => ({ text: each.text })),
        })),
      },
    };
  }

  return { unitName, history, outlook, chart };
}
