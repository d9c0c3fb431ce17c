import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { analyze, assembleLines, openAnalysis } from '../lib/core';
import { Decimal } from '../lib/core/decimal';
import { forecastOf } from '../lib/core/forecast';
import { forecastReportOf } from '../lib/core/forecast/report';
import { SHARES } from '../lib/demo/drivers';
import { importFiles, type InputFile } from '../lib/import';
import { timePdf } from './report';
import { tenYears, YEARS } from './ten-years';
import { medianMilliseconds } from './timing';
import { timeWorkbook } from './workbook';
import { timeExamples } from './worksheets';

const DIVISIONS = 20_000;
const PROCESS_LIMIT_MS = 1000;
const EXAMPLE_LIMIT_MS = 50;
const FORECAST_LIMIT_MS = 50;
const PDF_LIMIT_MS = 3000;

async function timeReport(file: InputFile): Promise<number[]> {
  const imported = await importFiles([file]);
  if (!imported.ok) throw new Error(`The benchmark's file was refused: ${imported.refusal.code}`);
  const lines = assembleLines(imported.draft.statements);
  const facts = Object.fromEntries(
    YEARS.map((year) => [year, { sharesOutstanding: SHARES, sharePrice: '31500' }]),
  );
  const settings = { costOfEquity: '0.135', facts };

  // The kind of division that a ratio is: one amount in dong by another.
  const amounts = (key: 'netProfit' | 'totalAssets') =>
    Object.values(lines[key]!).map((text) => new Decimal(text));
  const [profits, assets] = [amounts('netProfit'), amounts('totalAssets')];
  const divide = () => {
    for (let at = 0; at < DIVISIONS; at++) profits[at % YEARS.length]!.div(assets[at % 7]!);
  };
  const lastFive = assembleLines(
    imported.draft.statements.filter(({ period }) => Number(period) >= YEARS.at(-5)!),
  );
  const forecast = () => {
    const analysis = openAnalysis(lastFive, settings);
    return forecastReportOf(analysis, forecastOf(analysis, { years: 10 }));
  };
  return medianMilliseconds([() => analyze(lines, settings), divide, forecast], 30, 41);
}

async function timeCommand({ name, bytes }: InputFile): Promise<number[]> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'candoi-bench-'));
  try {
    const csv = path.join(folder, name);
    writeFileSync(csv, bytes);
    const command =
      (...options: string[]) =>
      () =>
        execFileSync(process.execPath, ['bin/candoi.mjs', 'analyze', csv, ...options], {
          maxBuffer: 1 << 26,
        });
    return await medianMilliseconds([command(), command('--json')], 1, 7);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function show(what: string, milliseconds: number, limit?: number): void {
  const verdict =
    limit === undefined ? '' : `   ${milliseconds <= limit ? 'within' : 'OVER'} ${limit.toFixed(1)} ms`;
  console.log(`${what.padEnd(52)}${milliseconds.toFixed(1).padStart(7)} ms${verdict}`);
  if (limit !== undefined && milliseconds > limit) process.exitCode = 1;
}

const file = tenYears();
console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}. Medians.\n`,
);

const [report, divisions, forecast] = await timeReport(file);
show(`${DIVISIONS.toLocaleString('en')} decimal.js divisions at precision ${Decimal.precision}`, divisions!);
show('The whole report for ten years, warm', report!, divisions);
show('A ten-year forecast from five years, all analysed', forecast!, FORECAST_LIMIT_MS);

const [tables, json] = await timeCommand(file);
show('candoi analyze on that CSV, whole process', tables!, PROCESS_LIMIT_MS);
show('The same with --json', json!, PROCESS_LIMIT_MS);

const { opened, imported, tenfold } = await timeWorkbook();
show('The spreadsheet library opens a vendor’s workbook', opened);
show('Importing it, from bytes to a checked draft', imported, 2 * opened);
show('The same with ten times the rows', tenfold, 12 * imported);

const examples = await timeExamples();
const [slowest] = examples;
show(`A worksheet’s example, the median of ${examples.length}`, examples[examples.length >> 1]!.milliseconds);
show(`The slowest, ${slowest!.id}`, slowest!.milliseconds, EXAMPLE_LIMIT_MS);

const pdf = await timePdf(file);
show('A full PDF of five years, the first in its process', pdf.first, PDF_LIMIT_MS);
show('The same, warm', pdf.warm);
