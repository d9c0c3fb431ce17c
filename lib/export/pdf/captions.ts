import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import type { Block, Section } from '../../reports/document';

/** Numbers the tables and the charts as Word does, so that "Table 3" is the same one in both. */
export function withNumberedCaptions(sections: Section[], locale: Locale): Section[] {
  const t = translatorFor(locale);
  const counts = { table: 0, chart: 0 };
  const next = (kind: keyof typeof counts, title: string) =>
    `${t(`word.${kind}`)} ${++counts[kind]}. ${title}`;
  const numbered = (block: Block): Block => {
    if (block.kind === 'table')
      return { ...block, table: { ...block.table, caption: next('table', block.table.caption) } };
    if (block.kind === 'charts')
      return {
        ...block,
        charts: block.charts.map((chart) => ({ ...chart, title: next('chart', chart.title) })),
      };
    return block;
  };
  return sections.map((section) => ({ ...section, blocks: section.blocks.map(numbered) }));
}
