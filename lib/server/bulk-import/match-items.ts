import { foldText } from '../../core/text';
import { unpackDraft } from '../../import/bulk/packed-draft';
import { folderOf, identifiersOn } from '../../import/bulk/paths';
import type { Identifiers } from '../../import/company-tables/identifiers';
import { groupBy } from '../../import/group-by';
import { companiesOf } from '../team/named-companies';
import { createDossiers } from './create-dossiers';
import { answersOf, settleItems, type Item, type Step, type Verdict } from './items';
import { matchCompany, type Candidate, type Doubt } from './match';

/** A table's own name says nothing of any one row. */
const sourcesOf = ({ taxId, ticker, path, row }: Item): Identifiers[] => [
  { taxId, ticker },
  ...(row === null ? identifiersOn(path) : []),
];

async function candidatesFor({ tx, job }: Step, items: readonly Item[]): Promise<Candidate[]> {
  const sources = items.flatMap(sourcesOf);
  const starts = (texts: (string | null | undefined)[]) =>
    [...new Set(texts)].flatMap((text) => (text ? { startsWith: text } : []));
  const OR = [
    { ticker: { in: sources.flatMap(({ ticker }) => ticker ?? []) } },
    ...starts(sources.map(({ taxId }) => taxId?.slice(0, 10))).map((taxId) => ({ taxId })),
    ...starts(items.map(({ name }) => name && foldText(name).replace(/[\\%_]/g, '\\$&'))).map(
      (searchText) => ({ searchText }),
    ),
  ];
  const companies = await tx.company.findMany({
    where: { AND: [companiesOf(job.workspaceId), { OR }] },
    select: { id: true, name: true, taxId: true, ticker: true, workspaceId: true },
    orderBy: { id: 'asc' },
  });
  return companies.map(({ workspaceId, ...company }) => ({
    ...company,
    isShared: workspaceId !== job.workspaceId,
  }));
}

/** For each item, the companies that have these very bytes already, in an upload that stands and in the same unit. */
async function holdersOf({ tx, job }: Step, items: readonly Item[]) {
  const held = await tx.$queryRaw<{ id: number; companyId: string; unit: string; draft: string | null }[]>`
    WITH sent AS MATERIALIZED (
      SELECT id, draft, encode(sha256(bytes), 'hex') AS sha256 FROM "BulkItem" WHERE id = ANY(${items.map(({ id }) => id)}))
    SELECT sent.id, sent.draft, u."companyId", f.unit::text
    FROM sent JOIN "UploadFile" f USING (sha256) JOIN "Upload" u ON u.id = f."uploadId" JOIN "Company" c ON c.id = u."companyId"
    WHERE c."workspaceId" = ${job.workspaceId}::uuid AND c."deletedAt" IS NULL AND u."undoneAt" IS NULL
    ORDER BY u.id`;
  const isSameUnit = ({ draft, unit }: (typeof held)[number]) =>
    !draft || unpackDraft(draft).files[0]!.unit === unit;
  return groupBy(held.filter(isSameUnit), ({ id }) => id);
}

const isNew = ({ why }: Doubt) => why === 'unknown' || why === 'unnamed';

/** One answer can serve a company's other files, a folder's, or all the rows that need a dossier. */
function alikeOf({ row, path }: Item, doubt: Doubt): string | null {
  if (row !== null) return isNew(doubt) ? 'rows' : null;
  if (doubt.why !== 'unnamed') return `company ${doubt.taxId} ${doubt.ticker}`;
  return folderOf(path) ? `folder ${folderOf(path)}` : null;
}

/** Gives each item its company, a new dossier or a question. */
export async function matchItems(step: Step, items: readonly Item[]): Promise<void> {
  const candidates = await candidatesFor(step, items);
  const holders = await holdersOf(step, items);
  const newcomers: Item[] = [];
  const claimed = new Set<string>();

  const verdicts = items.flatMap((item): Verdict | [] => {
    const { id, row, name, taxId, ticker } = item;
    const match = matchCompany(sourcesOf(item), name, candidates);
    const holding = (holders.get(id) ?? []).map(({ companyId }) => companyId);
    if ('companyId' in match)
      return { id, ...match, state: holding.includes(match.companyId) ? 'unchanged' : 'ready' };
    // Someone answered for it in an earlier import.
    if (holding[0]) return { id, state: 'unchanged', companyId: holding[0] };

    const isWanted =
      answersOf(item).company === 'create' || (step.job.createsCompanies && match.why === 'unknown');
    if (row === null || !isNew(match) || !isWanted) {
      const ask = { about: 'company', key: 'company', ...match } as const;
      return { id, state: 'question', outcome: { ask }, alike: alikeOf(item, match) };
    }
    // A later sheet's rows wait for the next step, which finds the dossier made in this one.
    const keys = [taxId, ticker, name && foldText(name)].flatMap((key) => key ?? []);
    if (!keys.some((key) => claimed.has(key))) newcomers.push(item);
    for (const key of keys) claimed.add(key);
    return [];
  });
  await settleItems(step.tx, [...verdicts, ...(await createDossiers(step, newcomers))]);
}
