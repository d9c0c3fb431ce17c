import { caveatsOn } from '../core/analysis/caveats';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { parseFormula } from '../core/formula/parse';
import type { Format } from '../i18n/format';
import { LARGEST_GROWTH } from './amounts';
import { causesOf, movement, nameIn, ranked, type Cause } from './causes';
import { clauses, directionOf, NIL, voiceOf, type Voice } from './voice';

/** The cost of equity at which WACC would equal ROIC. */
const BREAK_EVEN = parseFormula(
  '(roic * capital.amount - debtCharge - preferredCharge) / (equityValue - [preferredEquity])',
);

/** Smaller moves need no cause: half a point of ROIC, or this share of EVA. */
const [SMALL_MOVE, SMALL_SHARE] = [0.005, 0.05];

const hasReturn = (figures: PeriodFigures) => !!figures.number('roic')?.abs().lte(LARGEST_GROWTH);

function standing({ figures, t, value, sizeOf }: Voice) {
  const earned = t('commentary.capital.earned', {
    direction: figures.number('roic')!.abs().lt(NIL) ? 'level' : directionOf(figures.number('roic')!),
    isAnnualised: String(figures.period.months < 12),
    size: sizeOf('roic'),
  });
  const eva = figures.number('eva');
  if (!eva) return earned;
  return t(`commentary.capital.${eva.lt(0) ? 'short' : 'covered'}`, {
    earned,
    wacc: value('wacc'),
    costOfEquity: value('costOfEquity'),
    size: sizeOf('eva'),
  });
}

/** EVA's change, or that of ROIC while there is no cost of equity. */
function change(voice: Voice) {
  const { figures, t, value, size } = voice;
  const { base } = figures;
  const name = figures.number('eva') ? 'eva' : 'roic';
  const causes = base && hasReturn(base) && ranked(causesOf(name, figures, base));
  if (!causes) return null;
  const moved = figures.number(name)!.minus(base.number(name)!);
  if (moved.abs().lt(name === 'roic' ? SMALL_MOVE : figures.number(name)!.abs().times(SMALL_SHARE)))
    return null;
  const told = (cause: Cause) =>
    // The operating profit enters EVA dong for dong, so its effect would be the same figure again.
    nameIn(cause) === 'nopat' && name === 'eva'
      ? movement(voice, cause, base)
      : t('commentary.capital.effect', {
          cause: movement(voice, cause, base),
          direction: directionOf(cause.effect),
          size: size(cause.figure),
        });
  return clauses(
    [
      t('commentary.capital.moved', {
        name: name.toUpperCase(),
        direction: directionOf(moved),
        from: value(name, base),
        other: voice.periodName(base),
        cause: told(causes.main),
      }),
      causes.against && t('commentary.otherWay', { against: told(causes.against) }),
    ],
    '; ',
  );
}

function mix({ figures, t, value }: Voice) {
  const weight = figures.number('debtWeight');
  if (!weight) return null;
  if (weight.isZero()) return t('commentary.capital.noDebt');
  if (weight.lt(0.005)) return t('commentary.capital.slightDebt');
  const share = t('commentary.capital.debtShare', { value: value('debtWeight') });
  if (!figures.number('borrowingCost')) return share;
  const isDoubtful = caveatsOn('borrowingCost', figures).includes('unusualCostOfDebt');
  return clauses([
    share,
    t(`commentary.capital.${isDoubtful ? 'doubtfulRate' : 'rate'}`, { value: value('borrowingCost') }),
  ]);
}

/** The verdict rests on an assumption, so say how far that may be wrong before the verdict turns. */
function sensitivity({ figures, t, value }: Voice) {
  const [eva, breakEven] = [figures.number('eva'), figures.compute(BREAK_EVEN)];
  if (!eva || !breakEven || breakEven.gt(1) || breakEven.abs().lt(NIL)) return null;
  if (breakEven.lte(0)) return t('commentary.capital.noBreakEven');
  return t(`commentary.capital.${eva.lt(0) ? 'turnsBelow' : 'holdsUpTo'}`, { value: value(BREAK_EVEN) });
}

/** The return on capital against its cost, why that moved, what the cost is made of, and how firm the verdict is. */
export function commentOnCostOfCapital(figures: PeriodFigures, format: Format): string | null {
  const voice = voiceOf(figures, format);
  const isInsolvent = figures.reason('equityValue') === 'negativeEquity';
  return voice.paragraph([
    hasReturn(figures) && standing(voice),
    hasReturn(figures) && change(voice),
    isInsolvent
      ? voice.t('commentary.capital.negativeEquity', { hasReturn: String(hasReturn(figures)) })
      : mix(voice),
    !figures.number('equity')?.lt(0) && sensitivity(voice),
  ]);
}
