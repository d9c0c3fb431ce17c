import { z } from 'zod';
import { ORIGINS, SCOPES } from '../../core/statements/statement';
import type { Locale } from '../../i18n/locales';
import type { Answers } from '../../import/answers';
import type { Draft, ImportOptions, InputFile } from '../../import/draft';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { changeCompany, type Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { jsonField, optionalChoice, optionalText } from '../fields';
import type { Company } from '../generated/client';
import { spendTry, type Limit } from '../rate-limit';
import { rememberedMappings, rememberMappings } from './mappings';
import { placeDraft, type Placed, type PlacementChoices } from './placement';
import { draftOf, readForCompany } from './read-upload';
import { uploadEvent } from './upload-event';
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

export type UploadInput = z.output<typeof uploadSchema>;
type UploadAccess = CompanyAccess<'statements:upload' | 'requests:manage'>;

/** Every correction in a preview is another reading. */
export const READINGS: Limit = { name: 'upload', tries: 300, minutes: 1 };

/** A member's reading, for the preview, for storing and for the API alike. */
export async function readFiles(
  { company, workspaceId, userId }: UploadAccess,
  uploaded: readonly File[],
  options: ImportOptions,
) {
  await spendTry(READINGS, userId);
  const remembered = options.remembered ?? (await rememberedMappings(workspaceId));
  return readForCompany(company, uploaded, { ...options, remembered });
}

export const optionsOf = ({
  scenario,
  answers,
  unit,
  isTyped,
}: Pick<UploadInput, 'scenario' | 'answers' | 'unit'> & { isTyped?: boolean }): ImportOptions => ({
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

export interface DraftToStore extends PlacementChoices {
  files: InputFile[];
  draft: Draft;
  answers?: Answers;
  /** Which version counts, for a statement that overlaps a stored one. */
  decide: (statement: Placed) => Decision | undefined;
  /** The upload that this very request has made before, if there is one. */
  findEarlier?: (tx: Transaction) => Promise<string | null>;
}

const RESERVE = 0;

/** A statement's claim to be the current version; see `Statement.chosenIn`. */
export function claimOf(statement: Placed, decide: DraftToStore['decide'], revision: number): number | null {
  const { twin, overlap, isSetAside, origin, lock } = statement;
  if (isSetAside) return null;
  // It steps in, with the same figures, if the twin's upload is undone.
  if (twin) return twin.chosenIn;
  // A comparative column of an approved period is kept, unused, so that the open period beside it can be stored.
  if (!overlap) return lock?.isComparative ? null : revision;
  const decision = decide(statement);
  // The user has not seen this overlap: someone else stored it since the preview.
  if (!decision) throw new AppError('unseenVersion');
  if (decision === 'fresh') return revision;
  return overlap.stored.origin === origin ? RESERVE : null;
}

/**
 * Stores the whole set of files, or none of it, within a change to the company. With no new figure in them it stores
 * nothing, and names the upload that has them.
 */
export async function storeDraftIn(
  tx: Transaction,
  company: Company,
  access: UploadAccess,
  toStore: DraftToStore,
) {
  const { files, draft, answers, isTyped, decide, locale } = toStore;
  const earlier = await toStore.findEarlier?.(tx);
  if (earlier) return { id: earlier, added: [], placed: [] };
  const { statements: placed, planName } = await placeDraft(tx, company.id, draft, toStore);
  const added = placed.filter(({ twin }) => !twin);
  if (added.length === 0) return { id: placed[0]!.twin!.uploadId, added, placed };
  const statements = placed.map((statement) => ({
    ...statement,
    chosenIn: claimOf(statement, decide, company.revision),
  }));
  const upload = { company, userId: access.userId, files, draft, statements, planName, answers, isTyped };
  const id = await writeUpload(tx, upload);
  await record(tx, access, uploadEvent(id, upload, locale));
  return { id, added, placed };
}

export const storeDraft = (access: UploadAccess, toStore: DraftToStore) =>
  changeCompany({ id: access.company.id }, async (tx, company) => {
    const stored = await storeDraftIn(tx, company, access, toStore);
    if (stored.added.length > 0 && !toStore.isTyped)
      await rememberMappings(tx, access, toStore.draft.learned ?? []);
    return stored;
  });

/** Reads the files again, as the user confirmed them. */
export async function readConfirmed(
  access: UploadAccess,
  input: UploadInput,
  locale: Locale,
): Promise<DraftToStore> {
  const { files, result } = await readFiles(access, input.files, optionsOf(input));
  const decide = ({ overlap }: Placed) => input.decisions[overlap?.stored.id ?? ''];
  return { ...input, files, draft: draftOf(result), locale, decide };
}

export async function storeUpload(access: UploadAccess, input: UploadInput, locale: Locale) {
  const { added } = await storeDraft(access, await readConfirmed(access, input, locale));
  if (added.length === 0) throw new AppError('nothingNew');
  const actuals = await db.statement.count({
    where: { companyId: access.company.id, planId: null, supersededAt: null },
  });
  return { added, hasActuals: actuals > 0 };
}
