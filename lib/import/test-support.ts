import { utils, write, type CellObject } from '@e965/xlsx';
import { assembleLines } from '../core/statements/assemble';
import type { Scenario } from '../core/statements/statement';
import { describeProblem } from '../i18n/problems';
import { importFiles, type Draft, type ImportOptions, type InputFile, type Problem } from '.';

type Input = string | InputFile | (string | InputFile)[];

/** A file as it is written in a test: indented, after an opening line break. */
export const csv = (text: string, name = 'a.csv'): InputFile => ({
  name,
  bytes: new TextEncoder().encode(text.replace(/^\n/, '').replace(/^ +/gm, '')),
});

export type SheetRows = (string | number | null | CellObject)[][];

export function workbook(sheets: Record<string, SheetRows>, merges: string[] = []): InputFile {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(
      book,
      { ...utils.aoa_to_sheet(rows), '!merges': merges.map(utils.decode_range) },
      name,
    );
  }
  return { name: 'a.xlsx', bytes: write(book, { type: 'buffer', bookType: 'xlsx' }) };
}

export const filesOf = (input: Input) =>
  [input].flat().map((each, at) => (typeof each === 'string' ? csv(each, `${'abcd'[at]}.csv`) : each));

export async function read(input: Input, options?: ImportOptions) {
  const result = await importFiles(filesOf(input), options);
  if (!result.ok) throw new Error(describeProblem(result.refusal, 'en'));
  const draft: Draft = result.draft;
  const linesOf = (scenario: Scenario) =>
    assembleLines(draft.statements.filter((each) => each.scenario === scenario));
  return {
    ...draft,
    lines: linesOf('actual'),
    plan: linesOf('plan'),
    codes: draft.warnings.map(({ code }) => code),
  };
}

export async function refusalOf(input: Input, options?: ImportOptions): Promise<Problem> {
  const result = await importFiles(filesOf(input), options);
  if (result.ok) throw new Error(`Not refused: ${JSON.stringify(assembleLines(result.draft.statements))}`);
  return result.refusal;
}
