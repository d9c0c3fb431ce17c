import { TOPICS } from '@/lib/core/methods/registry';
import { foldToWords } from '@/lib/core/text';
import { createFormat } from '@/lib/i18n/format';
import { LOCALES, type Locale } from '@/lib/i18n/locales';
import { translatorFor } from '@/lib/i18n/translator';
import type { WorksheetOutline } from '@/lib/server/worksheets/read-worksheets';
import { catalogueOf } from '@/lib/worksheets/catalogue';

/** The period and scope that a worksheet was filled from, if any. */
export const basisOf = (
  { period, scope }: Pick<WorksheetOutline, 'period' | 'scope'>,
  locale: Locale,
): string[] =>
  period && scope ? [createFormat(locale).period(period), translatorFor(locale)(`scopes.${scope}`)] : [];

/** `keywords` are what a search looks in: folded, and in both languages. */
export function indexModel(worksheets: WorksheetOutline[], isInCompany: boolean, locale: Locale) {
  const t = translatorFor(locale);
  const catalogue = catalogueOf(locale);
  const both = LOCALES.flatMap(catalogueOf);
  const inEither = (method: string) => both.filter(({ id }) => id === method);
  const keywordsOf = (id: string) =>
    [id, ...inEither(id).flatMap(({ name, question }) => [name, question])].join(' ');
  return {
    topics: TOPICS.map((topic) => ({
      title: t(`worksheet.topics.${topic}`),
      keywords: foldToWords(
        LOCALES.map((each) => translatorFor(each)(`worksheet.topics.${topic}`)).join(' '),
      ),
      methods: catalogue
        .filter((entry) => entry.topic === topic)
        .map(({ id, name, question }) => ({ id, name, question, keywords: foldToWords(keywordsOf(id)) })),
    })),
    saved: worksheets.map((worksheet) => {
      const { name, method, company, author } = worksheet;
      const details = [
        catalogue.find(({ id }) => id === method)!.name,
        ...(company && !isInCompany ? [company.name] : []),
        ...basisOf(worksheet, locale),
        ...(author ? [author.name] : []),
      ];
      const names = inEither(method).map((entry) => entry.name);
      return { ...worksheet, details, keywords: foldToWords([name, ...names, ...details].join(' ')) };
    }),
  };
}

export type IndexModel = ReturnType<typeof indexModel>;
