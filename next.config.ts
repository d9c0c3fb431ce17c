import type { NextConfig } from 'next';
import createNextIntlPlugin from 'next-intl/plugin';

/** Just above the largest upload, to leave room for the rest of the form. */
const BODY_LIMIT = '42mb';

const config: NextConfig = {
  // With `agentUpgrade` below, this keeps `next dev` from writing Markdown files into the project.
  agentRules: false,
  devIndicators: false,
  // Candoi has no pictures to resize, so that endpoint stays shut.
  images: { unoptimized: true },
  // `next dev` would print each action's arguments.
  logging: { serverFunctions: false },
  poweredByHeader: false,
  // A browser asks for this when the address changes before the page has named its icon.
  rewrites: async () => [{ source: '/favicon.ico', destination: '/icon.svg' }],
  serverExternalPackages: ['pg-boss', 'exceljs'],
  // `npm test` checks the types, so a user's first start need not wait for that.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    agentUpgrade: false,
    serverActions: { bodySizeLimit: BODY_LIMIT },
  },
};

export default createNextIntlPlugin('./lib/i18n/request.ts')(config);
