import { z } from 'zod';
import { runTests } from '../../core/covenants/run-tests';
import { shownTests } from '../../core/covenants/shown-test';
import type { CovenantTerms } from '../../core/covenants/terms';
import { LOCALES } from '../../i18n/locales';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import { AppError } from '../errors';
import { storedFacilities } from '../facilities/stored-facilities';
import { typedRate } from '../fields';
import { isId } from '../ids';
import { measureNames } from '../measures/measure-names';
import { checkFormula, readSteps, typedTerms } from './covenant-fields';
import { readFilings } from './read-filings';
import { todayInVietnam } from './today';

type Writer = CompanyAccess<'credit:write'>;

/** What the editor starts from. Without `covenantId` it is for a new one. */
export async function openCovenant(writer: Writer, loanId: unknown, covenantId: unknown) {
  const { workspaceId, company, grant } = writer;
  const where = { workspaceId, companyId: company.id, closedAt: null };
  const [loan] = isId(loanId) ? await storedFacilities(db, { ...where, id: loanId }) : [];
  const covenant = loan?.covenants.find(({ id }) => id === covenantId) ?? null;
  if (!loan || (covenantId !== undefined && !covenant)) throw new AppError('notFound');
  const [{ received }, own] = await Promise.all([readFilings(writer), measureNames(workspaceId)]);
  const calendar = { today: todayInVietnam(), fiscalYearStart: company.fiscalYearStart };
  return { loan, covenant, received, own: new Map(own), calendar, isShared: grant !== null };
}

export const trialSchema = typedTerms.extend({
  margin: z.string(),
  /** The language of the page, which decides what `1,5` means. */
  locale: z.enum(LOCALES),
});

/** Tests what is being typed. Until its limits can be read, only the figures count. */
export async function tryCovenant(writer: Writer, draft: z.output<typeof trialSchema>) {
  const { locale, formula, unit, rule, frequency, basis, scope } = draft;
  const { fault, stored, words } = await checkFormula(writer.workspaceId, formula, locale, locale);
  if (fault) return { fault };
  const { limits, faults } = readSteps(draft, locale);
  const margin = typedRate(locale).safeParse(draft.margin).data ?? '0';
  const terms: CovenantTerms = { formula: stored, unit, rule, frequency, basis, scope, limits, margin };
  const filings = await readFilings(writer);
  const source = { tested: filings.analyses[scope], traced: null, received: filings.received };
  return {
    words,
    tried: {
      terms,
      tests: shownTests(terms, runTests(terms, filings), source),
      hasLimits: faults.length === 0,
    },
  };
}
