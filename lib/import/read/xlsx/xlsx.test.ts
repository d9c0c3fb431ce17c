import { CFB } from '@e965/xlsx';
import { expect, it } from 'vitest';
import { MAX_CELLS } from '../../limits';
import { refusalOf } from '../../test-support';
import { readGrids } from '..';
import { fileOf, shown } from '../test-files';

/** A workbook as programs other than Excel write it: by hand, and with the fewest parts. */
function workbookOf(worksheet: string, parts: Record<string, string> = {}) {
  const archive = CFB.utils.cfb_new();
  const all = {
    'workbook.xml': '<workbook><sheet name="A"/></workbook>',
    'worksheets/sheet1.xml': worksheet,
    ...parts,
  };
  for (const [name, xml] of Object.entries(all)) CFB.utils.cfb_add(archive, `xl/${name}`, Buffer.from(xml));
  return fileOf(CFB.write(archive, { type: 'buffer', fileType: 'zip' }));
}

const sheetOf = (rows: string) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;

it('reads text that is inline, shared, in runs or escaped', async () => {
  const row = `<row><c t="inlineStr"><is><r><t>Ti&#7873;n </t></r><r><t>&amp; v&#xE0;ng</t></r></is></c>
    <c t="s"><v>1</v></c><c/><c t="str"><f>A1</f><v><![CDATA[a<b]]></v></c></row>`;
  const strings = '<sst><si><t/></si><si><t>Mã_x000D_số</t><rPh><t>x</t></rPh></si></sst>';
  expect(await shown(workbookOf(sheetOf(row), { 'sharedStrings.xml': strings }))).toEqual([
    ['Tiền & vàng|Mã số||a<b'],
  ]);
});

it('reads prefixed tags, cells out of order, and every digit of a whole number', async () => {
  const cells =
    '<x:c r="C2"><x:v>9007199254740993</x:v></x:c><x:c r="A2"><x:v>1.1000000000000001</x:v></x:c>';
  const sheet = `<x:worksheet><x:sheetData><x:row r="2">${cells}</x:row></x:sheetData></x:worksheet>`;
  expect(await shown(workbookOf(sheet))).toEqual([['1.1||9007199254740993']]);
});

it('tells dates and percentages by their formats, in either count of days', async () => {
  const parts = {
    'workbook.xml': '<workbook><workbookPr date1904="1"/><sheet name="A"/></workbook>',
    'styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="#,##0 [$VND];[Red]-#,##0 &quot;d&quot;"/></numFmts>
      <cellXfs><xf numFmtId="14"/><xf numFmtId="10"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
  };
  // Day 44376 from 1904 is day 45838 from 1900.
  const row = `<row>${[0, 1, 2].map((style) => `<c s="${style}"><v>44376</v></c>`).join('')}</row>`;
  const [grid] = await readGrids(workbookOf(sheetOf(row), parts));
  expect(grid!.rows[0]!.cells.map(({ type, text }) => `${type} ${text}`)).toEqual([
    'date 30/6/2025',
    'percent 44376',
    'number 44376',
  ]);
});

it.each([
  ['tooManyCells', () => sheetOf(`<row>${'<c><v>1</v></c>'.repeat(MAX_CELLS + 1)}</row>`)],
  ['doctype', () => `<!DOCTYPE worksheet>${sheetOf('')}`],
  ['damagedFile', () => '<worksheet><sheetData><row><c><v>12'],
  ['damagedFile', () => sheetOf('<row><c t="s"><v>7</v></c></row>')],
])('refuses a sheet as %s', async (code, worksheet) => {
  expect((await refusalOf(workbookOf(worksheet()))).code).toBe(code);
});
