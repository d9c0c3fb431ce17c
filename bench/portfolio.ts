// The portfolio's and the peers' use cases on a database of their own, at 10,000 companies of ten years.
import { migrate } from '../lib/cli/database/migrate';
import { startScratchPostgres } from '../lib/cli/database/scratch';
import { DEFAULT_RATIOS } from '../components/compare/metric-choice';
import { translatorFor } from '../lib/i18n/translator';
import type { Access } from '../lib/server/access/gate';
import { staleStandings } from '../lib/server/covenants/stale-standings';
import { db, pool } from '../lib/server/db';
import { readPeers } from '../lib/server/peers/read-peers';
import { readPortfolio } from '../lib/server/portfolio/read-portfolio';
import { readDefinitions } from '../lib/server/portfolio/store/definitions';
import { rebuildRows } from '../lib/server/portfolio/store/rebuild';
import { seedCopies, seedDossier } from './seed-portfolio';

const COMPANIES = 10_000;
const [WARM_UPS, ROUNDS] = [5, 40];

async function time(what: string, task: () => Promise<unknown>): Promise<void> {
  const timings: number[] = [];
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    const start = performance.now();
    await task();
    if (round >= 0) timings.push(performance.now() - start);
  }
  timings.sort((a, b) => a - b);
  const at = (share: number) => timings[Math.ceil(share * ROUNDS) - 1]!.toFixed(0).padStart(5);
  console.log(`${what.padEnd(52)} median ${at(0.5)} ms   p95 ${at(0.95)} ms`);
}

async function measure(): Promise<void> {
  const { workspaceId, id } = await seedDossier();
  const definitions = await readDefinitions(workspaceId);
  await time('Rebuilding one row for the list', () => rebuildRows(definitions, [id], 'list'));
  await time('Rebuilding it with all ten years', () => rebuildRows(definitions, [id], 'history'));

  await seedCopies(id, COMPANIES - 1, ['2025', '2020']);
  const standings = await staleStandings(db, { workspaceId });
  await db.creditStanding.createMany({
    data: standings.map((each, at) => ({ ...each, status: at % 20 ? 'met' : 'breached' })),
  });
  await db.$executeRaw`VACUUM ANALYZE`;

  const access = { workspaceId, userId: workspaceId, isLimited: false } as Access<'company:read'>;
  const peers = (query: object) => () =>
    readPeers(access, { company: id, page: 1, ...query }, () => DEFAULT_RATIOS);
  await time('The list by name, with its totals', () => readPortfolio(access, {}));
  await time('Sorted by ROE and filtered by another metric', () =>
    readPortfolio(access, { sort: 'roe', range: 'currentRatio', min: '1', exposed: '1', page: 20 }),
  );
  await time('Ten metrics against a sector of 1,000', peers({ group: 'sector' }));
  await time('Against all companies', peers({ group: 'all' }));
  await time('Against all companies, in an earlier year', peers({ group: 'all', period: '2020' }));
}

const t = translatorFor('en');
const postgres = await startScratchPostgres(t);
try {
  await migrate(postgres.url, t);
  process.env.DATABASE_URL = postgres.url;
  await measure();
} finally {
  await pool().end();
  await postgres.stop();
}
