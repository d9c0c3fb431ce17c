import type { PeriodFigures } from '../../core/analysis/period-figures';
import type { Attempt } from '../../core/credit/attempt';
import type { Method } from '../../core/methods/method';
import type { Presentation, SeriesChart } from '../../core/methods/presentation';
import type { Fault } from '../../core/methods/refusal';
import type { MethodId } from '../../core/methods/registry';
import type { Cell, Row } from '../../display/table-model';
import { lowerFirst, nameOf } from '../../i18n/names';
import { chartModel, given } from '../../worksheets/charts';
import { describeFault } from '../../worksheets/faults';
import { resultModel } from '../../worksheets/result';
import { wordingOf } from '../../worksheets/wording';
import { wordsOf } from '../../worksheets/words';
import { lacking, type Assessed, type ShownTable } from './panel';

const ABSENCES = ['required', 'neededForTurns'];

/** A method's own words, put to use on a company's years. */
export function voiceOf(assessed: Assessed, id: MethodId, method: Method) {
  const { years, format, locale, t } = assessed;
  const wording = wordingOf(method, wordsOf(id, locale), format.scale);

  /** Nobody types these inputs here, so an absent one is told as a line that a year's statements lack. */
  function whyNot(faults: Fault[], year: PeriodFigures): string {
    const prior = String(year.period.year - 1);
    if (!year.priorYear && faults.some(({ path }) => path[0] === 'base'))
      return t('credit.needsYear', { year: prior });
    const absent = faults.filter(({ code }) => ABSENCES.includes(code));
    if (absent.length === 0) return describeFault(faults[0]!, method.input, wording);
    const sentence = (of: string, some: Fault[]) => {
      const lines = some.map(({ path }) => lowerFirst(nameOf(String(path.at(-1)), locale)));
      return lines.length > 0 && t('credit.lacksLines', { year: of, lines: [...new Set(lines)].join(', ') });
    };
    return given([
      sentence(
        year.id,
        absent.filter(({ path }) => path[0] !== 'base'),
      ),
      sentence(
        prior,
        absent.filter(({ path }) => path[0] === 'base'),
      ),
    ]).join(' ');
  }

  return {
    wording,
    whyNot,
    label: wording.label,
    worded(presentation: Presentation) {
      const { tables, tone, ...rest } = resultModel(presentation, wording);
      const shown = tables.map(({ hasMoney, ...table }): ShownTable => ({
        table,
        unit: hasMoney ? format.scaleName : null,
      }));
      return { ...rest, tone: tone ?? ('info' as const), tables: shown };
    },
    /** With a cell for each year shown. */
    row: <Result>(
      label: string,
      attempts: Attempt<Result>[],
      cell: (result: Result) => Cell,
      isBold = false,
    ): Row => ({
      label,
      isBold,
      cells: attempts.map((each, at) =>
        each.faults ? lacking(whyNot(each.faults, years[at]!)) : cell(each.result),
      ),
    }),
    /** One year makes no line. */
    yearChart: (chart: Omit<SeriesChart, 'kind' | 'categories'>) =>
      given(given(chart.series)[0]!.values).length > 1
        ? given([
            chartModel(
              { ...chart, kind: 'series', corner: 'year', categories: years.map(({ id }) => ({ text: id })) },
              wording,
            ),
          ])
        : [],
  };
}

/** The methods take these lines as nil when the statements do not give them, which the reader should know. */
export function assumedNil({ year, locale, t }: Assessed, keys: string[]): string[] {
  const lines = keys.filter((key) => !year.number(key)).map((key) => lowerFirst(nameOf(key, locale)));
  return lines.length > 0 ? [t('credit.assumedNil', { year: year.id, lines: lines.join(', ') })] : [];
}
