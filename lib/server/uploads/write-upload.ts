import { createHash, randomUUID } from 'node:crypto';
import type { Origin, Scope } from '../../core/statements/statement';
import type { Draft, DraftStatement, InputFile } from '../../import/draft';
import type { Transaction } from '../companies/change-company';
import { AppError } from '../errors';
import type { Prisma } from '../generated/client';

export interface UploadToWrite {
  companyId: string;
  userId: string;
  files: InputFile[];
  draft: Draft;
  /** For statements whose file does not show its scope. */
  scope: Scope;
  origin: Origin;
  planName: string | null;
}

async function planIdFor(
  tx: Transaction,
  { companyId, draft, planName }: UploadToWrite,
): Promise<string | null> {
  if (!draft.statements.some(({ scenario }) => scenario === 'plan')) return null;
  if (!planName) throw new AppError('planNameNeeded');
  const plan = { companyId, name: planName };
  return (await tx.plan.upsert({ where: { companyId_name: plan }, create: plan, update: {} })).id;
}

/** Stores the files and their statements, and marks the versions that they replace. The caller holds the company's lock. */
export async function writeUpload(tx: Transaction, upload: UploadToWrite): Promise<{ id: string }> {
  const { companyId, userId, files, draft } = upload;
  const planId = await planIdFor(tx, upload);
  const warnings = draft.warnings as unknown as Prisma.InputJsonArray;
  const { id: uploadId } = await tx.upload.create({
    data: { companyId, userId, warnings },
    select: { id: true },
  });

  const fileIds = new Map<string, string>();
  for (const { name, bytes } of files) {
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    const unit = draft.files.find((file) => file.name === name)?.unit ?? '1';
    const data = { uploadId, name, bytes: new Uint8Array(bytes), size: bytes.length, sha256, unit };
    fileIds.set(name, (await tx.uploadFile.create({ data, select: { id: true } })).id);
  }

  const slotOf = ({ kind, period, scope, scenario }: DraftStatement) => ({
    kind,
    period,
    scope: scope ?? upload.scope,
    // A plan is the company's own work, whoever vouches for the actual figures beside it.
    origin: scenario === 'plan' ? ('management' as const) : upload.origin,
    planId: scenario === 'plan' ? planId : null,
  });
  await tx.statement.updateMany({
    where: { companyId, supersededAt: null, OR: draft.statements.map(slotOf) },
    data: { supersededAt: new Date() },
  });

  const statements = draft.statements.map((statement) => ({ id: randomUUID(), statement }));
  await tx.statement.createMany({
    data: statements.map(({ id, statement }) => ({
      id,
      companyId,
      uploadId,
      fileId: fileIds.get(statement.file) ?? null,
      form: statement.form,
      failedChecks: statement.checks.failed,
      ...slotOf(statement),
    })),
  });
  await tx.statementLine.createMany({
    data: statements.flatMap(({ id: statementId, statement }) =>
      statement.lines.map(({ code, label, formCode, key, amount, source }, position) => ({
        statementId,
        position,
        code,
        label,
        formCode,
        key,
        amount,
        sheet: source?.sheet ?? null,
        cell: source?.cell ?? null,
      })),
    ),
  });
  return { id: uploadId };
}
