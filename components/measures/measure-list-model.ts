import { codeOfName, formulasOf, usersOf, type OwnNames } from '@/lib/core/measures/measure';
import { writtenInWords } from '@/lib/i18n/formula-language';
import type { Locale } from '@/lib/i18n/locales';

export function measureListModel(own: OwnNames, locale: Locale) {
  const formulas = formulasOf(own);
  return [...own].map(([name, { label, meaning, unit, good }]) => ({
    name,
    label,
    meaning,
    unit,
    good,
    code: codeOfName(name),
    words: writtenInWords(formulas.get(name)!, own, locale),
    users: usersOf(name, formulas).map((user) => own.get(user)!.label),
  }));
}

export type MeasureListModel = ReturnType<typeof measureListModel>;
