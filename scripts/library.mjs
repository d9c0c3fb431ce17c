// Builds what the package exports: dist/library.mjs, and its types in dist/types.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { bundle } from './bundle.mjs';
import { readJson, root } from './project.mjs';

const ENTRY = 'lib/library/index.ts';
const [SOURCES, TYPES] = [path.join(root, 'lib'), path.join(root, 'dist', 'types')];
const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])\.[^'"]*/g;

/**
 * Only for the files that the entry's types lead to, and without a type check, which keeps it to seconds.
 * Imports get their extension, as a program that resolves modules like Node needs.
 */
function writeDeclarations() {
  const { options } = ts.convertCompilerOptionsFromJson(readJson('tsconfig.json').compilerOptions, root);
  const entry = path.join(root, ENTRY);
  const program = ts.createProgram([entry], {
    ...options,
    // The exported types use neither the browser's nor Node's, which are slow to read.
    lib: ['lib.es2023.d.ts'],
    types: [],
    noEmit: false,
    incremental: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  });
  rmSync(TYPES, { recursive: true, force: true });
  const sources = new Set([entry]);
  for (const source of sources) {
    let declaration = '';
    program.emit(program.getSourceFile(source), (_, text) => (declaration = text));
    if (!declaration) throw new Error(`No types could be written for ${source}`);
    const linked = declaration.replace(RELATIVE_IMPORT, (specifier) => {
      const file = path.resolve(path.dirname(source), specifier);
      const isFolder = !program.getSourceFile(`${file}.ts`);
      sources.add(isFolder ? path.join(file, 'index.ts') : `${file}.ts`);
      return `${specifier}${isFolder ? '/index' : ''}.js`;
    });
    const target = path.join(TYPES, path.relative(SOURCES, source).replace(/\.ts$/, '.d.ts'));
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, linked);
  }
}

await bundle('library', { library: ENTRY });
writeDeclarations();
