import fc from 'fast-check';
import { expect, it } from 'vitest';
import { importFiles, type InputFile } from '..';
import { describeProblem } from '../../i18n/problems';
import { fileOf, pdf, spreadsheet, taxColumn, taxFiling, type Printed } from './test-files';

const ROWS = [
  ['BANG CAN DOI KE TOAN'],
  ['Don vi tinh: dong'],
  ['Chi tieu', 'Ma so', '31/12/2025', '31/12/2024'],
  ['Tai san ngan han', 100, 7000, 6000],
  ['Tai san dai han', 200, 2000, 1500],
  ['Tong cong tai san', 270, 9000, 7500],
];
const PAGE = ROWS.flatMap((row, y) =>
  row.map((cell, x): Printed => [x ? 150 + 100 * x : 20, 40 + 20 * y, String(cell)]),
);
const HTML = `<table>${ROWS.map((row) => `<tr><td colspan="1">${row.join('</td><td>')}</td></tr>`).join('')}</table>`;

const ORIGINALS: Record<string, InputFile> = {
  CSV: fileOf(ROWS.join('\n')),
  'UTF-16 text': fileOf(Buffer.from(ROWS.map((row) => row.join('\t')).join('\r\n'), 'utf16le')),
  xlsx: spreadsheet('xlsx', ROWS),
  xls: spreadsheet('biff8', ROWS),
  'Excel 95': spreadsheet('biff5', ROWS),
  ods: spreadsheet('ods', ROWS),
  'flat ods': spreadsheet('fods', ROWS),
  'XML spreadsheet': spreadsheet('xlml', ROWS),
  HTML: fileOf(HTML),
  MHTML: fileOf(`MIME-Version: 1.0\nContent-Type: text/html\n\n${HTML}`),
  'tax filing': taxFiling({ main: taxColumn('SoCuoiNam', { 110: 9000, 200: 9000 }) }),
  PDF: pdf([PAGE]),
  'unpacked PDF': pdf([PAGE], { isPacked: false }),
};

const place = fc.noBias(fc.nat());
const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 2, 255, ...Buffer.from('<>"/-.09\n')));

const damage = fc.oneof(
  { weight: 5, arbitrary: fc.record({ does: fc.constant('change'), at: place, byte }) },
  fc.record({ does: fc.constantFrom('truncate', 'remove', 'repeat'), at: place, byte }),
);

function damaged(bytes: Uint8Array, steps: { does: string; at: number; byte: number }[]): Buffer {
  return steps.reduce<Buffer>((file, { does, at, byte }) => {
    const cut = at % (file.length || 1);
    const rests: Record<string, Buffer[]> = {
      change: [Buffer.of(byte), file.subarray(cut + 1)],
      truncate: [],
      remove: [file.subarray(cut + byte)],
      repeat: [file.subarray(Math.max(0, cut - byte))],
    };
    return Buffer.concat([file.subarray(0, cut), ...rests[does]!]);
  }, Buffer.from(bytes));
}

it.each(Object.entries(ORIGINALS))(
  'ends in a draft or a refusal however %s is damaged',
  async (_, { name, bytes }) => {
    expect((await importFiles([{ name, bytes }])).ok).toBe(true);
    await fc.assert(
      fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 6 }), async (steps) => {
        const result = await importFiles([{ name, bytes: damaged(bytes, steps) }], { review: { table: 0 } });
        if (result.ok) return void expect(result.draft.statements).not.toEqual([]);
        expect(result.refusal.code).not.toBe('readingTooSlow');
        expect(describeProblem(result.refusal, 'vi')).not.toMatch(/problems\./);
      }),
      { seed: 200, numRuns: 150, endOnFailure: true },
    );
  },
);
