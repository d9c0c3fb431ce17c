import type { Analysis } from '../../core/analysis/analysis';
import { toText } from '../../core/decimal';
import { periodsOfAny, reportingOf } from '../../core/peers/common-period';
import type { Scope } from '../../core/statements/statement';
import type { Access } from '../access/gate';
import { isId } from '../ids';
import { readDefinitions } from '../portfolio/store/definitions';
import { readCurrent } from '../portfolio/store/read-current';
import { empty, sql, type Sql } from '../portfolio/store/sql';
import { noteLenderReads } from '../sharing/lender-reads';
import { listPeerGroupNames } from './groups';
import { readCompanies, type ComparedCompany, type Measures } from './read-compared';
import { peersWhere, periodOfMost, surveyPeers } from './survey-peers';

/** The groups that need no setting up leave out what is fictional, and a second dossier of the company itself. */
function peersOf({ id, taxId, sector, isDemo }: ComparedCompany, group: string): Sql {
  const isAnother = sql`c.id <> ${id}::uuid`;
  if (isId(group))
    return sql`${isAnother} AND c.id IN (SELECT "companyId" FROM "Peer" WHERE "groupId" = ${group}::uuid)`;
  return sql`${isAnother}
    ${group === 'sector' ? sql`AND c.sector = ${sector}` : empty}
    ${isDemo ? empty : sql`AND NOT c."isDemo"`}
    ${taxId ? sql`AND c."taxId" IS DISTINCT FROM ${taxId}` : empty}`;
}

/** The company comes from its dossier and its peers from the store. `group` is `sector`, `all` or a named group's id. */
export async function readPeers(
  access: Access<'company:read'>,
  query: { company?: string; group?: string; scope?: Scope; period?: string; page: number },
  chooseMetrics: (measures: Measures) => string[],
) {
  if (!isId(query.company)) return null;
  const definitions = await readDefinitions(access.workspaceId);
  const { measures } = definitions;
  const [[company], groups] = await Promise.all([
    readCompanies(access, { id: query.company }, { scope: query.scope, measures }),
    listPeerGroupNames(access),
  ]);
  if (!company) return null;

  const offered = [...(company.sector ? ['sector'] : []), 'all', ...groups.map(({ id }) => id)];
  const group = offered.find((each) => each === query.group) ?? offered[0]!;
  const peers = peersWhere(access, definitions, peersOf(company, group), query.scope);
  const surveyAround = (analysis: Analysis) =>
    readCurrent(definitions, 'history', async (tx) => {
      const period =
        analysis.get(query.period ?? '')?.id ??
        (await periodOfMost(tx, peers, reportingOf(analysis), periodsOfAny([analysis])));
      const own = chooseMetrics(measures).map((name): [string, string | null] => [
        name,
        toText(analysis.get(period)!.number(name)),
      ]);
      return surveyPeers(tx, definitions, peers, { period, own, page: query.page });
    });
  const survey = company.dossier.analysis && (await surveyAround(company.dossier.analysis));
  await noteLenderReads(access, survey?.listed ?? []);
  return { measures, company, groups, group, survey };
}

export type Peers = NonNullable<Awaited<ReturnType<typeof readPeers>>>;
