import type { TableModel } from '@/lib/display/table-model';
import { withoutTraces, type Content } from './content';
import { DownloadMenu } from './menu';

export interface TableMenuProps extends Pick<Content, 'unit' | 'notes' | 'picture'> {
  table: TableModel;
}

/** For the top edge of a table, within a positioned element. */
export function TableMenu({ table, ...content }: TableMenuProps) {
  const title = table.caption;
  return (
    <DownloadMenu kind="table" name={title} content={{ ...content, title, tables: [withoutTraces(table)] }} />
  );
}
