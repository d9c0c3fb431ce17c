import type { Calendar } from '../../core/covenants/calendar';
import { isOpen, type Facility } from '../../core/covenants/facility';
import { statementsOwed } from '../../core/covenants/owed';
import { shownTests } from '../../core/covenants/shown-test';
import { statusOf, testsDue, worstOf } from '../../core/covenants/standing';
import type { Loans, TestedFacility } from '../../core/covenants/tested';
import { Decimal, sum, toText } from '../../core/decimal';
import { outlookOn, type Outlook } from '../covenants/forecast-outlook';
import { readFilings, type DossierFilings } from '../covenants/read-filings';
import { testStaleBorrowers } from '../covenants/standings';
import { todayInVietnam } from '../covenants/today';
import { db } from '../db';
import type { Desk } from '../dossier/read-dossier';
import { scenariosOf } from '../forecasts/read-scenarios';
import { storedFacilities } from './stored-facilities';

/** A closed loan, or one whose dossier cannot be opened. */
export const withoutTests = (facility: Facility): TestedFacility => ({
  ...facility,
  owed: [],
  covenants: facility.covenants.map((covenant) => ({
    ...covenant,
    status: facility.closedAt ? null : statusOf(covenant, null, facility),
    tests: [],
    forecasts: [],
  })),
});

function withTests(
  facility: Facility,
  filings: DossierFilings,
  calendar: Calendar,
  outlook: Outlook,
): TestedFacility {
  const { analyses, dossiers, received } = filings;
  return {
    ...facility,
    owed: statementsOwed(facility, received, calendar),
    covenants: facility.covenants.map((covenant) => {
      const { terms } = covenant;
      const tests = testsDue(covenant, facility, filings, calendar);
      const source = { tested: analyses[terms.scope], traced: dossiers[terms.scope]?.analysis, received };
      return {
        ...covenant,
        status: statusOf(covenant, tests, facility),
        tests: shownTests(terms, tests, source),
        forecasts: outlook(facility, covenant),
      };
    }),
  };
}

/** The workspace's loans to a company, with their covenants tested on the statements as they now are. */
export async function readFacilities(desk: Desk): Promise<Loans> {
  const borrower = { workspaceId: desk.workspaceId, companyId: desk.company.id };
  await testStaleBorrowers(borrower);
  const stored = await storedFacilities(db, borrower);
  const open = stored.filter(({ closedAt }) => !closedAt);
  const calendar = { today: todayInVietnam(), fiscalYearStart: desk.company.fiscalYearStart };
  const [filings, scenarios] =
    open.length > 0 ? await Promise.all([readFilings(desk), scenariosOf(desk)]) : [];
  const outlook = filings && scenarios && outlookOn(filings, scenarios, calendar);
  const facilities = stored.map((facility) =>
    outlook && !facility.closedAt ? withTests(facility, filings, calendar, outlook) : withoutTests(facility),
  );
  return {
    today: calendar.today,
    usualScope: filings?.usualScope ?? null,
    exposure: toText(sum(open.map(({ outstanding }) => new Decimal(outstanding)))),
    status: open.some(({ breaches }) => breaches.some(isOpen))
      ? 'breached'
      : worstOf(facilities.flatMap(({ covenants }) => covenants.map(({ status }) => status))),
    facilities,
  };
}
