import { dayOf } from '../../core/covenants/calendar';
import type { Breach, Facility, LoanTerms } from '../../core/covenants/facility';
import type { CovenantTerms } from '../../core/covenants/terms';
import type { Transaction } from '../companies/change-company';
import type { Breach as BreachRow, Facility as FacilityRow, Prisma } from '../generated/client';

export function loanTermsOf(row: FacilityRow): LoanTerms {
  const { name, kind, repayment, collateral, reportsEvery, reportDays } = row;
  return {
    name,
    kind,
    limit: row.limit.toFixed(),
    outstanding: row.outstanding.toFixed(),
    outstandingOn: dayOf(row.outstandingOn),
    rate: row.rate?.toFixed() ?? null,
    startsOn: dayOf(row.startsOn),
    maturesOn: row.maturesOn && dayOf(row.maturesOn),
    repayment,
    collateral,
    reportsEvery,
    reportDays,
  };
}

export const breachOf = ({ facilityId, ...row }: BreachRow): Breach => ({
  ...row,
  terms: row.terms as CovenantTerms,
  value: row.value?.toFixed() ?? null,
  cureValue: row.cureValue?.toFixed() ?? null,
  statementsAt: row.statementsAt.toISOString(),
  raisedAt: row.raisedAt.toISOString(),
  endedAt: row.endedAt?.toISOString() ?? null,
});

export type StoredFacility = Facility & Pick<FacilityRow, 'companyId' | 'borrowerName'>;

/** Open ones first, and then in the order in which they were recorded. */
export async function storedFacilities(
  tx: Transaction,
  where: Prisma.FacilityWhereInput & { workspaceId: string },
  window: { skip?: number; take?: number } = {},
): Promise<StoredFacility[]> {
  const rows = await tx.facility.findMany({
    where,
    ...window,
    orderBy: [{ closedAt: { sort: 'desc', nulls: 'first' } }, { id: 'asc' }],
    include: { covenants: { orderBy: { id: 'asc' } }, breaches: { orderBy: { id: 'asc' } } },
  });
  return rows.map((row) => ({
    ...loanTermsOf(row),
    id: row.id,
    companyId: row.companyId,
    borrowerName: row.borrowerName,
    revision: row.revision,
    createdAt: row.createdAt.toISOString(),
    closedAt: row.closedAt?.toISOString() ?? null,
    covenants: row.covenants.map(({ id, name, terms, revision, updatedAt }) => ({
      id,
      name,
      terms: terms as CovenantTerms,
      revision,
      updatedAt: updatedAt.toISOString(),
    })),
    breaches: row.breaches.map(breachOf),
  }));
}
