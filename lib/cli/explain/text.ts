import type { PeriodFigures } from '../../core';
import { caveatsOn } from '../../core/analysis/caveats';
import { unitOf } from '../../core/analysis/definitions';
import { forecastYearsIn } from '../../core/analysis/period-figures';
import { explainChange } from '../../core/explain/change';
import { figureOf, unitOfFormula } from '../../core/explain/figure';
import type { TracedInput } from '../../core/explain/inputs';
import { valueFormula } from '../../core/explain/split';
import type { Sides } from '../../core/explain/terms';
import type { Method } from '../../core/formula/attribute';
import { named, type Formula } from '../../core/formula/tree';
import {
  factorName,
  figureText,
  formulaNumbers,
  formulaWords,
  obstacleTo,
  sideName,
} from '../../i18n/figures';
import { driverName } from '../../i18n/forecast';
import { createFormat, DASH, type Format } from '../../i18n/format';
import type { Locale } from '../../i18n/locales';
import { meaningOf } from '../../i18n/meanings';
import { nameOf } from '../../i18n/names';
import { withoutControls } from '../../i18n/problems';
import { describeReason } from '../../i18n/readings';
import { withoutTraces } from '../../i18n/traced';
import { translatorFor } from '../../i18n/translator';
import { layOut } from '../analyze/text-table';

interface Explanation {
  name: string;
  figures: PeriodFigures;
  other: PeriodFigures | null;
  method: Method;
  inputs: TracedInput[];
}

const LEVELS = 2;

/** Each factor with its own change and its effect on the figure above it. Its own factors follow, indented. */
function effectRows(formula: Formula, sides: Sides, method: Method, format: Format, depth = 0): string[][] {
  const change = depth < LEVELS ? explainChange(formula, sides, { method }) : null;
  if (!change?.effects || (depth > 0 && change.effects.length < 2)) return [];
  const unit = unitOfFormula(formula, sides[1]);
  const inner = change.split!.sides;
  return change.effects
    .filter(({ before, after }) => !before.isZero() || !after.isZero())
    .flatMap((each) => [
      [
        '  '.repeat(depth) + factorName(each, inner[1], format),
        ...inner.map((side) => figureText(figureOf(valueFormula(each), side), format)),
        format.changeInWords(each.after.minus(each.before), unitOfFormula(valueFormula(each), inner[1])),
        format.changeInWords(each.effect, unit),
      ],
      ...effectRows(valueFormula(each), inner, method, format, depth + 1),
    ]);
}

function why({ name, figures, other, method }: Explanation, format: Format): string[] {
  const t = translatorFor(format.locale);
  const change = other && explainChange(named(name), [other, figures], { method });
  if (!other || !change) return [];
  const obstacle = obstacleTo(change, named(name), figures, format);
  const header = [
    t('trace.why.title'),
    sideName(other, format),
    sideName(figures, format),
    t('common.change'),
    t('explainCommand.effect'),
  ];
  const ends = [other, figures].map((side) => figureText(figureOf(name, side), format));
  const moved = format.changeInWords(change.change, unitOf(name));
  const total = [nameOf(name, format.locale), ...ends, moved, moved];
  const rows = [...effectRows(named(name), [other, figures], method, format), total];
  return [...layOut([{ header, rows }]), obstacle ?? t(`trace.why.help.${change.method}`)];
}

export function renderExplanation(explanation: Explanation, locale: Locale): string {
  const { name, figures, inputs } = explanation;
  const [t, format] = [translatorFor(locale), createFormat(locale, 'dong', forecastYearsIn(figures))];
  const figure = figureOf(name, figures);
  const head = [
    `${nameOf(name, locale)}, ${format.period(figures.id)}: ${figureText(figure, format)}`,
    meaningOf(name, locale),
    describeReason(name, figures, locale),
    ...caveatsOn(name, figures).map((caveat) => t(`caveats.${caveat}`)),
  ];
  const working = [formulaWords(figure, format), withoutTraces(formulaNumbers(figure, format) ?? '')];
  const rows = inputs.map(({ key, period, value, source, origin, drivers = [] }) => [
    nameOf(key, locale),
    format.shortPeriod(period),
    value === null
      ? DASH
      : unitOf(key) === 'amount'
        ? format.number(value, 0, 2)
        : format.words(value, unitOf(key)),
    source
      ? withoutControls([source.file, source.sheet, source.cell].filter(Boolean).join(' › '))
      : value === null
        ? t('reasons.missingInput')
        : origin === 'forecast'
          ? [t('forecastView.label'), ...drivers.map((id) => driverName(id, locale))].join(' › ')
          : t('explainCommand.notFromFile'),
  ]);
  const table = layOut([
    { header: [t('trace.inputs'), t('bar.period'), t('explainCommand.value'), t('trace.source')], rows },
  ]);
  const blocks = [head, working].map((lines) => lines.filter(Boolean).join('\n'));
  return [...blocks, ...table, ...why(explanation, format)].filter(Boolean).join('\n\n');
}
