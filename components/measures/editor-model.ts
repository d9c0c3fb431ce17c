import { formulaText } from '@/lib/core/formula/print';
import { withDecimalMark } from '@/lib/core/formula/tokens';
import type { FunctionName } from '@/lib/core/formula/tree';
import { LIMITS } from '@/lib/core/measures/limits';
import { nameOfCode, type OwnNames } from '@/lib/core/measures/measure';
import { DECIMAL_MARKS, termsFor, usageOf } from '@/lib/i18n/formula-language';
import type { Locale } from '@/lib/i18n/locales';
import { translatorFor } from '@/lib/i18n/translator';

export function editorModel(code: string | undefined, own: OwnNames, locale: Locale) {
  const t = translatorFor(locale);
  const name = nameOfCode(code ?? '');
  const { label = '', meaning = '', unit = 'percent', good = '', definition } = own.get(name) ?? {};
  const formula = definition ? withDecimalMark(formulaText(definition.formula), DECIMAL_MARKS[locale]) : '';
  const terms = termsFor(own, locale).filter((term) => term.name !== name);
  return {
    code,
    start: { label, meaning, unit, good, formula },
    terms,
    guide: [
      { usage: '+ - * / ( )', meaning: t('measures.guide.arithmetic') },
      { usage: '[x]', meaning: t('measures.guide.orZero') },
      { usage: 'k * x', meaning: t('measures.guide.annualise') },
      { usage: 'x if a > b else y', meaning: t('measures.guide.choice') },
      ...terms
        .filter(({ kind }) => kind === 'function')
        .map((term) => ({ usage: usageOf(term.name as FunctionName, locale), meaning: term.labels[0]! })),
    ],
    limits: t('measures.guide.limits', LIMITS),
  };
}

export type EditorModel = ReturnType<typeof editorModel>;
