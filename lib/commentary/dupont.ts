import type { PeriodFigures } from '../core/analysis/period-figures';
import { figureOf } from '../core/explain/figure';
import { parseFormula } from '../core/formula/parse';
import type { Format } from '../i18n/format';
import { isGroup, LARGEST_GROWTH, readableGrowth } from './amounts';
import { adviceFor } from './attention';
import { causesOf, itemName, largestOf, nameIn, ranked, type Cause } from './causes';
import { clauses, directionOf, NIL, numberOf, voiceOf, type Voice } from './voice';

type Return = 'roe' | 'roa';
type Factor = 'netMargin' | 'assetTurnover' | 'averageEquityMultiplier';

/** One point: a smaller move of a return is no news. */
const SMALL_MOVE = 0.01;

/** The two amounts whose race moves each factor. */
const RACES = {
  assetTurnover: [parseFormula('netRevenue'), parseFormula('avg(totalAssets)')],
  averageEquityMultiplier: [parseFormula('avg(totalAssets)'), parseFormula('averageEquity')],
};

const isReadable = (name: string, figures: PeriodFigures) =>
  !!figures.number(name)?.abs().lte(LARGEST_GROWTH);

function standing(voice: Voice, name: Return, base: PeriodFigures | null) {
  const { figures, t, value } = voice;
  const change = base && figures.number(name)!.minus(base.number(name)!);
  const parents =
    name === 'roe' &&
    isGroup(figures) &&
    isReadable('commonRoe', figures) &&
    !voice.readAlike('roe', 'commonRoe');
  return clauses(
    [
      clauses([
        t('commentary.dupont.was', {
          name: name.toUpperCase(),
          isAnnualised: String(figures.period.months < 12),
          value: value(name),
        }),
        change &&
          t('commentary.dupont.against', {
            direction: change.abs().lt(SMALL_MOVE) ? 'level' : directionOf(change),
            value: value(name, base),
            other: voice.periodName(base),
          }),
      ]),
      parents && t('commentary.dupont.parent', { value: value('commonRoe') }),
    ],
    '; ',
  );
}

function factorMove({ t, value, size }: Voice, cause: Cause, base: PeriodFigures) {
  const name = nameIn(cause) as Factor;
  return t('commentary.dupont.factor', {
    factor: t(`commentary.dupont.factors.${name}`),
    direction: directionOf(cause.after.minus(cause.before)),
    from: value(name, base),
    to: value(name),
    effect: directionOf(cause.effect),
    size: size(cause.figure),
  });
}

/** The line whose share of revenue moved the margin most. */
function underMargin(voice: Voice, base: PeriodFigures) {
  const { figures, t, signed } = voice;
  const main = ranked(causesOf('netMargin', figures, base))?.main;
  if (!main?.isOverRevenue || main.restOf || main.effect.abs().lt(NIL)) return null;
  return t('commentary.dupont.underMargin', {
    item: itemName(voice, main),
    from: signed(figureOf(main.formula, base, 'ofRevenue')),
    to: signed(figureOf(main.formula, figures, 'ofRevenue')),
    direction: directionOf(main.after.minus(main.before)),
  });
}

function underFactor(voice: Voice, cause: Cause, base: PeriodFigures) {
  const name = nameIn(cause) as Factor;
  if (name === 'netMargin') return underMargin(voice, base);
  const { figures, t, size } = voice;
  const [first, second] = RACES[name].map((formula) => {
    const growth = readableGrowth(formula, figures, base);
    return (
      growth &&
      t('commentary.dupont.race', {
        item: itemName(voice, { formula }),
        direction: numberOf(growth)!.abs().lt(NIL) ? 'level' : directionOf(numberOf(growth)!),
        size: size(growth),
      })
    );
  });
  if (!first || !second) return null;
  return t('commentary.dupont.behind', {
    factor: t(`commentary.dupont.factors.${name}`),
    direction: directionOf(cause.after.minus(cause.before)),
    what: t('commentary.while', { first, second }),
  });
}

function makeUp({ figures, t, value }: Voice, name: Return) {
  if (!isReadable('netMargin', figures) || !figures.number('assetTurnover')) return null;
  if (figures.number('netMargin')!.abs().lt(NIL)) return t('commentary.dupont.breakEven');
  const values = { margin: value('netMargin'), turnover: value('assetTurnover') };
  return name === 'roa'
    ? t('commentary.dupont.roaMakeUp', values)
    : t('commentary.dupont.roeMakeUp', { ...values, multiplier: value('averageEquityMultiplier') });
}

/** The return, the factor that moved it most, and what moved that. ROA stands in for an ROE that means nothing. */
export function commentOnDupont(figures: PeriodFigures, format: Format): string | null {
  const voice = voiceOf(figures, format);
  const { t } = voice;
  const name = (['roe', 'roa'] as const).find((each) => isReadable(each, figures));
  if (!name) return null;
  const base = figures.base && isReadable(name, figures.base) ? figures.base : null;
  const hasMargins = base && [figures, base].every((side) => isReadable('netMargin', side));
  const effects = hasMargins ? causesOf(name, figures, base) : [];
  const found = ranked(effects, largestOf(effects));
  const causes = found?.main.effect.abs().gte(SMALL_MOVE / 2) ? found : null;
  const second = causes && (causes.against ?? causes.next);
  const isLoss = figures.number('netProfit')!.lt(0);
  const excuse =
    figures.reason('roe') === 'negativeEquity' ? 'negativeEquity' : figures.number('roe') && 'thinEquity';
  const opening = standing(voice, name, base)!;
  return voice.paragraph([
    name === 'roa' && excuse ? t(`commentary.dupont.${excuse}`, { what: opening }) : opening,
    base && causes
      ? clauses(
          [
            t('commentary.dupont.main', { what: factorMove(voice, causes.main, base) }),
            second && factorMove(voice, second, base),
          ],
          '; ',
        )
      : makeUp(voice, name),
    base && causes && underFactor(voice, causes.main, base),
    isLoss && t('commentary.dupont.inLoss'),
    causes && figures.value('mixedBasis') === true && t('commentary.dupont.mixedBasis'),
    !isLoss && adviceFor(voice, 'dupont'),
  ]);
}
