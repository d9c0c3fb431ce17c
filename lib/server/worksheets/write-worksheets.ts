import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { METHOD_IDS } from '../../core/methods/registry';
import { parsePeriod } from '../../core/statements/periods';
import { SCOPES } from '../../core/statements/statement';
import type { Locale } from '../../i18n/locales';
import { wordsOf } from '../../worksheets/words';
import type { Access } from '../access/gate';
import { companiesInReach } from '../access/reach';
import { record, type AuditEntry } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { optionalChoice, optionalText, requiredText } from '../fields';
import { isId } from '../ids';
import { acceptContents } from './accept-contents';
import { findWorksheet, MOST_WORKSHEETS, worksheetsInReach, type SavedWorksheet } from './read-worksheets';

type Writer = Access<'worksheets:write'>;
type Named = Pick<SavedWorksheet, 'id' | 'name' | 'company' | 'method' | 'period' | 'scope'>;

const name = requiredText(120);

export const newWorksheetSchema = z.object({
  method: z.enum(METHOD_IDS),
  name,
  contents: z.string(),
  companyId: z.string().optional(),
  period: optionalText(20).refine((id) => id === null || parsePeriod(id)?.months === 12),
  scope: optionalChoice(SCOPES),
});
export const worksheetChangeSchema = z.object({ id: z.string(), revision: z.int(), contents: z.string() });
export const worksheetNameSchema = z.object({ id: z.string(), name });

/** A workspace's writers take turns. No company's revision moves, because no analysis depends on a worksheet. */
const changeWorksheets = <T>({ workspaceId }: Writer, change: (tx: Transaction) => Promise<T>) =>
  db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`worksheets ${workspaceId}`}, 0))`;
    return change(tx);
  });

/** Into the writer's own log, which for a lender is not the company's. */
const log = (tx: Transaction, access: Writer, { id, name, company }: Named, entry: AuditEntry) =>
  record(tx, { ...access, company: company ?? undefined }, { subjectId: id, subject: name, ...entry });

const audited = ({ method, period }: Named, locale: Locale) => ({
  worksheetMethod: wordsOf(method, locale).name,
  ...(period && { worksheetPeriod: period }),
});

async function reachedCompany(access: Writer, id: string) {
  const select = { id: true, name: true };
  const company =
    isId(id) && (await db.company.findFirst({ where: { id, ...companiesInReach(access) }, select }));
  if (!company) throw new AppError('notFound');
  return company;
}

export async function addWorksheet(
  access: Writer,
  { method, name, companyId, ...given }: z.output<typeof newWorksheetSchema>,
  locale: Locale,
): Promise<Named> {
  const company = companyId ? await reachedCompany(access, companyId) : null;
  const contents = await acceptContents(method, given.contents, company !== null);
  const where = { workspaceId: access.workspaceId, companyId: company?.id ?? null };
  const about = { method, name, period: company && given.period, scope: company && given.scope };
  return changeWorksheets(access, async (tx) => {
    if ((await tx.worksheet.count({ where })) >= MOST_WORKSHEETS)
      throw AppError.quoting('tooManyWorksheets', { most: MOST_WORKSHEETS });
    const { id } = await tx.worksheet.create({
      data: { ...where, ...about, contents: contents as object, authorId: access.userId },
      select: { id: true },
    });
    const added = { ...about, id, company };
    await log(tx, access, added, { action: 'worksheetAdded', after: audited(added, locale) });
    return added;
  });
}

/** Gives the revision that the next save must name. */
export const changeWorksheet = (
  access: Writer,
  { id, revision, contents: json }: z.output<typeof worksheetChangeSchema>,
  locale: Locale,
) =>
  changeWorksheets(access, async (tx): Promise<number> => {
    const stored = await findWorksheet(tx, worksheetsInReach(access), id);
    if (stored.revision !== revision) throw new AppError('worksheetChanged');
    const contents = await acceptContents(stored.method, json, stored.company !== null);
    if (isDeepStrictEqual(contents, stored.contents)) return revision;
    await tx.worksheet.update({
      where: { id },
      data: { contents: contents as object, revision: revision + 1, updatedAt: new Date() },
    });
    await log(tx, access, stored, { action: 'worksheetChanged', after: audited(stored, locale) });
    return revision + 1;
  });

/** The revision stays: it guards the figures, and a save does not write the name. */
export const renameWorksheet = (access: Writer, { id, name }: z.output<typeof worksheetNameSchema>) =>
  changeWorksheets(access, async (tx) => {
    const stored = await findWorksheet(tx, worksheetsInReach(access), id);
    if (stored.name === name) return;
    await tx.worksheet.update({ where: { id }, data: { name } });
    await log(
      tx,
      access,
      { ...stored, name },
      {
        action: 'worksheetRenamed',
        before: { worksheetName: stored.name },
        after: { worksheetName: name },
      },
    );
  });

export const deleteWorksheet = (access: Writer, id: string, locale: Locale) =>
  changeWorksheets(access, async (tx): Promise<Named> => {
    const stored = await findWorksheet(tx, worksheetsInReach(access), id);
    await tx.worksheet.delete({ where: { id } });
    await log(tx, access, stored, { action: 'worksheetDeleted', before: audited(stored, locale) });
    return stored;
  });
