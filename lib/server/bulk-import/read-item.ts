import type { Answers } from '../../import/answers';
import { MAX_IMPORT_BYTES, MAX_IMPORT_FILES } from '../../import/bulk/limits';
import { cleanPath, fileNameOf } from '../../import/bulk/paths';
import type { Prisma } from '../generated/client';
import {
  questionOf,
  refusalOf,
  searchTextOf,
  settleItems,
  type Item,
  type Outcome,
  type Step,
} from './items';
import { surveyAway } from './reader';

type Part = Omit<Prisma.BulkItemCreateManyInput, 'importId' | 'userId' | 'outcome' | 'bytes'> & {
  outcome: Outcome;
  bytes?: Uint8Array;
};

/** Few enough that building their query does not hold up the pages. */
const PARTS_AT_ONCE = 50;

async function addParts({ tx }: Step, { importId, userId, address }: Item, parts: readonly Part[]) {
  const rows = parts.map(({ bytes, outcome, ...part }) => ({
    ...part,
    importId,
    userId,
    address,
    outcome: outcome as Prisma.InputJsonObject,
    bytes: (bytes ?? null) as Uint8Array<ArrayBuffer> | null,
  }));
  for (let at = 0; at < rows.length; at += PARTS_AT_ONCE)
    await tx.bulkItem.createMany({ data: rows.slice(at, at + PARTS_AT_ONCE) });
}

/** Finds out what a file is. A zip's files and a table's companies become items of their own. */
export async function readItem(step: Step, item: Item): Promise<void> {
  const { tx } = step;
  const { id, importId, path, depth } = item;
  const { bytes } = await tx.bulkItem.findUniqueOrThrow({ where: { id }, select: { bytes: true } });
  const taken = await tx.bulkItem.aggregate({
    where: { importId, row: null },
    _count: true,
    _sum: { size: true },
  });
  const found = await surveyAway({
    survey: { name: fileNameOf(path), bytes: bytes! },
    answers: item.answers as Answers,
    room: { files: MAX_IMPORT_FILES - taken._count, bytes: MAX_IMPORT_BYTES - (taken._sum.size ?? 0), depth },
  });

  switch (found.is) {
    case 'refused':
      return settleItems(tx, [{ id, ...refusalOf(found.problem) }]);
    case 'unclearTable':
      return settleItems(tx, [
        { id, ...questionOf({ about: 'reading', isTable: true, ...found.question }, found.layout) },
      ]);
    case 'statements': {
      const { taxId, ticker, layout } = found;
      const data = { taxId, ticker, layout, searchText: searchTextOf(path, taxId, ticker), failures: 0 };
      return void (await tx.bulkItem.update({
        where: { id },
        data: { ...data, state: 'ready' },
        select: { id: true },
      }));
    }
    case 'zip': {
      const files = found.files.map((file): Part => {
        const inner = cleanPath(`${path}/${file.path}`);
        const part = { path: inner, searchText: searchTextOf(inner), depth: depth + 1 };
        return 'bytes' in file
          ? { ...part, state: 'unread', outcome: {}, bytes: file.bytes, size: file.bytes.length }
          : { ...part, state: 'refused', outcome: { problem: file.problem } };
      });
      await addParts(step, item, files);
      return settleItems(tx, [{ id, state: 'split' }]);
    }
    case 'table': {
      const rows = found.rows.map(({ problem, extract, draft = null, ...row }): Part => ({
        ...row,
        path,
        draft,
        bytes: extract,
        outcome: problem ? { problem } : {},
        searchText: searchTextOf(row.name, row.taxId, row.ticker),
      }));
      await addParts(step, item, rows);
      return settleItems(tx, [{ id, state: 'split', outcome: { warnings: found.warnings } }]);
    }
  }
}
