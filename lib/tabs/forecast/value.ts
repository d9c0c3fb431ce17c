import { Decimal } from '../../core/decimal';
import { valuation, type Valuation } from '../../core/forecast/valuation';
import { describeReason } from '../../i18n/readings';
import type { View } from '../view';
import { unlessRefused, type Projection } from './projection';
import { readField, type Answered, type Question } from './question';
import { bridgeChart, cashFlowTable, rateInWords, valueGrid } from './value-figures';

const PERCENT = { typed: '0.01', shown: '0.01' };

/** Above this share, the value says more of the steady year than of the forecast. */
const HEAVY_TERMINAL_SHARE = '0.75';

function leadOnValue({ format, t }: View, valued: Valuation, isTried: boolean): string {
  const { startYear, wacc, terminalGrowth, enterpriseValue, equityValue, perShare } = valued;
  const sentence = t('forecastTab.value.lead', {
    rate: isTried ? 'tried' : 'own',
    wacc: rateInWords(wacc, format),
    growth: rateInWords(terminalGrowth, format),
    year: startYear,
    enterprise: format.money(enterpriseValue),
    equity: format.money(equityValue),
  });
  return perShare
    ? `${sentence} ${t('forecastTab.value.perShare', { amount: format.words(perShare, 'dong') })}`
    : sentence;
}

function warningsOn({ format, t }: View, { terminal, terminalShare, equityValue }: Valuation): string[] {
  const share = new Decimal(terminalShare ?? 0);
  return [
    new Decimal(equityValue).lt(0) && t('forecastTab.value.belowZero'),
    new Decimal(terminal.value).isZero() && t('forecastTab.value.noTerminal'),
    share.gt(HEAVY_TERMINAL_SHARE) &&
      t('forecastTab.value.heavyTerminal', { share: format.bare(share, 'percent') }),
  ].filter((each) => each !== false);
}

export function valueModel({ view, scenario, actuals }: Projection, question: Question) {
  const { format, locale, t } = view;
  const start = actuals.at(-1)!;
  const ownWacc = start.number('wacc');
  const wacc = readField(view, question, question.wacc, PERCENT);
  const growth = readField(view, question, question.growth, PERCENT);
  const options = { wacc: wacc.value, terminalGrowth: growth.value };
  const result =
    wacc.error || growth.error
      ? null
      : unlessRefused(view, () => ({ valued: valuation(view.analysis, scenario.assumptions, options) }));
  const refused = result && 'refused' in result ? result.refused : null;
  const valued = result && 'valued' in result ? result.valued : null;

  const field = (read: Answered, hint: string, refusal: string | false) => ({
    text: read.text,
    hint,
    error: read.error ?? (refusal || undefined),
  });
  const isOfGrowth = refused?.code === 'growthNotBelowWacc' || refused?.code === 'growthOutOfRange';
  const isOfWacc = refused?.code === 'rateOutOfRange';
  return {
    startYear: start.id,
    form: {
      wacc: field(
        wacc,
        ownWacc
          ? t('forecastTab.value.waccHint', { year: start.id, wacc: rateInWords(ownWacc.toFixed(), format) })
          : t('forecastTab.value.noWaccHint'),
        isOfWacc && t('invalid.rate'),
      ),
      growth: field(growth, t('forecastTab.value.growthHint'), isOfGrowth && refused.cause),
    },
    missingWacc:
      refused?.code === 'noWacc'
        ? t('forecastTab.value.noWacc', {
            year: start.id,
            reason: describeReason('wacc', start, locale) ?? '',
          })
        : null,
    refusal: refused && refused.code !== 'noWacc' && !isOfGrowth && !isOfWacc ? refused.cause : null,
    value: valued && {
      lead: leadOnValue(view, valued, wacc.value !== undefined),
      warnings: warningsOn(view, valued),
      unit: format.scaleName,
      about: `WACC ${rateInWords(valued.wacc, format)}, g ${rateInWords(valued.terminalGrowth, format)}`,
      bridge: bridgeChart(view, valued),
      grid: valueGrid(view, valued),
      flows: cashFlowTable(view, valued),
    },
  };
}

export type ValueModel = ReturnType<typeof valueModel>;
