import { closest } from 'fastest-levenshtein';
import { METRICS, type Analysis } from '../../core';
import { typeOfName } from '../../core/analysis/definitions';
import { explanationOf, SIDES } from '../../core/explain/explanation';
import { METHODS } from '../../core/formula/attribute';
import { withoutControls } from '../../i18n/problems';
import { openStatements, STATEMENT_OPTIONS } from '../analyze/input';
import { defineCommand, Refusal, type Invocation } from '../command';
import { renderExplanation } from './text';

const OPTIONS = { ...STATEMENT_OPTIONS, against: { type: 'string' }, method: { type: 'string' } } as const;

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
    const { analysis, statements, warnings } = await openStatements({ ...call, operands });
    const figures = figuresOf(analysis, period, call);
    const explained = explanationOf(name, figures, statements, { against: side, method });

    if (json) print(JSON.stringify({ ...explained, warnings }));
    else {
      const { inputs } = explained;
      print(renderExplanation({ name, figures, other: figures[side], method, inputs }, locale));
    }
    for (const text of warnings) warn(t('analyzeCommand.warning', { text }));
  },
});
