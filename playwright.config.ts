import { rmSync } from 'node:fs';
import { defineConfig, type PlaywrightTestConfig } from '@playwright/test';
import { makeScratchFolder } from './lib/cli/database/scratch';
import { LOOPBACK, probePort } from './lib/cli/network';
import { findBrowser } from './scripts/browser.mjs';

async function ownServers(): Promise<PlaywrightTestConfig['webServer']> {
  const port = await probePort();
  const dataFolder = makeScratchFolder();
  process.on('exit', () => rmSync(dataFolder, { recursive: true, force: true }));
  // Each worker reads this file again, and finds the server by this variable.
  process.env.CANDOI_E2E_URL = `http://localhost:${port}`;
  process.env.CANDOI_E2E_SSO = 'on';
  const sso = {
    OIDC_ISSUER: `http://${LOOPBACK}:${await probePort()}`,
    OIDC_CLIENT_ID: 'candoi',
    OIDC_CLIENT_SECRET: 'a secret that only tests use',
    OIDC_NAME: 'Sao Mai ID',
  };
  return [
    {
      command: 'node e2e/serve-identity-provider.mjs',
      url: `${sso.OIDC_ISSUER}/.well-known/openid-configuration`,
      env: sso,
    },
    {
      command: 'node bin/candoi.mjs serve --lang en',
      url: `http://${LOOPBACK}:${port}/api/health`,
      env: { PORT: String(port), HOST: LOOPBACK, CANDOI_DATA_DIR: dataFolder, DATABASE_URL: '', ...sso },
      // Long enough for a build, when the sources have changed.
      timeout: 600_000,
      gracefulShutdown: { signal: 'SIGTERM', timeout: 15_000 },
    },
  ];
}

// Set CANDOI_E2E_URL to test a server that is already running, such as `npm run dev`.
const webServer = process.env.CANDOI_E2E_URL ? undefined : await ownServers();

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  timeout: 240_000,
  expect: { timeout: 30_000 },
  webServer,
  use: {
    baseURL: process.env.CANDOI_E2E_URL,
    locale: 'vi-VN',
    timezoneId: 'Asia/Ho_Chi_Minh',
    screenshot: 'only-on-failure',
    trace: 'retain-on-failure',
    launchOptions: {
      executablePath: findBrowser(),
      args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
    },
  },
  projects: [
    { name: 'desktop', use: { viewport: { width: 1440, height: 900 } } },
    { name: 'phone', use: { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true } },
  ],
});
