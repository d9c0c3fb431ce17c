import { db } from '../lib/server/db';
import { periodOf } from '../lib/core/statements/periods';

/** As the loan's form sends it, in English. */
export const LOAN = {
  name: 'Line 01',
  kind: 'term',
  limit: '500,000,000',
  outstanding: '300,000,000',
  outstandingOn: '2025-12-31',
  rate: '9.5',
  startsOn: '2025-01-15',
  reportsEvery: '',
  reportDays: '365',
};

/** The same for a floor on the current ratio. */
export const covenantForm = (loan, limit, from = '2025') => ({
  loan,
  name: 'Liquidity',
  formula: 'currentRatio',
  unit: 'times',
  rule: 'atLeast',
  frequency: 'year',
  basis: 'period',
  scope: 'separate',
  margin: '10',
  steps: JSON.stringify([{ end: periodOf(from).end, limit }]),
});

export const TERMS = {
  formula: 'currentRatio',
  unit: 'times',
  rule: 'atLeast',
  limits: [{ from: '2025', limit: '5' }],
  frequency: 'year',
  basis: 'period',
  margin: '0.1',
  scope: 'separate',
};

/** A loan with one covenant, straight into the database. */
export const storeLoan = (workspaceId, companyId, more = {}) =>
  db.facility.create({
    data: {
      workspaceId,
      companyId,
      borrowerName: 'Công ty Thử',
      name: 'Line 01',
      limit: '500',
      outstanding: '300',
      covenants: { create: { name: 'Liquidity', terms: TERMS } },
      ...more,
    },
    include: { covenants: true, breaches: true },
  });
