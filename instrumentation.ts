import type { Instrumentation } from 'next';

// Next compiles this file for its edge runtime too, which has none of Node's modules.

export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === 'nodejs') {
    const { receiveRequests } = await import('./lib/server/http/arrival');
    const { filterConsole } = await import('./lib/server/log');
    const { startHousekeeping } = await import('./lib/server/housekeeping');
    const { startWorker, stopAtShutdown } = await import('./lib/server/jobs/worker');
    const { startPortfolioUpkeep } = await import('./lib/server/portfolio/store/upkeep');
    const { watchCovenants } = await import('./lib/server/covenants/watch-covenants');
    const { startImporting } = await import('./lib/server/bulk-import/worker');
    receiveRequests();
    if (process.env.NODE_ENV === 'production') filterConsole();
    startHousekeeping();
    stopAtShutdown(startImporting());
    stopAtShutdown(startWorker());
    stopAtShutdown(watchCovenants());
    stopAtShutdown(startPortfolioUpkeep());
  }
}

export const onRequestError: Instrumentation.onRequestError = async (error, { method }, { routePath }) => {
  if (process.env.NEXT_RUNTIME === 'nodejs') {
    const { logFault } = await import('./lib/server/log');
    // The route's pattern, since the path itself can hold a link's secret.
    logFault(error, { method, route: routePath });
  }
};
