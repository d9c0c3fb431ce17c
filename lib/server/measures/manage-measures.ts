import { z, ZodError } from 'zod';
import type { Unit } from '../../core/analysis/metrics';
import { LIMITS } from '../../core/measures/limits';
import {
  codeFor,
  DIRECTIONS,
  formulasOf,
  MEASURE_UNITS,
  nameOfCode,
  usersOf,
} from '../../core/measures/measure';
import { readMeasureFormula } from '../../core/measures/read-formula';
import { DECIMAL_MARKS, describeFault } from '../../i18n/formula-language';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import type { Access } from '../access/gate';
import { hasChanges } from '../audit/has-changes';
import { changesBetween, record } from '../audit/record';
import { seenRevision } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { optionalChoice, optionalText, requiredText } from '../fields';
import type { Measure } from '../generated/client';
import { changeMeasures } from './change-measures';

type Manager = Access<'measures:manage'>;

export const measureSchema = (locale: Locale) =>
  z
    .object({
      /** Of the metric being edited; none for a new one. */
      code: z.string().optional(),
      revision: seenRevision,
      name: requiredText(80),
      meaning: optionalText(300),
      unit: z.enum(MEASURE_UNITS),
      good: optionalChoice(DIRECTIONS),
      formula: z.string().trim().min(1, 'required'),
    })
    .transform((measure) => ({ ...measure, typedIn: locale }));

function logged(measure: Pick<Measure, 'name' | 'meaning' | 'formula' | 'unit' | 'good'>, locale: Locale) {
  const t = translatorFor(locale);
  return {
    measureName: measure.name,
    measureMeaning: measure.meaning,
    measureFormula: measure.formula,
    measureUnit: t(`measures.units.${measure.unit as Unit}`),
    measureGood: t(`measures.directions.${(measure.good as 'up' | 'down' | null) ?? 'none'}`),
  };
}

/** When it was last saved, by which an edit from a stale page is told. Undefined if there is no such metric. */
export async function measureRevision({ workspaceId }: Manager, code: string): Promise<number | undefined> {
  const measures = await db.measure.findMany({
    where: { workspaceId },
    select: { code: true, updatedAt: true },
  });
  return measures.find((each) => each.code === code)?.updatedAt.getTime();
}

/** A metric keeps its code when it is renamed, so that formulas and targets still find it. */
export function saveMeasure(
  access: Manager,
  { code: edited, revision, typedIn, ...given }: z.output<ReturnType<typeof measureSchema>>,
  locale: Locale,
): Promise<void> {
  const { workspaceId } = access;
  return changeMeasures(workspaceId, async (tx, own) => {
    const code = edited ?? codeFor(given.name, (each) => own.has(nameOfCode(each)));
    const name = nameOfCode(code);
    if (edited !== undefined && !own.has(name)) throw new AppError('notFound');
    if (!own.has(name) && own.size >= LIMITS.measures)
      throw AppError.quoting('tooManyMeasures', { most: LIMITS.measures });
    if (
      [...own].some(
        ([other, { label }]) => other !== name && label.toLowerCase() === given.name.toLowerCase(),
      )
    )
      throw new ZodError([{ code: 'custom', path: ['name'], message: 'measureNameTaken' }]);
    const reading = readMeasureFormula(given.formula, DECIMAL_MARKS[typedIn], name, formulasOf(own));
    if (reading.fault) {
      const { message } = describeFault(reading.fault, given.formula, own, locale);
      throw AppError.quoting('formulaRefused', { reason: message });
    }

    const data = { ...given, formula: reading.stored, updatedAt: new Date() };
    const after = logged(data, locale);
    const old = await tx.measure.findFirst({ where: { workspaceId, code } });
    if (!old) {
      const { id } = await tx.measure.create({ data: { ...data, workspaceId, code } });
      return record(tx, access, { action: 'measureCreated', subjectId: id, subject: data.name, after });
    }
    if (revision !== undefined && revision !== old.updatedAt.getTime()) throw new AppError('measureChanged');
    const changes = changesBetween(logged(old, locale), after);
    if (!hasChanges(changes)) return;
    await tx.measure.update({ where: { id: old.id }, data });
    await record(tx, access, { action: 'measureChanged', subjectId: old.id, subject: data.name, ...changes });
  });
}

export function deleteMeasure(access: Manager, { code }: { code: string }, locale: Locale): Promise<void> {
  const { workspaceId } = access;
  const name = nameOfCode(code);
  return changeMeasures(workspaceId, async (tx, own) => {
    if (!own.has(name)) throw new AppError('notFound');
    const users = usersOf(name, formulasOf(own)).map((user) => own.get(user)!.label);
    if (users.length > 0) throw AppError.quoting('measureInUse', { names: users.join('; ') });
    await tx.target.deleteMany({ where: { workspaceId, metric: name } });
    const old = await tx.measure.delete({ where: { workspaceId_code: { workspaceId, code } } });
    const before = logged(old, locale);
    await record(tx, access, { action: 'measureDeleted', subjectId: old.id, subject: old.name, before });
  });
}
