import { dayOf } from '../../core/covenants/calendar';
import type { CreditFile } from '../../core/credit/file';
import { pairsOf, type VersionPair } from '../../core/credit/versions';
import { periodOf } from '../../core/statements/periods';
import { todayInVietnam } from '../covenants/today';
import { db } from '../db';
import type { Desk, Reached } from '../dossier/read-dossier';
import { scenariosOf } from '../forecasts/read-scenarios';
import { findVersions } from '../versions/read-versions';
import { readAssessment } from './read-assessment';
import { currentScorecards } from './scorecards';

/** Lines are loaded only for the years' statements that have several versions. */
async function readVersionPairs({ company, grant }: Reached): Promise<VersionPair[]> {
  const slots = await db.statement.groupBy({
    by: ['scope', 'kind', 'period'],
    where: {
      companyId: company.id,
      planId: null,
      upload: { undoneAt: null },
      ...(grant && { period: { in: grant.periods } }),
    },
    having: { period: { _count: { gt: 1 } } },
  });
  const ofYears = slots.filter(({ period }) => periodOf(period).span === 'year');
  return ofYears.length > 0 ? pairsOf(await findVersions(db, company.id, { planId: null, OR: ofYears })) : [];
}

async function readTermLoans({ workspaceId, company }: Desk): Promise<CreditFile['termLoans']> {
  const loans = await db.facility.findMany({
    where: {
      workspaceId,
      companyId: company.id,
      closedAt: null,
      kind: { in: ['term', 'lease', 'bond'] },
      outstanding: { gt: 0 },
    },
    select: { name: true, outstanding: true, startsOn: true },
    orderBy: { id: 'asc' },
  });
  return loans.map(({ name, outstanding, startsOn }) => ({
    name,
    outstanding: outstanding.toFixed(),
    startsOn: dayOf(startsOn),
  }));
}

export async function readCredit(desk: Desk): Promise<CreditFile> {
  const [{ inputs, revision }, scorecards, versions, scenarios, termLoans] = await Promise.all([
    readAssessment(desk),
    currentScorecards(desk.workspaceId),
    readVersionPairs(desk),
    scenariosOf(desk),
    readTermLoans(desk),
  ]);
  const { sector, size, fiscalYearStart } = desk.company;
  return {
    request: inputs.request,
    inputs,
    revision,
    isShared: desk.grant !== null,
    company: { sector, size, fiscalYearStart },
    scorecards,
    versions,
    scenario: scenarios.find(({ id }) => id === inputs.scenarioId) ?? scenarios[0]!,
    termLoans,
    today: todayInVietnam(),
  };
}
