import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { extractText } from 'unpdf';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../test/candoi-process';
import { plainSpaces } from '../../../test/figures';
import { BALANCE_SHEET, INCOME_STATEMENT } from '../../../test/statements';
import { translatorFor } from '../../i18n/translator';
import { command } from '.';

function desk(files = {}) {
  const folder = scratchFolder();
  const at = (name) => path.join(folder, name);
  for (const [name, text] of Object.entries({ 'b.csv': BALANCE_SHEET, 'i.csv': INCOME_STATEMENT, ...files }))
    writeFileSync(at(name), text);
  const warned = [];
  async function report(options, inputs = ['b.csv', 'i.csv']) {
    let printed = '';
    const output = { print: (text) => (printed += text), warn: (text) => warned.push(text) };
    await command.run({
      operands: inputs.map(at),
      options,
      json: true,
      locale: 'en',
      t: translatorFor('en'),
      ...output,
    });
    return JSON.parse(printed);
  }
  return { folder, at, report, warned };
}

it('writes what was chosen', async () => {
  const { at, report } = desk({
    'words.json': JSON.stringify({ results: 'Giá bán tăng.' }),
    'even.json': JSON.stringify({ fixedCosts: 400e6, totals: { revenue: 1500e6, variableCosts: 900e6 } }),
  });
  const out = at('Báo cáo.PDF');
  const options = {
    company: 'Sao Mai',
    for: '2024',
    scale: 'thousand',
    sections: 'results',
    commentary: at('words.json'),
  };
  expect(await report({ ...options, out, worksheet: [`break-even=${at('even.json')}`] })).toMatchObject({
    file: out,
    format: 'pdf',
    period: '2024',
  });
  const { text } = await extractText(new Uint8Array(readFileSync(out)), { mergePages: true });
  for (const expected of ['Sao Mai', 'Giá bán tăng.', '730,000', '1 billion dong'])
    expect(plainSpaces(text)).toContain(expected);
  expect(text).not.toContain('840,000');
});

it('writes a workbook that it can report on again, but not over', async () => {
  const { at, report } = desk();
  await report({ out: at('a.xlsx') });
  expect(await report({ out: at('a.docx') }, ['a.xlsx'])).toMatchObject({ format: 'docx', period: '2025' });
  await expect(report({ out: at('a.xlsx') }, ['a.xlsx'])).rejects.toMatchObject({
    refused: 'out',
    message: expect.stringContaining('is an input'),
  });
});

it('refuses a view that the files cannot give, and warns of a worksheet’s misspelt input', async () => {
  const { at, report, warned } = desk({
    'q.csv': 'Đơn vị tính: triệu đồng\nChỉ tiêu,Mã số,Quý 1/2025\nDoanh thu thuần,10,1200\n',
    'even.json': JSON.stringify({
      fixedCosts: 4,
      totals: { revenue: 15, variableCosts: 9 },
      targetProfits: 1,
    }),
  });
  const out = at('a.pdf');
  await expect(report({ out, view: 'ttm' }, ['q.csv'])).rejects.toMatchObject({ refused: 'view' });
  await report({ out, sections: 'results', worksheet: [`break-even=${at('even.json')}`] });
  expect(warned.join()).toContain('targetProfits');
});

it.each([
  [{ out: undefined }, 'out', '.pdf, .docx or .xlsx'],
  [{ out: 'a.txt' }, 'out', '.pdf, .docx or .xlsx'],
  [{ out: 'nowhere/a.pdf' }, 'out', 'ENOENT'],
  [{ template: 'long' }, 'template', 'full, summary, plan'],
  [{ sections: 'results,profit' }, 'sections', 'overview, structure'],
  [{ periods: 'six' }, 'periods', '1–5'],
  [{ scale: 'usd' }, 'scale', 'million'],
  [{ for: 'last' }, 'for', 'such as 2025'],
  [{ for: '2019' }, 'for', 'The files hold: 2024, 2025.'],
  [{ worksheet: ['magic=a.json'] }, 'worksheet', 'METHOD=FILE'],
])('refuses %j and writes nothing', async (options, refused, words) => {
  const { folder, at, report } = desk();
  const out = 'out' in options ? options.out && at(options.out) : at('a.pdf');
  await expect(report({ ...options, out })).rejects.toMatchObject({
    refused,
    message: expect.stringContaining(words),
  });
  expect(readdirSync(folder).sort()).toEqual(['b.csv', 'i.csv']);
});

it('adds a forecast named after its file, and refuses one that cannot be made', async () => {
  const { at, report } = desk({ 'Expansion.json': JSON.stringify({ drivers: { revenueGrowth: 0.1 } }) });
  const options = { out: at('a.pdf'), years: '2', drivers: at('Expansion.json'), template: 'summary' };
  expect(await report({ ...options, for: '2027' })).toMatchObject({ period: '2027' });
  const { text } = await extractText(new Uint8Array(readFileSync(options.out)), { mergePages: true });
  expect(plainSpaces(text).replace(/\s+/g, ' ')).toMatch(
    /FY2027 \(forecast\).*“Expansion”.*Revenue growth: 10%/,
  );
  await expect(report(options, ['i.csv'])).rejects.toThrow(/2025/);
});
