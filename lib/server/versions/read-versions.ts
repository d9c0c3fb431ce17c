import type { LineKey } from '../../core/statements/keys';
import type { StatementVersion } from '../../core/statements/select';
import type { CellSource, FiledLine, Statement } from '../../core/statements/statement';
import type { CompanyAccess } from '../access/gate';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import type { Prisma, StatementLine } from '../generated/client';
import { isId } from '../ids';
import { grantedRecords } from '../sharing/within-grant';

/** A stored statement with every line as filed. */
export interface StoredVersion extends Statement, StatementVersion {
  id: string;
  uploadId: string;
  planId: string | null;
  planName: string | null;
  isCurrent: boolean;
  chosenIn: number | null;
  storedAt: Date;
  storedBy: string | null;
}

function filedLine({
  code,
  label,
  formCode,
  key,
  amount,
  file,
  sheet,
  cell,
  isEstimate,
  isCorrected,
}: StatementLine): FiledLine {
  return {
    code,
    label,
    formCode,
    key: key as LineKey | null,
    amount: amount.toFixed(),
    source: file && cell ? { file, sheet, cell } : null,
    ...(isEstimate && { isEstimate }),
    ...(isCorrected && { isCorrected }),
  };
}

/** Newest first. Versions of an upload that was undone are left out. */
export async function findVersions(
  tx: Transaction,
  companyId: string,
  where: Prisma.StatementWhereInput,
): Promise<StoredVersion[]> {
  const rows = await tx.statement.findMany({
    where: { AND: [where, { companyId, upload: { undoneAt: null } }] },
    orderBy: [{ upload: { createdAt: 'desc' } }, { id: 'asc' }],
    include: { lines: { orderBy: { position: 'asc' } } },
  });
  // One after another: Prisma would send sibling relations at once, which one connection cannot take.
  const plans = await tx.plan.findMany({ where: { companyId } });
  const uploads = await tx.upload.findMany({
    where: { id: { in: [...new Set(rows.map(({ uploadId }) => uploadId))] } },
    select: { id: true, createdAt: true, user: { select: { name: true } } },
  });
  return rows.map(
    ({ id, kind, period, form, scope, origin, planId, uploadId, chosenIn, supersededAt, lines }) => {
      const upload = uploads.find((each) => each.id === uploadId)!;
      return {
        id,
        kind,
        period,
        form,
        scope,
        origin,
        planId,
        uploadId,
        chosenIn,
        planName: plans.find((plan) => plan.id === planId)?.name ?? null,
        isCurrent: supersededAt === null,
        storedAt: upload.createdAt,
        storedBy: upload.user?.name ?? null,
        lines: lines.map(filedLine),
      };
    },
  );
}

type Access = CompanyAccess<
  'company:read' | 'credit:write' | 'statements:upload' | `reports:${'export' | 'publish' | 'templates'}`
>;

/** Stands for a cell of a file that the reader may not see. Null would say that the figure was derived. */
export const WITHHELD: CellSource = { file: '', sheet: null, cell: '' };

async function readVersions(
  { company, grant }: Access,
  where: Prisma.StatementWhereInput,
): Promise<StoredVersion[]> {
  const versions = await findVersions(db, company.id, where);
  if (!grant) return versions;
  const { statementIds, openUploadIds } = await grantedRecords(company.id, grant);
  return versions
    .filter(({ id }) => statementIds.has(id))
    .map((version) => ({
      ...version,
      storedBy: null,
      lines: openUploadIds.has(version.uploadId)
        ? version.lines
        : version.lines.map((line) => ({ ...line, source: line.source && WITHHELD })),
    }));
}

export async function readFiledStatements(
  access: Access,
  ids: string[],
): Promise<Map<string, StoredVersion>> {
  const versions = await readVersions(access, { id: { in: ids.filter(isId) } });
  return new Map(versions.map((version) => [version.id, version]));
}

/** Every version of the statement that `id` is one of, in all scopes and origins. */
export async function readVersionsOf(
  access: Access,
  id: string,
): Promise<[StoredVersion, ...StoredVersion[]]> {
  const one = (await readFiledStatements(access, [id])).get(id);
  if (!one) throw new AppError('notFound');
  const [newest = one, ...older] = await readVersions(access, {
    kind: one.kind,
    period: one.period,
    planId: one.planId,
  });
  return [newest, ...older];
}
