// The use cases behind `candoi user` and `candoi token`. They need the generated Prisma client, which `analyze`
// must run without, so they are a bundle of their own.
import { existsSync } from 'node:fs';

const bundler = new URL('../scripts/bundle.mjs', import.meta.url);
if (existsSync(bundler)) {
  const { bundleOperator } = await import(bundler.href);
  await bundleOperator();
}

export default await import(new URL('../dist/operator.mjs', import.meta.url).href);
