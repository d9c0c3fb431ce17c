import { z } from 'zod';
import { ORIGINS, SCOPES } from '../../core/statements/statement';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import type { ImportOptions, ImportResult } from '../../import/draft';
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

/** The one way from a user's files to a draft, for the preview and for storing alike. */
async function read(
  { company, workspaceId }: UploadAccess,
  input: UploadInput,
  review?: ImportOptions['review'],
) {
  const given = await Promise.all(
    input.files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const { files, result } = await readUpload(given, {
    scenario: input.scenario,
    fiscalYearStart: company.fiscalYearStart,
    answers: input.answers,
    remembered: input.isTyped ? [] : await rememberedMappings(workspaceId),
    ...(input.unit && { unit: input.unit }),
    ...(review && { review }),
  });
  const taxId = result.ok && result.draft.taxId;
  if (!taxId || !company.taxId || isSameTaxpayer(taxId, company.taxId)) return { files, result };
  const refusal = { code: 'notThisCompany', values: { found: taxId, expected: company.taxId } };
  return { files, result: { ok: false, refusal } as ImportResult };
}

const choicesOf = ({ scope, origin, planName, isTyped }: UploadInput, locale: Locale): PlacementChoices => ({
  ...{ scope, origin, planName, isTyped },
  nameForPlan: (years) => translatorFor(locale)('upload.planNameFor', { years: years.join(', ') }),
});

/** What was read, and how it stands to what is stored. It changes nothing. */
export async function previewUpload(access: UploadAccess, input: UploadInput, locale: Locale) {
  const { result } = await read(access, input, input.isTyped ? undefined : { table: input.table });
  const placement = result.ok
    ? await placeDraft(db, access.company.id, result.draft, choicesOf(input, locale))
    : null;
  return { result, placement };
}

export type UploadPreview = Awaited<ReturnType<typeof previewUpload>>;

const RESERVE = 0;

/** A statement's claim to be the current version; see `Statement.chosenIn`. */
function claimOf(
  { twin, overlap, isSetAside, origin }: Placed,
  decisions: UploadInput['decisions'],
  revision: number,
): number | null {
  if (isSetAside) return null;
  // It steps in, with the same figures, if the twin's upload is undone.
  if (twin) return twin.chosenIn;
  if (!overlap) return revision;
  const decision = decisions[overlap.stored.id];
  // The user has not seen this overlap: someone else stored it since the preview.
  if (!decision) throw new AppError('unseenVersion');
  if (decision === 'fresh') return revision;
  return overlap.stored.origin === origin ? RESERVE : null;
}

/** Stores the whole set of files, or none of it. With no new figure in them, nothing is stored. */
export async function storeUpload(access: UploadAccess, input: UploadInput, locale: Locale) {
  const { files, result } = await read(access, input);
  const draft = draftOf(result);
  return changeCompany({ id: access.company.id }, async (tx, company) => {
    const placement = await placeDraft(tx, company.id, draft, choicesOf(input, locale));
    if (placement.statements.every(({ twin }) => twin)) throw new AppError('nothingNew');
    const statements = placement.statements.map((statement) => ({
      ...statement,
      chosenIn: claimOf(statement, input.decisions, company.revision),
    }));
    const { answers, isTyped } = input;
    const id = await writeUpload(tx, {
      company,
      userId: access.userId,
      files,
      draft,
      statements,
      planName: placement.planName,
      answers,
      isTyped,
    });
    if (!isTyped) await rememberMappings(tx, access.workspaceId, draft.learned ?? []);
    const hasActuals =
      (await tx.statement.count({ where: { companyId: company.id, planId: null, supersededAt: null } })) > 0;
    return { id, hasActuals, added: statements.filter(({ twin }) => !twin) };
  });
}
