import type { Scope, Statement } from '../../core/statements/statement';
import type { Draft, DraftStatement } from '../../import/draft';
import type { Transaction } from '../companies/change-company';
import type { Company } from '../generated/client';
import { placeDraft } from '../uploads/placement';
import { writeUpload } from '../uploads/write-upload';

export type PlannedStatement = Statement & { scope: Scope; failedChecks: number };

interface PlanToWrite {
  /** Locked by the caller. */
  company: Company;
  userId: string;
  name: string;
  statements: PlannedStatement[];
  replacesYear?: boolean;
}

const FILE = 'ke-hoach.csv';

/** A leading space keeps a spreadsheet from running a label as a formula. */
const quoted = (text: string) => `"${text.replace(/^[=+\-@]/, ' $&').replaceAll('"', '""')}"`;

/** Stores figures that came in no file as a typed upload, whose file lists them. Gives the plan's id. */
export async function writePlan(
  tx: Transaction,
  { name: planName, statements: given, ...upload }: PlanToWrite,
): Promise<string> {
  const rows = ['\ufeffKỳ,Mẫu,Mã số,Chỉ tiêu,Kế hoạch (đồng)'];
  const statements = given.map(({ kind, period, form, scope, lines, failedChecks }): DraftStatement => ({
    kind,
    period,
    form,
    scope,
    scenario: 'plan',
    file: FILE,
    checks: { run: failedChecks, failed: failedChecks },
    lines: lines.map(({ isCorrected, ...line }) => {
      const row = rows.push(
        [period, form, quoted(line.code ?? ''), quoted(line.label), line.amount].join(','),
      );
      return { ...line, source: line.isEstimate ? null : { file: FILE, sheet: null, cell: `E${row}` } };
    }),
  }));
  const draft: Draft = { files: [], statements, warnings: [] };
  const { id: companyId, revision } = upload.company;
  const placed = await placeDraft(tx, companyId, draft, {
    scope: null,
    origin: null,
    planName,
    isTyped: true,
    locale: 'vi',
  });
  await writeUpload(tx, {
    ...upload,
    draft,
    planName,
    isTyped: true,
    files: [{ name: FILE, bytes: new TextEncoder().encode(`${rows.join('\r\n')}\r\n`) }],
    statements: placed.statements.map((statement) => ({ ...statement, chosenIn: revision })),
  });
  return (await tx.plan.findUniqueOrThrow({ where: { companyId_name: { companyId, name: planName } } })).id;
}
