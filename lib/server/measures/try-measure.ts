import { z } from 'zod';
import { formulasOf, MEASURE_UNITS, nameOfCode } from '../../core/measures/measure';
import { readMeasureFormula } from '../../core/measures/read-formula';
import { DECIMAL_MARKS, describeFault, writtenInWords } from '../../i18n/formula-language';
import { LOCALES } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import { passCompanyGate, type Access } from '../access/gate';
import { companiesInReach } from '../access/reach';
import { db } from '../db';
import { readDossier } from '../dossier/read-dossier';
import { AppError } from '../errors';
import { measureNames } from './measure-names';

export const draftSchema = z.object({
  code: z.string().default(''),
  formula: z.string(),
  unit: z.enum(MEASURE_UNITS),
  companyId: z.string().optional(),
  /** The language of the page, which decides what `1,5` means. */
  locale: z.enum(LOCALES),
});

export const companiesToTryOn = (access: Access<'measures:manage'>) =>
  db.company.findMany({
    where: companiesInReach(access),
    orderBy: { name: 'asc' },
    select: { id: true, name: true },
  });

/** Checks a formula that is not yet saved, and opens a company's dossier with it as the metric `name`. */
export async function tryMeasure(
  access: Access<'measures:manage'>,
  { code, formula: text, unit, companyId, locale }: z.output<typeof draftSchema>,
) {
  const own = new Map(await measureNames(access.workspaceId));
  const name = nameOfCode(code);
  const reading = readMeasureFormula(text, DECIMAL_MARKS[locale], name, formulasOf(own));
  if (reading.fault) return { fault: describeFault(reading.fault, text, own, locale) };

  const { formula } = reading;
  const words = writtenInWords(formula, own, locale);
  if (!companyId) return { words };
  const reached = await passCompanyGate('company:read', companyId);
  if (reached.workspaceId !== access.workspaceId) throw new AppError('workspaceSwitched');
  const label = translatorFor(locale)('measures.preview.result');
  own.set(name, { label, unit, definition: { formula } });
  return { words, tried: { name, dossier: await readDossier(reached, {}, own) } };
}
