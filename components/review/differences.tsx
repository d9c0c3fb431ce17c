import { useTranslations } from 'next-intl';
import { FigureTable } from '../ui/figure-table';

interface DifferencesProps {
  headings: string[];
  rows: { label: string; figures: string[] }[];
}

/** The lines on which two versions of a statement disagree. */
export function Differences({ headings, rows }: DifferencesProps) {
  const t = useTranslations('review');
  const table = {
    caption: t('differences'),
    corner: t('differences'),
    columns: headings.map((label) => ({ label })),
    rows: rows.map(({ label, figures }) => ({ label, cells: figures.map((text) => ({ text })) })),
  };
  return <FigureTable table={table} />;
}
