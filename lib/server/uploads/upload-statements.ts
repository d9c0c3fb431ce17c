import { z } from 'zod';
import { ORIGINS, SCOPES } from '../../core/statements/statement';
import type { Locale } from '../../i18n/locales';
import type { Answers } from '../../import/answers';
import type { Draft, ImportOptions, ImportResult, InputFile } from '../../import/draft';
import type { CompanyAccess } from '../access/gate';
import { changeCompany } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { jsonField, optionalChoice, optionalText } from '../fields';
import { rememberedMappings, rememberMappings } from './mappings';
import { placeDraft, type Placed, type PlacementChoices } from './placement';
import { draftOf, readUpload } from './read-upload';
import { writeUpload } from './write-upload';

const storable = (most: number) =>
  z
    .string()
    .max(most)
    .refine((text) => text.isWellFormed() && !text.includes('\0'));

export const uploadSchema = z.object({
  files: z.array(z.file()).min(1, 'required'),
  isTyped: z.stringbool().default(false),
  unit: optionalChoice(['1', '1000', '1000000', '1000000000']),
  scenario: z.enum(['actual', 'plan']).default('actual'),
  scope: optionalChoice(SCOPES),
  origin: optionalChoice(ORIGINS),
  planName: optionalText(100),
  answers: jsonField(z.record(storable(600), storable(100))),
  /** For each stored statement that the files overlap, by its id: which version is to count. */
  decisions: jsonField(z.record(z.string(), z.enum(['fresh', 'stored']))),
  /** The table whose detail the preview shows. */
  table: z.coerce.number().int().min(0).default(0),
});

type UploadInput = z.output<typeof uploadSchema>;
type UploadAccess = CompanyAccess<'statements:upload'>;

/** A branch's tax id is its company's with three more digits. */
const isSameTaxpayer = (a: string, b: string) =>
  a.replace(/\D/g, '').startsWith(b.replace(/\D/g, '').slice(0, 10));

/** The one way from a user's files to a draft, for the preview, for storing and for the API alike. */
export async function readFiles(
  { company, workspaceId }: UploadAccess,
  uploaded: readonly File[],
  options: ImportOptions,
) {
  const given = await Promise.all(
    uploaded.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const remembered = options.remembered ?? (await rememberedMappings(workspaceId));
  const { files, result } = await readUpload(given, {
    ...options,
    remembered,
    fiscalYearStart: company.fiscalYearStart,
  });
  const taxId = result.ok && result.draft.taxId;
  if (!taxId || !company.taxId || isSameTaxpayer(taxId, company.taxId)) return { files, result };
  const refusal = { code: 'notThisCompany', values: { found: taxId, expected: company.taxId } };
  return { files, result: { ok: false, refusal } as ImportResult };
}

const optionsOf = ({ scenario, answers, unit, isTyped }: UploadInput): ImportOptions => ({
  scenario,
  answers,
  ...(unit && { unit }),
  ...(isTyped && { remembered: [] }),
});

/** What was read, and how it stands to what is stored. It changes nothing. */
export async function previewUpload(access: UploadAccess, input: UploadInput, locale: Locale) {
  const review = input.isTyped ? {} : { review: { table: input.table } };
  const { result } = await readFiles(access, input.files, { ...optionsOf(input), ...review });
  const placement = result.ok
    ? await placeDraft(db, access.company.id, result.draft, { ...input, locale })
    : null;
  return { result, placement };
}

export type UploadPreview = Awaited<ReturnType<typeof previewUpload>>;

export type Decision = 'fresh' | 'stored';

interface DraftToStore extends PlacementChoices {
  files: InputFile[];
  draft: Draft;
  answers?: Answers;
  /** Which version counts, for a statement that overlaps a stored one. */
  decide: (statement: Placed) => Decision | undefined;
}

const RESERVE = 0;

/** A statement's claim to be the current version; see `Statement.chosenIn`. */
function claimOf(statement: Placed, decide: DraftToStore['decide'], revision: number): number | null {
  const { twin, overlap, isSetAside, origin } = statement;
  if (isSetAside) return null;
  // It steps in, with the same figures, if the twin's upload is undone.
  if (twin) return twin.chosenIn;
  if (!overlap) return revision;
  const decision = decide(statement);
  // The user has not seen this overlap: someone else stored it since the preview.
  if (!decision) throw new AppError('unseenVersion');
  if (decision === 'fresh') return revision;
  return overlap.stored.origin === origin ? RESERVE : null;
}

/** Stores the whole set of files, or none of it. With no new figure in them it stores nothing, and names the upload that has them. */
export function storeDraft(
  { company: { id: companyId }, userId, workspaceId }: UploadAccess,
  toStore: DraftToStore,
) {
  const { files, draft, answers, isTyped, decide } = toStore;
  return changeCompany({ id: companyId }, async (tx, company) => {
    const { statements: placed, planName } = await placeDraft(tx, companyId, draft, toStore);
    const added = placed.filter(({ twin }) => !twin);
    if (added.length === 0) return { id: placed[0]!.twin!.uploadId, added };
    const statements = placed.map((statement) => ({
      ...statement,
      chosenIn: claimOf(statement, decide, company.revision),
    }));
    const id = await writeUpload(tx, {
      company,
      userId,
      files,
      draft,
      statements,
      planName,
      answers,
      isTyped,
    });
    if (!isTyped) await rememberMappings(tx, workspaceId, draft.learned ?? []);
    return { id, added };
  });
}

export async function storeUpload(access: UploadAccess, input: UploadInput, locale: Locale) {
  const { files, result } = await readFiles(access, input.files, optionsOf(input));
  const decide = ({ overlap }: Placed) => input.decisions[overlap?.stored.id ?? ''];
  const { added } = await storeDraft(access, { ...input, files, draft: draftOf(result), locale, decide });
  if (added.length === 0) throw new AppError('nothingNew');
  const actuals = await db.statement.count({
    where: { companyId: access.company.id, planId: null, supersededAt: null },
  });
  return { added, hasActuals: actuals > 0 };
}
