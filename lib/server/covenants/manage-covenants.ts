import { z } from 'zod';
import type { CovenantTerms } from '../../core/covenants/terms';
import { covenantWords } from '../../i18n/covenant-words';
import type { Locale } from '../../i18n/locales';
import { asTypedRate } from '../../i18n/typed-values';
import type { CompanyAccess } from '../access/gate';
import { hasChanges } from '../audit/has-changes';
import { changesBetween, record } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { AppError } from '../errors';
import { changeLoan } from '../facilities/change-loan';
import { isId } from '../ids';
import { checkFormula, type covenantSchema } from './covenant-fields';

type Writer = CompanyAccess<'credit:write'>;

const MOST_COVENANTS = 20;

function logged(name: string, terms: CovenantTerms, locale: Locale) {
  const { t, limits } = covenantWords(locale);
  return {
    covenantName: name,
    covenantFormula: terms.formula,
    covenantLimits: limits(terms),
    covenantFrequency: t(`loanForm.frequencies.${terms.frequency}`),
    covenantBasis: t(`loanForm.bases.${terms.basis}`),
    covenantScope: t(`scopes.${terms.scope}`),
    covenantMargin: `${asTypedRate(terms.margin, locale)}%`,
  };
}

async function covenantOrThrow(tx: Transaction, facilityId: string, id: string) {
  const covenant = isId(id) && (await tx.covenant.findFirst({ where: { id, facilityId } }));
  if (!covenant) throw new AppError('notFound');
  return { ...covenant, terms: covenant.terms as CovenantTerms };
}

export async function saveCovenant(
  writer: Writer,
  { loan: facilityId, id, revision, name, typedIn, ...typed }: z.output<ReturnType<typeof covenantSchema>>,
  locale: Locale,
): Promise<void> {
  const { fault, stored } = await checkFormula(writer.workspaceId, typed.formula, typedIn, locale);
  if (fault) throw AppError.quoting('formulaRefused', { reason: fault.message });
  const terms: CovenantTerms = { ...typed, formula: stored };
  const after = logged(name, terms, locale);

  return changeLoan(writer, facilityId, async (tx, loan, by) => {
    if (loan.closedAt) throw new AppError('loanClosed');
    if (id === undefined) {
      if ((await tx.covenant.count({ where: { facilityId } })) >= MOST_COVENANTS)
        throw AppError.quoting('tooManyCovenants', { most: MOST_COVENANTS });
      const { id: subjectId } = await tx.covenant.create({ data: { facilityId, name, terms } });
      const entry = { subjectId, subject: name, after: { loanName: loan.name, ...after } };
      return record(tx, by, { action: 'covenantCreated', ...entry });
    }
    const old = await covenantOrThrow(tx, facilityId, id);
    if (old.revision !== revision) throw new AppError('loanChanged');
    const changes = changesBetween(logged(old.name, old.terms, locale), after);
    if (!hasChanges(changes)) return;
    await tx.covenant.update({
      where: { id },
      data: { name, terms, revision: { increment: 1 }, updatedAt: new Date() },
    });
    await record(tx, by, { action: 'covenantChanged', subjectId: id, subject: name, ...changes });
  });
}

export const covenantIdSchema = z.object({ loan: z.string(), id: z.string() });

/** Its breaches stay with the loan. */
export const deleteCovenant = (
  writer: Writer,
  { loan: facilityId, id }: z.output<typeof covenantIdSchema>,
  locale: Locale,
): Promise<void> =>
  changeLoan(writer, facilityId, async (tx, loan, by) => {
    if (loan.closedAt) throw new AppError('loanClosed');
    const { name, terms } = await covenantOrThrow(tx, facilityId, id);
    await tx.covenant.delete({ where: { id } });
    const before = { loanName: loan.name, ...logged(name, terms, locale) };
    await record(tx, by, { action: 'covenantDeleted', subjectId: id, subject: name, before });
  });
