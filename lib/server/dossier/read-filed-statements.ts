import type { LineKey } from '../../core/statements/keys';
import type { Statement } from '../../core/statements/statement';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';

/** Statements with every line as filed, by id. */
export async function readFiledStatements(
  { company }: CompanyAccess<'company:read'>,
  ids: string[],
): Promise<Map<string, Statement>> {
  const rows = await db.statement.findMany({
    where: { companyId: company.id, id: { in: ids } },
    include: { file: { select: { name: true } }, lines: { orderBy: { position: 'asc' } } },
  });
  return new Map(
    rows.map(({ id, kind, period, form, file, lines }) => {
      const filed = lines.map(({ code, label, formCode, key, amount, sheet, cell }) => ({
        code,
        label,
        formCode,
        key: key as LineKey | null,
        amount: amount.toFixed(),
        source: file && cell ? { file: file.name, sheet, cell } : null,
      }));
      return [id, { kind, period, form, lines: filed }];
    }),
  );
}
