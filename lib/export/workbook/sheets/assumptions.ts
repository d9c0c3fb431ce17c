import { FACTS } from '../../../core/analysis/settings';
import { comparePeriods } from '../../../core/statements/periods';
import { labelOf } from '../../../tabs/cells';
import { DEFAULTS } from '../model/inputs';
import type { Model } from '../model/model';
import { periodColumns, type Sheet, type SheetRow } from './sheet';

type Setting = keyof Model['settings'];

export function settingsSheet({ settings, view }: Model): Sheet {
  const { t, format } = view;
  const ifBlank = (value: string) => t('workbook.settings.ifBlank', { value });
  const words: Record<Setting, [label: string, remark?: string]> = {
    balanceBasis: [t('terms.balanceBasis'), ifBlank(t(`choices.balanceBasis.${DEFAULTS.balanceBasis}`))],
    daysInYear: [t('terms.daysInYear'), ifBlank(String(DEFAULTS.daysInYear))],
    taxRate: [t('facts.taxRate'), ifBlank(format.bare(DEFAULTS.rates.taxRate!, 'percent'))],
    vatRate: [t('facts.vatRate'), ifBlank(format.bare(DEFAULTS.rates.vatRate!, 'percent'))],
    costOfDebt: [t('facts.costOfDebt'), t('capital.costOfDebtHint')],
    waccWeights: [t('terms.waccWeights'), ifBlank(t(`choices.waccWeights.${DEFAULTS.waccWeights}`))],
    riskFreeRate: [t('capital.riskFreeRate')],
    beta: [t('capital.beta')],
    marketPremium: [t('capital.marketPremium')],
    costOfEquity: [
      t('facts.costOfEquity'),
      t(settings.beta ? 'capital.capmHint' : 'capital.costOfEquityHint'),
    ],
  };
  const rows = Object.entries(settings).map(([name, cell]): SheetRow => {
    const [label, remark] = words[name as Setting];
    return { label, code: name, cells: [cell], remark };
  });
  const compared = t(`choices.compareWith.${view.dossier.settings.compareWith}`);
  return {
    name: t('workbook.settings.sheet'),
    title: t('workbook.settings.title'),
    notes: [t('workbook.settings.inputs'), t('workbook.settings.totals')],
    codes: t('workbook.name'),
    remarks: t('workbook.settings.note'),
    columns: [{ label: t('workbook.settings.value'), isWide: true }],
    rows: [
      ...rows,
      {
        label: t('settings.compareWith'),
        code: 'compareWith',
        cells: [compared],
        remark: t('workbook.settings.fixed'),
      },
    ],
  };
}

/** Made after the results, since it has a column for each period whose facts they read. */
export function factsSheet(model: Model): Sheet {
  const { view, facts } = model;
  const { t } = view;
  const periods = [...facts.keys()].sort((a, b) => comparePeriods(b.period, a.period));
  return {
    name: t('workbook.facts.sheet'),
    title: t('workbook.facts.title'),
    notes: [t('workbook.facts.note')],
    codes: t('workbook.name'),
    columns: periodColumns(model, periods),
    rows: FACTS.map((fact) => ({
      label: labelOf(view, fact),
      code: fact,
      cells: periods.map((each) => model.fact(fact, each)),
    })),
  };
}
