import { z } from 'zod';
import type { LoanTerms } from '../../core/covenants/facility';
import type { Locale } from '../../i18n/locales';
import { hasChanges } from '../audit/has-changes';
import { changesBetween, record } from '../audit/record';
import { AppError } from '../errors';
import { changeBorrower, changeLoan, type LoanWriter } from './change-loan';
import { loggedLoan, type loanSchema } from './loan-fields';
import { loanTermsOf } from './stored-facilities';

const MOST_LOANS = 200;

const columnsOf = ({ outstandingOn, startsOn, maturesOn, ...terms }: LoanTerms) => ({
  ...terms,
  outstandingOn: new Date(outstandingOn),
  startsOn: new Date(startsOn),
  maturesOn: maturesOn === null ? null : new Date(maturesOn),
});

function addLoan(writer: LoanWriter, terms: LoanTerms, locale: Locale): Promise<void> {
  if (!('company' in writer)) throw new AppError('notFound');
  const borrower = { workspaceId: writer.workspaceId, companyId: writer.company.id };
  return changeBorrower(borrower, async (tx) => {
    if ((await tx.facility.count({ where: borrower })) >= MOST_LOANS)
      throw AppError.quoting('tooManyLoans', { most: MOST_LOANS });
    const { id } = await tx.facility.create({
      data: { ...borrower, ...columnsOf(terms), borrowerName: writer.company.name },
    });
    const after = loggedLoan(terms, locale);
    await record(tx, writer, { action: 'loanCreated', subjectId: id, subject: terms.name, after });
  });
}

export function saveLoan(
  writer: LoanWriter,
  { id, revision, ...terms }: z.output<ReturnType<typeof loanSchema>>,
  locale: Locale,
): Promise<void> {
  if (id === undefined) return addLoan(writer, terms, locale);
  return changeLoan(writer, id, async (tx, loan, by) => {
    if (loan.revision !== revision) throw new AppError('loanChanged');
    const changes = changesBetween(loggedLoan(loanTermsOf(loan), locale), loggedLoan(terms, locale));
    if (!hasChanges(changes)) return;
    await tx.facility.update({ where: { id }, data: { ...columnsOf(terms), revision: { increment: 1 } } });
    await record(tx, by, { action: 'loanChanged', subjectId: id, subject: terms.name, ...changes });
  });
}

export const loanIdSchema = z.object({ id: z.string() });

export const closingSchema = loanIdSchema.extend({ isClosed: z.stringbool() });

export const closeLoan = (
  writer: LoanWriter,
  { id, isClosed }: z.output<typeof closingSchema>,
): Promise<void> =>
  changeLoan(writer, id, async (tx, loan, by) => {
    if (isClosed === (loan.closedAt !== null)) return;
    await tx.facility.update({ where: { id }, data: { closedAt: isClosed ? new Date() : null } });
    await record(tx, by, {
      action: isClosed ? 'loanClosed' : 'loanReopened',
      subjectId: id,
      subject: loan.name,
    });
  });

export const deleteLoan = (
  writer: LoanWriter,
  { id }: z.output<typeof loanIdSchema>,
  locale: Locale,
): Promise<void> =>
  changeLoan(writer, id, async (tx, loan, by) => {
    if ((await tx.breach.count({ where: { facilityId: id, endedBy: null } })) > 0)
      throw new AppError('loanInBreach');
    await tx.facility.delete({ where: { id } });
    const before = loggedLoan(loanTermsOf(loan), locale);
    await record(tx, by, { action: 'loanDeleted', subjectId: id, subject: loan.name, before });
  });
