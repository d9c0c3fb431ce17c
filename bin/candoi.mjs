#!/usr/bin/env node
// Node 20 cannot run TypeScript, so the command is a bundle in dist/. A checkout keeps it up to date;
// a built copy, such as the Docker image, has no scripts/ and runs it as it is.
import { existsSync } from 'node:fs';

const bundler = new URL('../scripts/bundle.mjs', import.meta.url);
if (existsSync(bundler)) {
  const { bundleCommand } = await import(bundler.href);
  await bundleCommand();
}

const { main } = await import(new URL('../dist/candoi.mjs', import.meta.url).href);
process.exitCode = await main(process.argv.slice(2));
