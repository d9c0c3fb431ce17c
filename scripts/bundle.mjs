import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { readJson, root } from './project.mjs';

/** Each becomes dist/<name>.mjs. Code that runs as a process of its own is one more entry. */
const COMMAND_ENTRIES = {
  candoi: 'lib/cli/main.ts',
  parser: 'lib/server/uploads/parser/child.ts',
  renderer: 'lib/server/jobs/renderer-child.ts',
};

/** These load native code or find files beside themselves. The rest is bundled, which starts faster. */
const EXTERNAL = [
  'pg',
  'next',
  'pino',
  'esbuild',
  '@prisma/*',
  '@node-rs/*',
  '@resvg/*',
  'pdfmake',
  'pg-boss',
  'exceljs',
  'docx',
];

/** Bundled CommonJS packages still call `require` for Node's own modules. */
const REQUIRE_BANNER =
  "import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);";

const UNUSED_CHUNK_LIFE_MS = 60_000;

/** @typedef {{ inputs: Record<string, number>, outputs: string[] }} Manifest */

/** @param {string} file */
const changedAt = (file) => statSync(path.resolve(root, file), { throwIfNoEntry: false })?.mtimeMs;

export const bundleCommand = () => bundle('candoi', COMMAND_ENTRIES);
export const bundleOperator = () => bundle('operator', { operator: 'lib/server/accounts/operator.ts' });

/**
 * Builds the entries into dist/, unless no source has changed since the last time.
 * Processes may do this at once: chunks are named by content, and every file appears whole.
 * @param {string} name
 * @param {Record<string, string>} entryPoints
 */
export async function bundle(name, entryPoints) {
  const manifestFile = path.join(root, 'dist', `${name}.manifest.json`);
  /** @type {Manifest | undefined} */
  const previous = changedAt(manifestFile) === undefined ? undefined : readJson(manifestFile);
  if (previous && isCurrent(previous)) return;

  const startedAt = Date.now();
  const { outputFiles, metafile } = await compile(name, entryPoints);
  const chunkFolder = path.join(root, 'dist', name);
  mkdirSync(chunkFolder, { recursive: true });
  const chunks = outputFiles.filter((file) => path.dirname(file.path) === chunkFolder);
  const entries = outputFiles.filter((file) => !chunks.includes(file));
  for (const file of [...chunks, ...entries]) writeWhole(file.path, file.contents);

  /** @type {Manifest} */
  const manifest = { inputs: {}, outputs: Object.keys(metafile.outputs) };
  for (const input of [...Object.keys(metafile.inputs), 'scripts/bundle.mjs', 'package-lock.json']) {
    const time = changedAt(input);
    // A file saved during the build may have been read before that, so it stays out of date.
    if (time !== undefined) manifest.inputs[input] = time >= startedAt && time <= Date.now() ? 0 : time;
  }
  writeWhole(manifestFile, JSON.stringify(manifest));
  removeUnusedChunks(name, [...manifest.outputs, ...(previous?.outputs ?? [])]);
}

/** @param {Manifest} manifest */
function isCurrent({ inputs, outputs }) {
  return (
    Object.entries(inputs).every(([file, time]) => changedAt(file) === time) &&
    outputs.every((file) => changedAt(file) !== undefined)
  );
}

/**
 * @param {string} name
 * @param {Record<string, string>} entryPoints
 */
async function compile(name, entryPoints) {
  const { build } = await import('esbuild');
  return build({
    absWorkingDir: root,
    entryPoints,
    outdir: 'dist',
    outExtension: { '.js': '.mjs' },
    chunkNames: `${name}/[name]-[hash]`,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    // Makes the `server-only` marker an empty module.
    alias: { 'server-only': './node_modules/server-only/empty.js' },
    external: EXTERNAL,
    banner: { js: REQUIRE_BANNER },
    metafile: true,
    write: false,
    logLevel: 'error',
  });
}

/**
 * @param {string} file
 * @param {string | Uint8Array} contents
 */
function writeWhole(file, contents) {
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, contents);
  renameSync(draft, file);
}

/**
 * Recent chunks stay, as a process that has just started may still load them.
 * @param {string} name
 * @param {string[]} used
 */
function removeUnusedChunks(name, used) {
  for (const chunk of readdirSync(path.join(root, 'dist', name))) {
    const file = `dist/${name}/${chunk}`;
    const isOld = Date.now() - (changedAt(file) ?? Date.now()) > UNUSED_CHUNK_LIFE_MS;
    if (isOld && !used.includes(file)) rmSync(path.join(root, file), { force: true });
  }
}
