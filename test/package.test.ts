import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';

const root = path.resolve(import.meta.dirname, '..');
const read = (file) => readFileSync(path.join(root, file), 'utf8');
const EXAMPLE = /```js\n(.*?)```/s.exec(read('docs/library.md'))[1];
const project = mkdtempSync(path.join(tmpdir(), 'candoi-consumer-'));

function run(source) {
  writeFileSync(path.join(project, 'main.mjs'), source);
  return execFileSync(process.execPath, ['main.mjs'], { cwd: project, encoding: 'utf8', env: {} });
}

const valueOf = (expression) =>
  JSON.parse(run(`import * as candoi from 'candoi'; console.log(JSON.stringify(${expression}));`));

// Installed by hand from `files`: npm would run `prepare`, which rewrites the database client under the other tests.
beforeAll(() => {
  execFileSync(process.execPath, ['scripts/library.mjs'], { cwd: root });
  const files = JSON.parse(read('package.json')).files.filter((file) => !file.includes('candoi'));
  const install = (from, to) => cpSync(path.join(root, from), path.join(project, to), { recursive: true });
  for (const file of ['package.json', ...files]) install(file, `node_modules/candoi/${file}`);
  install('node_modules/decimal.js', 'node_modules/decimal.js');
  install('test/fixtures/companies/abc-three-years.csv', 'statements.csv');
}, 180_000);

afterAll(() => rmSync(project, { recursive: true, force: true }));

it('exports these names and no others', () => {
  expect(valueOf('Object.keys(candoi)')).toEqual([
    'analyze',
    'forecast',
    'importStatements',
    'listMethods',
    'runMethod',
  ]);
  const declared = readFileSync(
    path.join(project, 'node_modules/candoi/dist/types/library/index.d.ts'),
    'utf8',
  );
  expect(declared.match(/\b[A-Z]\w+(?=,| \})/g).sort()).toEqual([
    'AnalysisSettings',
    'ForecastAssumptions',
    'ImportOptions',
    'Imported',
    'Lines',
    'Question',
    'Refused',
    'Report',
    'Result',
  ]);
  expect(valueOf(`await import('candoi/dist/library.mjs').catch(({ code }) => code)`)).toBe(
    'ERR_PACKAGE_PATH_NOT_EXPORTED',
  );
});

it('forecasts, and refuses a sheet that does not balance', () => {
  const [made, refused] = valueOf(`[600, 500].map((equity) => {
    const year = { totalAssets: 1000, liabilities: 400, equity, netRevenue: 2000, netProfit: 80 };
    const lines = Object.fromEntries(Object.entries(year).map(([key, amount]) => [key, { 2025: String(amount) }]));
    return candoi.forecast(lines, { years: 1, drivers: { revenueGrowth: 0.1 } });
  })`);
  expect(made.report).toMatchObject({ forecastPeriods: ['2026'], lines: { netProfit: { 2026: '88' } } });
  expect(refused).toMatchObject({
    ok: false,
    refused: 'unbalanced',
    message: expect.stringContaining('100 đồng'),
  });
});

it('runs the example of docs/library.md', () => {
  const output = run(EXAMPLE);
  expect(Number(/^2023 ROE (.*)$/m.exec(output)[1])).toBeCloseTo(0.14525198939, 10);
  // 17,500,000 / (5,000 − 3,000) chairs, at 5,000 each.
  expect(JSON.parse(output.trim().split('\n').at(-1))).toMatchObject({
    quantity: '8750',
    revenue: '43750000',
  });
});

it('asks what a file leaves open, and takes the answer', () => {
  const csv =
    'BẢNG CÂN ĐỐI KẾ TOÁN\n' +
    read('test/fixtures/companies/one-balance-sheet.csv').split('\n').slice(2).join('\n');
  const { asked, answered } = valueOf(`await (async () => {
    const files = [{ name: 'a.csv', bytes: Buffer.from(${JSON.stringify(csv)}) }];
    const asked = await candoi.importStatements(files);
    const answers = { [asked.questions[0].key]: '1000000' };
    return { asked, answered: await candoi.importStatements(files, { answers }) };
  })()`);
  expect(asked).toMatchObject({ ok: false, refused: 'unit' });
  expect(answered.lines.cashAndEquivalents).toEqual({ 2023: '280000000' });
  expect(answered.statements[0].lines[1]).toMatchObject({
    code: '110',
    source: { file: 'a.csv', cell: 'C4' },
  });
});

it('refuses bad data with its cause, and throws on a wrong call', () => {
  const [empty, setting, method, input, stray, call, methods] = valueOf(`[
    await candoi.importStatements([{ name: 'empty.csv', bytes: new Uint8Array() }], { locale: 'en' }),
    candoi.analyze({ netRevenue: { 2025: '1' } }, { daysInYear: 7 }, { locale: 'en' }),
    await candoi.runMethod('break-evn', {}),
    await candoi.runMethod('break-even', { products: [{ name: 'A', price: 'x' }] }),
    await candoi.runMethod('descriptive-statistics', { values: [1, 2, 3], valeus: [] }),
    await candoi.importStatements(['statements.csv']).catch(String),
    candoi.listMethods({ locale: 'en' }),
  ]`);
  const refusal = (refused, text) => ({ ok: false, refused, message: expect.stringContaining(text) });
  expect(empty).toMatchObject(refusal(expect.any(String), 'empty.csv'));
  expect(setting).toEqual(refusal('daysInYear', '360, 365'));
  expect(method).toEqual(refusal('method', 'break-even'));
  expect(input).toEqual(refusal('products', 'products.0.price'));
  expect(stray).toMatchObject({ ok: true, warnings: [expect.stringContaining('valeus')] });
  expect(call).toMatch(/^TypeError: files must be/);
  expect(methods).toContainEqual({
    id: 'break-even',
    name: expect.stringMatching(/break-even/i),
    question: expect.any(String),
  });
});

it('has types that a strict program compiles against', () => {
  writeFileSync(
    path.join(project, 'consumer.mts'),
    `import { analyze, importStatements, type Lines, type Report } from 'candoi';
    const imported = await importStatements([{ name: 'a.csv', bytes: new Uint8Array() }], { unit: 1000 });
    // @ts-expect-error A refusal has no lines.
    imported.lines;
    const lines: Lines = imported.ok ? imported.lines : { netRevenue: { 2025: '1' } };
    const analysis = analyze(lines, { daysInYear: 365, facts: { 2025: { sharePrice: '25000' } } });
    // @ts-expect-error There is no such setting.
    analyze(lines, { daysInYear: 366 });
    if (analysis.ok) {
      const report: Report = analysis.report;
      const roe: string | null = report.metrics.roe['2025'];
      // @ts-expect-error There is no such metric.
      report.metrics.nothing;
    }`,
  );
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2022'];
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, 'consumer.mts'], {
    cwd: project,
    encoding: 'utf8',
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
