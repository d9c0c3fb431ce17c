import type { CreditFile } from '../../core/credit/file';
import { pairsOf, type VersionPair } from '../../core/credit/versions';
import { periodOf } from '../../core/statements/periods';
import { TIME_ZONE } from '../audit/read-log';
import { db } from '../db';
import type { Desk, Reached } from '../dossier/read-dossier';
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

const dayInVietnam = new Intl.DateTimeFormat('en-CA', { timeZone: TIME_ZONE });

export async function readCredit(desk: Desk): Promise<CreditFile> {
  const [{ inputs, revision }, scorecards, versions] = await Promise.all([
    readAssessment(desk),
    currentScorecards(desk.workspaceId),
    readVersionPairs(desk),
  ]);
  const { sector, size, fiscalYearStart } = desk.company;
  return {
    request: inputs.request,
    inputs,
    revision,
    company: { sector, size, fiscalYearStart },
    scorecards,
    versions,
    today: dayInVietnam.format(new Date()),
  };
}
