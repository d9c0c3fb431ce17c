import { z } from 'zod';
import { parsePeriod } from '../../core/statements/periods';
import { scopesOf } from '../../core/statements/select';
import { ORIGINS, SCOPES, type Scope } from '../../core/statements/statement';
import type { Draft } from '../../import/draft';
import type { CompanyAccess } from '../access/gate';
import { changeCompany } from '../companies/change-company';
import { db } from '../db';
import { optionalChoice, optionalText } from '../fields';
import { readUpload } from './read-upload';
import { writeUpload } from './write-upload';

export const uploadSchema = z.object({
  files: z.array(z.file()).min(1, 'required'),
  unit: optionalChoice(['1', '1000', '1000000', '1000000000']),
  period: optionalText(20).refine((period) => period === null || parsePeriod(period), 'period'),
  scenario: z.enum(['actual', 'plan']).default('actual'),
  scope: optionalChoice(SCOPES),
  origin: z.enum(ORIGINS).default('management'),
  planName: optionalText(100),
});

type UploadInput = z.output<typeof uploadSchema>;
type UploadAccess = CompanyAccess<'statements:upload'>;

/** The user's choice; else what the files show; else the scope that the company is already analysed in. */
function scopeFor(draft: Draft, chosen: Scope | null, usual: Scope | undefined): Scope {
  return chosen ?? draft.statements.find(({ scope }) => scope)?.scope ?? usual ?? 'separate';
}

async function prepare({ company }: UploadAccess, input: UploadInput) {
  const given = await Promise.all(
    input.files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const { files, draft } = await readUpload(given, {
    scenario: input.scenario,
    fiscalYearStart: company.fiscalYearStart,
    ...(input.unit && { unit: input.unit }),
    ...(input.period && { period: input.period }),
  });
  const stored = await db.statement.findMany({
    where: { companyId: company.id, supersededAt: null },
    select: { kind: true, period: true, scope: true, origin: true, plan: { select: { name: true } } },
  });
  const scope = scopeFor(draft, input.scope, scopesOf(stored.filter(({ plan }) => !plan))[0]);
  const statements = draft.statements.map((statement) => ({
    ...statement,
    scope: input.scope ?? statement.scope ?? scope,
  }));
  return { files, draft: { ...draft, statements }, scope, stored };
}

/** What would be stored, and the actual statements that it would replace. It changes nothing. */
export async function previewUpload(access: UploadAccess, input: UploadInput) {
  const { draft, scope, stored } = await prepare(access, input);
  const replaced = stored.filter((old) =>
    draft.statements.some(
      (fresh) =>
        fresh.scenario === 'actual' &&
        !old.plan &&
        old.origin === input.origin &&
        old.kind === fresh.kind &&
        old.period === fresh.period &&
        old.scope === fresh.scope,
    ),
  );
  return { draft, scope, replaced };
}

export type UploadPreview = Awaited<ReturnType<typeof previewUpload>>;

/** Stores the whole set of files, or none of it. */
export async function storeUpload(
  access: UploadAccess,
  input: UploadInput,
): Promise<{ id: string; draft: Draft; scope: Scope }> {
  const { files, draft, scope } = await prepare(access, input);
  const { company, userId } = access;
  const { origin, planName } = input;
  const { id } = await changeCompany(company.id, (tx) =>
    writeUpload(tx, { companyId: company.id, userId, files, draft, scope, origin, planName }),
  );
  return { id, draft, scope };
}
