// The process that renders documents for the server. Like the command, it is a bundle that a checkout keeps up to date.
import { existsSync } from 'node:fs';

const bundler = new URL('../scripts/bundle.mjs', import.meta.url);
if (existsSync(bundler)) {
  const { bundleCommand } = await import(bundler.href);
  await bundleCommand();
}

await import(new URL('../dist/renderer.mjs', import.meta.url).href);
