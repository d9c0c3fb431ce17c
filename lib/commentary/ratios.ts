import { capped } from '../core/analysis/benchmarks';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { verdictOn } from '../core/analysis/variance';
import type { Format } from '../i18n/format';
import { adviceFor } from './attention';
import { causesOf, movement, ranked } from './causes';
import { clauses, directionOf, voiceOf, type Voice } from './voice';

/** The ratios that no other tab explains, each with the smallest move worth telling. */
const WATCHED = {
  currentRatio: 0.1,
  debtRatio: 0.02,
  interestCoverage: 0.5,
  inventoryDays: 5,
  receivableDays: 5,
};

/** Above these a ratio is so comfortable that its moves are no news. */
const AMPLE: Record<string, number> = { currentRatio: 3, interestCoverage: 10 };

const LARGEST_MULTIPLE = 100;

function isReadable(name: string, figures: PeriodFigures): boolean {
  const value = figures.number(name);
  return (
    !!value?.gt(0) && capped(name, value).eq(value) && (name.endsWith('Days') || value.lte(LARGEST_MULTIPLE))
  );
}

/** The largest in proportion first. */
function movesOf(figures: PeriodFigures, base: PeriodFigures) {
  return Object.entries(WATCHED)
    .flatMap(([name, smallest]) => {
      if (!isReadable(name, figures) || !isReadable(name, base)) return [];
      // An average set against a closing balance moves though nothing has happened.
      if (name.endsWith('Days') && figures.value('mixedBasis') === true) return [];
      const [now, before] = [figures.number(name)!, base.number(name)!];
      const change = now.minus(before);
      const isAmple = [now, before].every((each) => each.gt(AMPLE[name] ?? Infinity));
      if (change.abs().lt(smallest) || isAmple) return [];
      return { name, change, weight: change.abs().div(now.plus(before)), verdict: verdictOn(name, change) };
    })
    .sort((a, b) => b.weight.cmp(a.weight));
}

function toldMove(voice: Voice, base: PeriodFigures, { name, change }: ReturnType<typeof movesOf>[number]) {
  const { figures, t, value, size } = voice;
  const main = ranked(causesOf(name, figures, base))?.main;
  return clauses([
    t('commentary.ratios.moved', {
      subject: t(`commentary.ratios.subjects.${name as keyof typeof WATCHED}`),
      direction: directionOf(change),
      from: value(name, base),
      to: value(name),
    }),
    main &&
      t('commentary.ratios.because', {
        cause: movement(voice, main, base, true),
        direction: directionOf(main.effect),
        size: size(main.figure),
      }),
  ]);
}

function interestCover({ figures, t, value }: Voice) {
  if (figures.number('interestExpense')?.isZero()) return t('commentary.ratios.noInterest');
  const cover = figures.number('interestCoverage');
  if (!cover) return null;
  if (cover.lte(0)) return t('commentary.ratios.noCover');
  return isReadable('interestCoverage', figures)
    ? t('commentary.ratios.cover', { value: value('interestCoverage') })
    : t('commentary.ratios.slightInterest');
}

/** Where solvency stands, the ratio that worsened most and the one that improved most, and what to look at. */
export function commentOnRatios(figures: PeriodFigures, format: Format): string | null {
  const voice = voiceOf(figures, format);
  const { t, value, list } = voice;
  const { base } = figures;
  const moves = base ? movesOf(figures, base) : [];
  const worse = moves.find(({ verdict }) => verdict !== 'favourable');
  const better = moves.find(({ verdict }) => verdict === 'favourable');
  const told = moves.filter((move) => move === worse || move === better);
  const isUntold = (name: string) => !told.some((move) => move.name === name);
  const state = (name: 'currentRatio' | 'debtRatio' | 'inventoryDays' | 'receivableDays') =>
    isUntold(name) && isReadable(name, figures) && t(`commentary.ratios.${name}`, { value: value(name) });
  const [first, second] = told.map((move) => toldMove(voice, base!, move)!);
  const hasComparison = Object.keys(WATCHED).some((name) => figures.number(name) && base?.number(name));
  const isSheetless = !figures.number('totalAssets') && !!figures.number('netMargin')?.abs().lte(1);
  return voice.paragraph([
    isSheetless && t('commentary.ratios.margin', { value: value('netMargin') }),
    list([state('currentRatio'), state('debtRatio'), isUntold('interestCoverage') && interestCover(voice)]),
    first && t('commentary.ratios.since', { other: voice.periodName(base!), what: first }),
    second ?? list([state('inventoryDays'), state('receivableDays')]),
    isSheetless && t('commentary.ratios.noSheet'),
    adviceFor(voice, 'ratios') ??
      (!hasComparison && !!figures.number('currentRatio') && t('commentary.ratios.alone')),
  ]);
}
