import { z } from 'zod';
import { foldText } from '../../core/text';
import { ENDINGS, KEPT_DAYS, PAGE_SIZE } from '../../import/bulk/results';
import type { Access } from '../access/gate';
import { db } from '../db';
import { AppError } from '../errors';
import { cleanText } from '../fields';
import type { BulkState, Prisma } from '../generated/client';
import { isId } from '../ids';
import { daysFromNow } from '../time';
import { FINANCIAL_FIRMS, outcomeOf, WITHOUT_CONTENTS } from './items';

const IMPORTS_LISTED = 50;

type Importer = Access<'company:create'>;
export type Counts = Record<BulkState, number>;

/** What it stored stays. */
export const forgetOldImports = () =>
  db.bulkImport.deleteMany({ where: { createdAt: { lt: daysFromNow(-KEPT_DAYS) } } });

async function withCounts<T extends { id: string }>(imports: T[]): Promise<(T & { counts: Counts })[]> {
  const groups = await db.bulkItem.groupBy({
    by: ['importId', 'state'],
    where: { importId: { in: imports.map(({ id }) => id) } },
    _count: true,
  });
  return imports.map((each) => {
    const counts = {
      unread: 0,
      ready: 0,
      split: 0,
      stored: 0,
      unchanged: 0,
      question: 0,
      leftOut: 0,
      refused: 0,
    };
    for (const { importId, state, _count } of groups) if (importId === each.id) counts[state] = _count;
    return { ...each, counts };
  });
}

const WITH_AUTHOR = { user: { select: { name: true } } };

export const listImports = async ({ workspaceId }: Importer) =>
  withCounts(
    await db.bulkImport.findMany({
      where: { workspaceId },
      include: WITH_AUTHOR,
      orderBy: { id: 'desc' },
      take: IMPORTS_LISTED,
    }),
  );

export type ListedImport = Awaited<ReturnType<typeof listImports>>[number];

export const importViewSchema = z.object({
  show: z
    .enum([...ENDINGS, 'warned', 'financial'])
    .optional()
    .catch(undefined),
  q: z.string().max(200).transform(cleanText).catch(''),
  page: z.coerce.number().int().min(1).max(100_000).catch(1),
});

export type ImportView = z.output<typeof importViewSchema>;

const WARNED = {
  state: 'stored',
  outcome: { path: ['warnings', '0', 'code'], string_starts_with: '' },
} satisfies Prisma.BulkItemWhereInput;

const FINANCIAL = {
  state: 'leftOut',
  OR: FINANCIAL_FIRMS.map((equals) => ({ outcome: { path: ['problem', 'code'], equals } })),
} satisfies Prisma.BulkItemWhereInput;

function matching({ show, q }: ImportView): Prisma.BulkItemWhereInput {
  // Prisma passes `contains` to LIKE unescaped.
  const words = foldText(q)
    .replace(/[\\%_]/g, '\\$&')
    .split(' ')
    .filter(Boolean);
  return {
    ...(show === 'warned'
      ? WARNED
      : show === 'financial'
        ? FINANCIAL
        : { state: { in: show ? [show] : [...ENDINGS] } }),
    AND: words.map((contains) => ({
      OR: [{ searchText: { contains } }, { company: { searchText: { contains } } }],
    })),
  };
}

/** For each kind of open question on the page: how many items one answer could serve, and the first of them. */
async function alikeAmong(importId: string, keys: string[]) {
  const groups = await db.$queryRaw<{ alike: string; count: number; names: string[] }[]>`
    SELECT alike, count(*)::int, (array_agg(coalesce(name, ticker, path) ORDER BY id))[1:4] AS names FROM "BulkItem"
    WHERE "importId" = ${importId}::uuid AND state = 'question' AND alike = ANY(${keys}) GROUP BY alike`;
  return new Map(groups.map(({ alike, ...group }) => [alike, group]));
}

export async function readImport({ workspaceId }: Importer, id: string, asked: ImportView) {
  const found =
    isId(id) && (await db.bulkImport.findFirst({ where: { id, workspaceId }, include: WITH_AUTHOR }));
  if (!found) throw new AppError('notFound');
  const [job] = (await withCounts([found])) as [ListedImport];
  // What needs an answer comes first.
  const view = {
    ...asked,
    show: asked.show ?? (asked.q ? undefined : ENDINGS.find((state) => job.counts[state] > 0)),
  };
  const where = { importId: id, ...matching(view) };
  const [total, warned, financial, created, tables] = await Promise.all([
    db.bulkItem.count({ where }),
    db.bulkItem.count({ where: { importId: id, ...WARNED } }),
    db.bulkItem.count({ where: { importId: id, ...FINANCIAL } }),
    db.bulkItem.count({ where: { importId: id, outcome: { path: ['isNewCompany'], equals: true } } }),
    db.bulkItem.findMany({
      where: { importId: id, ...WARNED, state: 'split' },
      select: { outcome: true },
      take: 10,
    }),
  ]);
  const page = Math.max(1, Math.min(view.page, Math.ceil(total / PAGE_SIZE)));
  const rows = await db.bulkItem.findMany({
    where,
    omit: WITHOUT_CONTENTS,
    include: { company: { select: { id: true, name: true, deletedAt: true } } },
    orderBy: { id: 'asc' },
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  });
  const candidateIdsOf = (row: (typeof rows)[number]) => {
    const { ask } = outcomeOf(row);
    return ask?.about === 'company' ? ask.candidateIds : [];
  };
  const [alike, candidates] = await Promise.all([
    alikeAmong(
      id,
      rows.flatMap((row) => row.alike ?? []),
    ),
    db.company.findMany({
      where: { id: { in: rows.flatMap(candidateIdsOf) }, workspaceId, deletedAt: null },
      select: { id: true, name: true, taxId: true, ticker: true },
    }),
  ]);
  const items = rows.map((row) => ({
    ...row,
    outcome: outcomeOf(row),
    peers: alike.get(row.alike ?? '') ?? null,
    candidates: candidates.filter((company) => candidateIdsOf(row).includes(company.id)),
  }));
  const notes = tables.flatMap((table) => outcomeOf(table).warnings ?? []);
  return { job, view: { ...view, page }, total, warned, financial, created, notes, items };
}

export type ImportReport = Awaited<ReturnType<typeof readImport>>;
