import { readFileSync } from 'node:fs';
import { assembleLines } from '../lib/core/statements/assemble';
import { importFiles } from '../lib/import';
import { composeReport } from '../lib/reports/compose';
import { sourceFromFiles } from '../lib/reports/from-files';
import { reportOptions } from '../lib/reports/options';

/** `files` is a list of CSV texts, or the name of a company in test/fixtures/companies. `about` replaces parts of the source. */
export async function sourceOf(files, { settings = {}, ...about } = {}) {
  const texts = Array.isArray(files) ? files : [readFileSync(`test/fixtures/companies/${files}.csv`)];
  const result = await importFiles(
    texts.map((text, at) => ({ name: `bctc-${at + 1}.csv`, bytes: Buffer.from(text) })),
    {},
  );
  if (!result.ok) throw new Error(JSON.stringify(result.refusal));
  const { statements } = result.draft;
  const plan = assembleLines(statements.filter(({ scenario }) => scenario === 'plan'));
  return sourceFromFiles(
    statements,
    { plan, ...settings },
    {
      company: { name: 'Công ty Thử Nghiệm', taxCode: null },
      issuer: null,
      author: null,
      createdAt: '2026-03-31T03:00:00.000Z',
      worksheets: [],
      ...about,
    },
  );
}

export const reportOf = async (files, options = {}, about = {}) =>
  composeReport(await sourceOf(files, about), reportOptions.parse(options));
