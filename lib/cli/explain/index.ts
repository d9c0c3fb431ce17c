import { closest } from 'fastest-levenshtein';
import { METRICS, type Analysis } from '../../core';
import { typeOfName } from '../../core/analysis/definitions';
import { explanationOf, SIDES } from '../../core/explain/explanation';
import { forecastOf, withForecast } from '../../core/forecast';
import { METHODS } from '../../core/formula/attribute';
import { noteInWords } from '../../i18n/forecast';
import { withoutControls } from '../../i18n/problems';
import { openStatements, orRefuse, STATEMENT_OPTIONS } from '../analyze/input';
import { defineCommand, Refusal, type Invocation } from '../command';
import { withWholeYears } from '../forecast';
import { assumptionsIfAsked, FORECAST_OPTIONS } from '../forecast/if-asked';
import { renderExplanation } from './text';

const OPTIONS = {
  ...STATEMENT_OPTIONS,
  ...FORECAST_OPTIONS,
  against: { type: 'string' },
  method: { type: 'string' },
} as const;

type Call = Invocation<typeof OPTIONS>;

function chosen<T extends string>(
  { options, t }: Call,
  option: 'against' | 'method',
  choices: readonly [T, ...T[]],
): T {
  const choice = choices.find((each) => each === (options[option] ?? choices[0]));
  if (!choice)
    throw new Refusal(option, t('explainCommand.badChoice', { option, choices: choices.join(', ') }));
  return choice;
}

function figuresOf(analysis: Analysis, period: string, { t }: Call) {
  const figures = analysis.get(period);
  if (figures) return figures;
  const periods = [...analysis.keys()].join(', ');
  throw new Refusal(
    'period',
    t('explainCommand.unknownPeriod', { period: withoutControls(period), periods }),
  );
}

export const command = defineCommand({
  options: OPTIONS,
  help: (t) => t('explainCommand.help'),
  async run(call) {
    const { json, locale, t, print, warn } = call;
    const [name, period, ...operands] = call.operands;
    if (!name || !period || operands.length === 0) throw new Refusal('usage', t('explainCommand.usage'));
    if (typeOfName(name) !== 'number') {
      const nearest = closest(
        name,
        METRICS.map(({ id }) => id),
      );
      throw new Refusal(
        'metric',
        t('explainCommand.unknownMetric', { name: withoutControls(name), nearest }),
      );
    }
    const [side, method] = [chosen(call, 'against', SIDES), chosen(call, 'method', METHODS)];
    const assumptions = await assumptionsIfAsked(call);
    const opened = await openStatements({ ...call, operands });
    const actual = assumptions ? withWholeYears(opened) : opened.analysis;
    const forecast = assumptions && orRefuse(locale, () => forecastOf(actual, assumptions));
    const analysis = forecast ? withForecast(actual, forecast) : actual;
    const warnings = [
      ...(forecast?.notes.map((note) => noteInWords(note, locale)) ?? []),
      ...opened.warnings,
    ];
    const figures = figuresOf(analysis, period, call);
    const explained = explanationOf(name, figures, opened.statements, { against: side, method });

    if (json) print(JSON.stringify({ ...explained, warnings }));
    else {
      const { inputs } = explained;
      print(renderExplanation({ name, figures, other: figures[side], method, inputs }, locale));
    }
    for (const text of warnings) warn(t('analyzeCommand.warning', { text }));
  },
});
