import { db } from '../../../lib/server/db';

const pages = 'app/(workspace)/companies/[id]/forecast';
const assumptions = JSON.stringify({ drivers: { revenueGrowth: { 2026: '0.1' } } });

/** In the caller's own workspace, so that only the gate can refuse. */
async function ownScenario(world, caller) {
  const { workspaceId } = caller ?? world;
  return (
    await db.forecastScenario.create({
      data: { workspaceId, companyId: world.id, name: 'Kho', assumptions: {} },
    })
  ).id;
}

const writing = (fields) => ({
  for: 'lender',
  notViewer: true,
  input: async (world, caller) => ({ scenarioId: await ownScenario(world, caller), revision: 0, ...fields }),
});

// Each workspace has only its own scenarios on a dossier; see `scenarios.db.test.ts`.
export const table = {
  ...Object.fromEntries(
    ['', '/drivers', '/scenarios', '/sensitivity', '/goal-seek', '/valuation'].map((page) => [
      `${pages}${page}/page.tsx`,
      { for: 'lender' },
    ]),
  ),
  tryScenarioAction: { for: 'lender', logs: false, input: () => ({ forecast: 'base', assumptions }) },
  saveScenarioAction: writing({ assumptions }),
  resetScenarioAction: writing({}),
  copyScenarioAction: writing({ name: 'Kho mới' }),
  renameScenarioAction: writing({ name: 'Kho mới' }),
  deleteScenarioAction: writing({}),
  adoptScenarioAction: {
    for: 'analyst',
    input: async ({ id }) => {
      const { revision } = await db.company.findUnique({ where: { id } });
      return { scenarioId: 'base', seen: `${revision}.0.0`, name: 'Budget', years: '1' };
    },
  },
};
