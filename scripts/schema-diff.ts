// Compares the migrations with schema.prisma through Prisma's WebAssembly engine, as the native one is a download.
// This leans on Prisma's internals: keep @prisma/schema-engine-wasm at the version of @prisma/engines-version.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
  type SqlQuery,
} from '@prisma/driver-adapter-utils';
import * as wasmBindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { migrate } from '../lib/cli/database/migrate';
import { startScratchPostgres } from '../lib/cli/database/scratch';
import { packageRoot } from '../lib/cli/installation';
import type { Translator } from '../lib/i18n/translator';

const OID = { char: 18, text: 25 };
const IN_SYNC = 0;

/** The SQL that would bring a fully migrated database to schema.prisma, or null when they agree. */
export async function missingMigration(t: Translator): Promise<string | null> {
  const postgres = await startScratchPostgres(t);
  try {
    await migrate(postgres.url, t);
    return await diffAgainstSchema(postgres.url);
  } finally {
    await postgres.stop();
  }
}

async function diffAgainstSchema(connectionString: string): Promise<string | null> {
  const SchemaEngine = await loadEngine();
  const factory = new PrismaPg({ connectionString });
  const adapter = await factory.connect();
  teachCharColumns(adapter);
  factory.connect = async () => adapter;

  const content = readFileSync(path.join(packageRoot, 'prisma', 'schema.prisma'), 'utf8');
  const files = [{ path: 'schema.prisma', content }];
  try {
    const engine = await SchemaEngine.new(
      { datamodels: [['schema.prisma', content]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory(factory),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === IN_SYNC ? null : (stdout ?? '');
  } finally {
    await adapter.dispose();
  }
}

/** The package's own entry imports its .wasm file as a module, which Node 20 cannot do. */
async function loadEngine() {
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  const entry = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm');
  const bytes = readFileSync(path.join(path.dirname(entry), 'schema_engine_bg.wasm'));
  const { instance } = await WebAssembly.instantiate(bytes, {
    './schema_engine_bg.js': wasmBindings as unknown as WebAssembly.ModuleImports,
  });
  wasmBindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return wasmBindings.SchemaEngine;
}

interface PgInternals {
  performIO(query: SqlQuery): Promise<{ fields: { name: string; dataTypeID: number }[] }>;
}

/** The adapter rejects the catalogue's `"char"` columns. This reads them as text and reports them as characters. */
function teachCharColumns(adapter: SqlDriverAdapter) {
  const internals = adapter as unknown as PgInternals;
  const performIO = internals.performIO.bind(adapter);
  const queryRaw = adapter.queryRaw.bind(adapter);
  const charColumns = new WeakMap<SqlQuery, string[]>();

  internals.performIO = async (query) => {
    const result = await performIO(query);
    const fields = (result.fields ?? []).filter((field) => field.dataTypeID === OID.char);
    for (const field of fields) field.dataTypeID = OID.text;
    charColumns.set(
      query,
      fields.map(({ name }) => name),
    );
    return result;
  };
  adapter.queryRaw = async (query) => {
    const result = await queryRaw(query);
    for (const name of charColumns.get(query) ?? []) {
      result.columnTypes[result.columnNames.indexOf(name)] = ColumnTypeEnum.Character;
    }
    return result;
  };
}
