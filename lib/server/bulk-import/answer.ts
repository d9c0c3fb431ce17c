import { z } from 'zod';
import type { Sector } from '../../core/company';
import { parsePeriod } from '../../core/statements/periods';
import type { Locale } from '../../i18n/locales';
import { parseTypedNumber } from '../../i18n/numbers';
import { checkOptions } from '../../import/check-input';
import { ImportRefusal } from '../../import/refusal';
import type { Access } from '../access/gate';
import { record } from '../audit/record';
import { TRANSACTION_LIMITS, type Transaction } from '../companies/change-company';
import { companyDetailsSchema, createCompanyIn } from '../companies/details';
import { db } from '../db';
import { AppError } from '../errors';
import { checkbox, optionalText } from '../fields';
import { isId } from '../ids';
import { searchCompanies, type CompanySearchInput } from '../team/named-companies';
import { isSameTaxpayer } from '../uploads/read-upload';
import { outcomeOf, settleItems, WITHOUT_CONTENTS, type Ask, type Item } from './items';
import { digitsOf } from './match';
import { wakeImporter } from './wake';

type Importer = Access<'company:create'>;

export const answerSchema = z.object({
  itemId: z.coerce
    .number()
    .int()
    .min(0)
    .max(2 ** 31 - 1),
  /** The question that the user saw. */
  key: z.string().max(2000),
  /** `leaveOut`; for a company, its id, `choose` or `create`; else one of the question's choices, or `typed`. */
  choice: z.string('required').min(1, 'required').max(100),
  typed: optionalText(100),
  companyIds: z.string().optional(),
  name: z.string().optional(),
  taxId: z.string().optional(),
  ticker: z.string().optional(),
  forAll: checkbox,
});

type AnswerInput = z.output<typeof answerSchema>;

const ownCompanies = (workspaceId: string) => ({ workspaceId, deletedAt: null });

export const findOwnCompanies = ({ workspaceId }: Importer, { q }: CompanySearchInput) =>
  searchCompanies(workspaceId, ownCompanies(workspaceId), q);

function readingAnswer(
  ask: Extract<Ask, { about: 'reading' }>,
  { choice, typed }: AnswerInput,
  locale: Locale,
): string {
  const given = choice === 'typed' ? (typed ?? '') : choice;
  const value = choice === 'typed' && ask.field === 'figure' ? parseTypedNumber(given, locale) : given;
  if (value === null)
    throw new AppError('importRefused', { code: 'unreadableFigure', values: { text: given } });
  if (ask.field === 'period' && !parsePeriod(value) && !ask.choices.includes(value))
    throw new AppError('importRefused', { code: 'invalidPeriod', values: { text: value } });
  try {
    checkOptions({ answers: { [ask.key]: value } });
    return value;
  } catch (error) {
    throw error instanceof ImportRefusal ? new AppError('importRefused', error.problem) : error;
  }
}

async function chosenCompany(tx: Transaction, access: Importer, id: string | undefined) {
  const company =
    isId(id) && (await tx.company.findFirst({ where: { id, ...ownCompanies(access.workspaceId) } }));
  if (!company) throw new AppError('bulkChooseCompany');
  return company;
}

async function createdCompany(tx: Transaction, access: Importer, item: Item, input: AnswerInput) {
  const details = { ...companyDetailsSchema.parse(input), sector: item.sector as Sector | null };
  const { taxId, ticker } = details;
  const digits = digitsOf(taxId);
  const taxIds = digits ? [digits, `${digits.slice(0, 10)}-${digits.slice(10)}`] : [];
  const twin = await tx.company.findFirst({
    where: {
      ...ownCompanies(access.workspaceId),
      OR: [{ taxId: { in: taxIds } }, { ticker: { in: ticker ? [ticker] : [] } }],
    },
  });
  if (twin) throw AppError.quoting('bulkCompanyExists', { name: twin.name });
  return createCompanyIn(tx, access, details);
}

/** The answer as the items keep it, and the company that it names. */
async function resolve(tx: Transaction, access: Importer, item: Item, input: AnswerInput, locale: Locale) {
  const ask = outcomeOf(item).ask!;
  if (ask.about === 'reading') return { value: readingAnswer(ask, input, locale), company: null };
  if (ask.about === 'overlap')
    return { value: z.enum(['fresh', 'stored']).parse(input.choice), company: null };
  const { choice } = input;
  if (item.alike === 'rows' && input.forAll) {
    // Each row is a company of its own, so no one company can serve them all.
    if (choice !== 'create') throw new AppError('bulkOneCompanyForAll');
    return { value: 'create', company: null };
  }
  const company =
    choice === 'create'
      ? await createdCompany(tx, access, item, input)
      : await chosenCompany(tx, access, choice === 'choose' ? input.companyIds : choice);
  if (item.taxId && company.taxId && !isSameTaxpayer(item.taxId, company.taxId))
    throw new AppError('importRefused', {
      code: 'notThisCompany',
      values: { found: item.taxId, expected: company.taxId },
    });
  return { value: 'chosen', company };
}

/** Answers one item's question, or all those like it, and hands them back to the job in the answerer's name. */
export async function answerItem(access: Importer, input: AnswerInput, locale: Locale): Promise<void> {
  const { workspaceId, userId, address } = access;
  await db.$transaction(async (tx) => {
    const where = { id: input.itemId, import: { workspaceId } };
    const { importId } = (await tx.bulkItem.findFirst({ where, select: { importId: true } })) ?? {};
    if (!importId) throw new AppError('notFound');
    // Answers to one import take turns, so that of two to the same question the second is refused.
    await tx.$executeRaw`SELECT FROM "BulkImport" WHERE id = ${importId}::uuid FOR NO KEY UPDATE`;
    const item = await tx.bulkItem.findFirstOrThrow({ where, omit: WITHOUT_CONTENTS });
    if (item.state !== 'question' || outcomeOf(item).ask?.key !== input.key)
      throw new AppError('bulkAnswered');
    const among = input.forAll && item.alike ? { alike: item.alike } : { id: item.id };
    const served = await tx.bulkItem.findMany({
      where: { importId, state: 'question', ...among },
      select: { id: true },
    });

    let bulkAnswer = input.choice;
    if (input.choice === 'leaveOut') {
      await settleItems(
        tx,
        served.map(({ id }) => ({ id, state: 'leftOut', outcome: { reason: 'skipped' } })),
      );
    } else {
      const { value, company } = await resolve(tx, access, item, input, locale);
      // A figure stays out of the log, which holds no amounts.
      bulkAnswer = company?.name ?? (input.key.startsWith('figure') ? input.choice : value);
      await tx.$executeRaw`
        UPDATE "BulkItem" SET answers = answers || jsonb_build_object(outcome #>> '{ask,key}', ${value}::text),
          state = (CASE WHEN outcome #>> '{ask,isTable}' IS NULL THEN 'ready' ELSE 'unread' END)::"BulkState",
          outcome = '{}', alike = NULL, "companyId" = coalesce(${company?.id ?? null}::uuid, "companyId"),
          "userId" = ${userId}::uuid, address = ${address}
        WHERE id = ANY(${served.map(({ id }) => id)})`;
    }
    const subject = [item.path, item.name ?? item.ticker].filter(Boolean).join(' · ');
    const after = { bulkQuestion: input.key.split('@')[0]!, bulkAnswer, bulkItemCount: served.length };
    await record(tx, access, { action: 'bulkImportAnswered', subjectId: importId, subject, after });
  }, TRANSACTION_LIMITS);
  wakeImporter();
}
