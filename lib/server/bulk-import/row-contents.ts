import { unpackDraft } from '../../import/bulk/packed-draft';
import type { RowDraft } from '../../import/company-tables';
import type { InputFile } from '../../import/draft';
import type { Transaction } from '../companies/change-company';
import type { Item } from './items';

/** Each of a table's items with its statements, and the extract that is stored as their file. */
export async function withRowContents(tx: Transaction, items: readonly Item[]) {
  const stored = await tx.bulkItem.findMany({
    where: { id: { in: items.map(({ id }) => id) } },
    select: { id: true, bytes: true, draft: true },
  });
  return items.map((item): { item: Item; draft: RowDraft; files: [InputFile] } => {
    const contents = stored.find(({ id }) => id === item.id)!;
    const draft = unpackDraft(contents.draft!);
    return { item, draft, files: [{ name: draft.files[0]!.name, bytes: contents.bytes! }] };
  });
}
