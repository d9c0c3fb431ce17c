import { SECTORS } from '../lib/core/company';
import { importFiles } from '../lib/import';
import { db } from '../lib/server/db';
import { tenYears } from './ten-years';

/** A workspace with one dossier of ten years. */
export async function seedDossier(): Promise<{ workspaceId: string; id: string }> {
  const imported = await importFiles([tenYears()]);
  if (!imported.ok) throw new Error(`The benchmark's file was refused: ${imported.refusal.code}`);
  const { id, workspaceId } = await db.company.create({
    data: {
      name: 'Công ty Gốc',
      searchText: 'cong ty goc',
      sector: 'trade',
      workspace: { create: { name: 'Benchmark' } },
    },
  });
  const upload = await db.upload.create({ data: { companyId: id, warnings: [] } });
  for (const { kind, period, form, lines } of imported.draft.statements) {
    const data = lines.map(({ label, key, amount }, position) => ({ position, label, key, amount }));
    await db.statement.create({
      data: {
        companyId: id,
        uploadId: upload.id,
        kind,
        period,
        form,
        scope: 'separate',
        origin: 'audited',
        failedChecks: 0,
        lines: { createMany: { data } },
      },
    });
  }
  return { workspaceId, id };
}

/** Copies of its stored rows, each with a loan. The figures of the `varied` years are scaled at random. */
export async function seedCopies(id: string, count: number, varied: string[]): Promise<void> {
  await db.$executeRaw`
    INSERT INTO "Company" (id, "workspaceId", name, "searchText", sector)
    SELECT gen_random_uuid(), "workspaceId", 'Công ty Cổ phần ' || md5(n::text), 'cong ty co phan ' || md5(n::text),
      (${SECTORS}::text[])[1 + n % ${SECTORS.length}]
    FROM "Company", generate_series(1, ${count}::int) n WHERE id = ${id}::uuid`;
  await db.$executeRaw`
    INSERT INTO "PortfolioRow"
    SELECT copy.* FROM "Company" c, "PortfolioRow" r, LATERAL (SELECT 1 + abs(hashtext(c.name)) % 20 AS rank) graded,
      jsonb_populate_record(r, jsonb_build_object('companyId', c.id, 'grade', rank, 'gradeRank', rank, 'gradeChange', rank % 5 - 1)) copy
    WHERE c.id <> ${id}::uuid`;
  // In batches, as the background leaves them on disk.
  await db.$executeRaw`
    INSERT INTO "PortfolioFigures" ("workspaceId", "companyId", scope, period, "isListed", "failsChecks", conventions, marks, figures)
    SELECT "workspaceId", c.id, scope, period, "isListed", "failsChecks", conventions, marks,
      CASE WHEN period = ANY(${varied}) THEN ARRAY(SELECT round(v * factor, scale(v)) FROM unnest(figures) v) ELSE figures END
    FROM (
      SELECT c.id, c.factor, f.period AS year FROM "PortfolioFigures" f,
        (SELECT id, (0.5 + random())::numeric AS factor, row_number() OVER (ORDER BY id) / 25 AS batch FROM "Company" WHERE id <> ${id}::uuid) c
      ORDER BY batch, f.period OFFSET 0) c,
      LATERAL (SELECT * FROM "PortfolioFigures" WHERE "companyId" = ${id}::uuid AND period = c.year AND scope = 'separate'
        AND "workspaceId" = (SELECT "workspaceId" FROM "Company" WHERE id = ${id}::uuid) LIMIT 1) f`;
  await db.$executeRaw`
    INSERT INTO "Facility" (id, "workspaceId", "companyId", "borrowerName", name, "limit", outstanding)
    SELECT gen_random_uuid(), "workspaceId", id, name, 'Vay', 1e11, round((random() * 1e11)::numeric) FROM "Company"`;
}
