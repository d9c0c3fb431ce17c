import type { Draft, ImportOptions, ImportResult, InputFile } from '../../import/draft';
import { AppError } from '../errors';
import { cleanText } from '../fields';
import type { Company } from '../generated/client';
import { importAway } from './parser-process';

const LONGEST_NAME = 200;

/** A statement names its file, so two files of one upload cannot share a name. */
function withDistinctNames(files: readonly InputFile[]): InputFile[] {
  const taken = new Set<string>();
  return files.map(({ name, bytes }) => {
    const clean = cleanText(name.slice(-LONGEST_NAME)) || 'file';
    let distinct = clean;
    for (let copy = 2; taken.has(distinct); copy++) distinct = clean.replace(/(\.\w+)?$/, ` (${copy})$1`);
    taken.add(distinct);
    return { name: distinct, bytes };
  });
}

export async function readUpload(given: readonly InputFile[], options: ImportOptions) {
  const files = withDistinctNames(given);
  return { files, result: await importAway(files, options) };
}

/** A branch's tax id is its company's with three more digits. */
export const isSameTaxpayer = (a: string, b: string) =>
  a.replace(/\D/g, '').startsWith(b.replace(/\D/g, '').slice(0, 10));

/** Refuses files that carry another company's tax id. */
export function ofCompany(company: Pick<Company, 'taxId'>, result: ImportResult): ImportResult {
  const taxId = result.ok && result.draft.taxId;
  if (!taxId || !company.taxId || isSameTaxpayer(taxId, company.taxId)) return result;
  return {
    ok: false,
    refusal: { code: 'notThisCompany', values: { found: taxId, expected: company.taxId } },
  };
}

/** The one way from files to a company's draft, for members, the API and borrowers alike. */
export async function readForCompany(
  company: Pick<Company, 'taxId' | 'fiscalYearStart'>,
  uploaded: readonly File[],
  options: ImportOptions,
) {
  const given = await Promise.all(
    uploaded.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const { files, result } = await readUpload(given, { ...options, fiscalYearStart: company.fiscalYearStart });
  return { files, result: ofCompany(company, result) };
}

export function draftOf(result: ImportResult): Draft {
  if (!result.ok) throw new AppError('importRefused', result.refusal);
  return result.draft;
}
