import { useTranslations } from 'next-intl';
import type { Fields } from '@/lib/core/methods/fields';
import { hasMoney } from '@/lib/worksheets/typed';
import { useWorksheet } from '../worksheet/context';
import type { Content } from './content';
import { DownloadMenu } from './menu';

/** `isCurrent` is false while the result lags behind the last key, when the two would not belong together. */
export function WorksheetMenu({ fields, isCurrent }: { fields: Fields; isCurrent: boolean }) {
  const t = useTranslations('worksheet');
  const { result, contents, wording } = useWorksheet();
  const { name, formulas } = wording.words;

  async function contentOf({
    answer,
    warnings,
    tables,
    charts,
  }: NonNullable<typeof result>): Promise<Content> {
    const { inputTables } = await import('@/lib/worksheets/input-tables');
    // A heat map's figures are in no other table.
    const heatMaps = charts.filter(({ table }) => table.rows[0]?.cells[0]?.shade !== undefined);
    return {
      title: name,
      ...(!hasMoney({ kind: 'group', fields }) && { unit: '' }),
      lead: [answer, ...warnings],
      tables: [
        ...inputTables(fields, contents, wording, t('inputs')),
        ...tables,
        ...heatMaps.map(({ table }) => table),
      ],
      notes: [...formulas],
    };
  }

  return (
    <DownloadMenu
      kind="worksheet"
      name={name}
      content={result && isCurrent ? () => contentOf(result) : null}
    />
  );
}
