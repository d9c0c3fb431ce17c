// Runs a TypeScript file of the project: node scripts/run.mjs FILE [ARGUMENT...]
import path from 'node:path';
import { bundle } from './bundle.mjs';
import { installDependencies } from './install.mjs';
import { stopWithNpm } from './project.mjs';

const [file] = process.argv.splice(2, 1);
if (!file) throw new Error('Usage: node scripts/run.mjs FILE [ARGUMENT...]');

stopWithNpm();
installDependencies();
const { dir, name } = path.parse(file);
const bundleName = `${path.basename(dir)}-${name}`;
await bundle(bundleName, { [bundleName]: file });
await import(new URL(`../dist/${bundleName}.mjs`, import.meta.url).href);
