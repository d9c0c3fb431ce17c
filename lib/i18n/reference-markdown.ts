import { referenceOf, referencePreface, type ReferenceEntry } from './reference';
import { translatorFor } from './translator';

const t = translatorFor('en');

const anchorOf = (title: string) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** Lists rather than tables, whose padding Prettier would rewrite. */
function entryLines({ id, name, otherLanguageName, meaning, formula, traits }: ReferenceEntry): string[] {
  const details = [
    meaning,
    ...(formula
      ? [`${t('reference.words')}: ${formula.words}`, `${t('reference.typed')}: \`${formula.typed}\``]
      : []),
    traits.join(' · '),
  ];
  return [
    `- **${name}** · \`${id}\` · ${otherLanguageName}`,
    ...details.filter(Boolean).map((line) => `  - ${line}`),
  ];
}

/** The text of docs/metrics.md. */
export function referenceMarkdown(): string {
  const sections = referenceOf('en');
  const { intro, conventions } = referencePreface('en');
  const blocks = [
    `# ${t('reference.title')}`,
    `${intro} The application has the same reference, searchable and in Vietnamese too, at \`/metrics/reference\`.`,
    conventions,
    '`npm run reference` writes this page from the definitions, so do not edit it by hand.',
    sections.map(({ title }) => `[${title}](#${anchorOf(title)})`).join(' ·\n'),
    ...sections.flatMap(({ title, entries }) => [`## ${title}`, entries.flatMap(entryLines).join('\n')]),
  ];
  return `${blocks.join('\n\n')}\n`;
}
