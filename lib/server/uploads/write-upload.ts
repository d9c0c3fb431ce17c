import { createHash, randomUUID } from 'node:crypto';
import type { FiledLine } from '../../core/statements/statement';
import type { Answers } from '../../import/answers';
import type { Draft, InputFile } from '../../import/draft';
import type { Transaction } from '../companies/change-company';
import type { Company, Prisma } from '../generated/client';
import { settleVersions } from '../versions/settle-versions';
import type { Placed } from './placement';

export interface UploadToWrite {
  /** Locked by the caller. */
  company: Company;
  userId: string;
  files: InputFile[];
  draft: Draft;
  statements: (Placed & { chosenIn: number | null })[];
  planName: string | null;
  answers?: Answers;
  isTyped?: boolean;
  /** Its statements are the whole of a plan's year: no other period of that kind and year stays current. */
  replacesYear?: boolean;
}

async function planIdFor(
  tx: Transaction,
  { company, statements, planName }: UploadToWrite,
): Promise<string | null> {
  if (!planName || !statements.some(({ scenario }) => scenario === 'plan')) return null;
  const plan = { companyId: company.id, name: planName };
  return (await tx.plan.upsert({ where: { companyId_name: plan }, create: plan, update: {} })).id;
}

/** As one JSON parameter: a workbook has ten thousand lines, and `createMany` takes seconds to build their query. */
export async function writeLines(
  tx: Transaction,
  statements: { id: string; lines: FiledLine[] }[],
): Promise<void> {
  const rows = statements.flatMap(({ id: statementId, lines }) =>
    lines.map(({ source, ...line }, position) => ({
      statementId,
      position,
      isEstimate: false,
      isCorrected: false,
      ...line,
      ...source,
    })),
  );
  await tx.$executeRaw`
    INSERT INTO "StatementLine" SELECT * FROM json_populate_recordset(NULL::"StatementLine", ${JSON.stringify(rows)}::json)`;
}

export const fileRow = (uploadId: string, { name, bytes }: InputFile, draft: Draft) => ({
  uploadId,
  name,
  bytes: new Uint8Array(bytes),
  size: bytes.length,
  sha256: createHash('sha256').update(bytes).digest('hex'),
  unit: draft.files.find((file) => file.name === name)?.unit ?? '1',
});

export function statementRow(
  uploadId: string,
  companyId: string,
  statement: UploadToWrite['statements'][number] & { id: string },
) {
  const { id, kind, period, form, scope, origin, checks, chosenIn } = statement;
  return {
    id,
    uploadId,
    companyId,
    kind,
    period,
    form,
    scope,
    origin,
    chosenIn,
    failedChecks: checks.failed,
  };
}

/** Stores the files and their statements. A statement that was not chosen is kept as another version. */
export async function writeUpload(tx: Transaction, upload: UploadToWrite): Promise<string> {
  const { company, userId, files, draft, isTyped = false } = upload;
  // For `settleVersions`. A user's answers are all strings, so none can pass for this number.
  const answers = upload.replacesYear ? { replacesYearIn: company.revision } : (upload.answers ?? {});
  const planId = await planIdFor(tx, upload);
  const warnings = draft.warnings as unknown as Prisma.InputJsonArray;
  const { id: uploadId } = await tx.upload.create({
    data: { companyId: company.id, userId, isTyped, answers, warnings },
    select: { id: true },
  });

  for (const file of files)
    await tx.uploadFile.create({ data: fileRow(uploadId, file, draft), select: { id: true } });

  const statements = upload.statements.map((statement) => ({ ...statement, id: randomUUID() }));
  await tx.statement.createMany({
    data: statements.map((statement) => ({
      ...statementRow(uploadId, company.id, statement),
      planId: statement.scenario === 'plan' ? planId : null,
      supersededAt: new Date(),
    })),
  });
  await writeLines(tx, statements);
  await settleVersions(tx, company.id);
  return uploadId;
}
