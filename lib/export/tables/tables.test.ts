import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import { describe, expect, it } from 'vitest';
import { clipboardOf } from './clipboard';
import { csvOf } from './csv';
import { fileName } from './file-name';
import { xlsxOf } from './xlsx';

const texts = (...all) => all.map((text) => ({ text }));
const TREND = { text: '2024: 1; 2025: 2', trend: [1, 2] };

const SHEET = {
  locale: 'vi',
  title: 'Kết quả: kinh doanh',
  details: ['Công ty Sông Đà · Năm 2025', 'Đơn vị: triệu đồng'],
  notes: ['Số đã làm tròn.'],
  words: { code: 'Mã số', remarks: 'Ghi chú', estimate: 'Ước tính' },
  tables: [
    {
      caption: 'Kết quả: kinh doanh',
      corner: 'Chỉ tiêu',
      columns: [
        { label: '2025', group: 'Năm' },
        { label: '2024', group: 'Năm' },
        { label: 'Xu hướng' },
        { label: 'Chênh lệch' },
      ],
      rows: [
        {
          label: 'Lãi',
          code: '01',
          isBold: true,
          cells: [...texts('1.234,5', '(200)'), TREND, ...texts('–')],
        },
        { label: 'Tỷ suất', cells: [] },
        {
          label: 'ROE',
          hint: 'Cao là tốt',
          cells: [
            { text: '14,3%', isEstimate: true, notes: ['Dùng số cuối kỳ.'] },
            { text: '(0,7%)' },
            TREND,
            { text: '+15,0\u00a0điểm\u00a0%', verdict: 'favourable' },
          ],
        },
        {
          label: '100',
          cells: [{ text: '100', isText: true }, { text: '2/7' }, TREND, { text: '3,6 nghìn đồng' }],
        },
      ],
    },
  ],
};

const named = (name) => ({
  ...SHEET,
  title: name,
  details: [name],
  notes: [],
  tables: [
    { caption: name, corner: name, columns: [{ label: name }], rows: [{ label: name, cells: texts(name) }] },
  ],
});

async function readBack(sheet) {
  const book = await new ExcelJS.Workbook().xlsx.load(await (await xlsxOf(sheet)).arrayBuffer());
  return book.worksheets[0];
}

describe('a table as a workbook', () => {
  it('says what it is, and keeps its headers, marks and footnotes', async () => {
    const sheet = await readBack(SHEET);
    const at = (...cells) => cells.map((cell) => sheet.getCell(cell).value);
    expect(sheet.name).toBe('Kết quả kinh doanh');
    expect(at('A1', 'A2', 'A3')).toEqual([SHEET.title, ...SHEET.details]);
    expect(sheet.getCell('D5').master.address).toBe('C5');
    expect(sheet.getRow(6).values.slice(1)).toEqual([
      'Chỉ tiêu',
      'Mã số',
      '2025',
      '2024',
      'Chênh lệch',
      'Ghi chú',
    ]);
    expect(sheet.views[0]).toMatchObject({ state: 'frozen', ySplit: 6 });
    expect(at('F9', 'A11', 'A12', 'A14')).toEqual([
      'Cao là tốt; Năm 2025: ≈ [1]',
      '≈ Ước tính',
      '[1] Dùng số cuối kỳ.',
      'Số đã làm tròn.',
    ]);
  });

  it('has figures as numbers with formats, and codes and names as text', async () => {
    const sheet = await readBack(SHEET);
    expect(sheet.getRow(7).values.slice(1, 6)).toEqual(['Lãi', '01', 1234.5, -200, '–']);
    expect(sheet.getRow(9).values.slice(3, 6)).toEqual([0.143, -0.007, 15]);
    expect(sheet.getRow(10).values.slice(3, 6)).toEqual(['100', '2/7', 3.6]);
    expect(sheet.getCell('A10').value).toBe('100');
    expect(sheet.getCell('C9').numFmt).toBe('#,##0.0%;(#,##0.0%)');
    expect(sheet.getCell('E9').numFmt).toContain('+#,##0.0" điểm %"');
  });

  it('takes control characters, emoji and a very long name', async () => {
    const sheet = await readBack(named(`A\u0000<b>&\ud800\n${'😀'.repeat(100)}`));
    expect(sheet.getCell('A1').value).toBe(`A <b>& ${'😀'.repeat(100)}`);
  });
});

describe('a table as CSV', () => {
  it('has a byte order mark, plain numbers, and each unit in the remarks', () => {
    expect(csvOf(SHEET).split('\r\n')).toEqual([
      '\ufeffKết quả: kinh doanh,,,,,',
      'Công ty Sông Đà · Năm 2025,,,,,',
      'Đơn vị: triệu đồng,,,,,',
      ',,,,,',
      ',,Năm,Năm,,',
      'Chỉ tiêu,Mã số,2025,2024,Chênh lệch,Ghi chú',
      "Lãi,'01,1234.5,-200,–,",
      'Tỷ suất,,,,,',
      'ROE,,14.3%,-0.7%,15,"Cao là tốt; Năm 2025: ≈ [1]; Chênh lệch: điểm %"',
      `100,,100,'2/7,"3,6 nghìn đồng",`,
      '≈ Ước tính,,,,,',
      '[1] Dùng số cuối kỳ.,,,,,',
      ',,,,,',
      'Số đã làm tròn.,,,,,',
      '',
    ]);
  });
});

describe('a table on the clipboard', () => {
  it('is tab-separated in the reader’s own style', () => {
    expect(clipboardOf(SHEET)['text/plain'].split('\r\n')[6]).toBe("Lãi\t'01\t1234,5\t-200\t–\t");
  });

  it('is also HTML that shows the page’s text and carries the number', () => {
    const html = clipboardOf(SHEET)['text/html'];
    expect(html).toMatch(/<td x:num="-200"[^>]*>\(200\)<\/td>/);
    expect(html).toMatch(/<td x:str[^>]*mso-number-format:'\\@'">01<\/td>/);
    expect(html).toMatch(/<td colspan="2"[^>]*>Năm<\/td>/);
    expect(html.match(/<\/?table/g)).toEqual(['<table', '</table']);
  });

  it('keeps markup in a name as text', () => {
    expect(clipboardOf(named('<img src="x">'))['text/html']).not.toContain('<img');
  });
});

describe.each(['=1+1', '+1+1', '-1+1', '@SUM(A1)', '\t=1+1', '＝1+1'])('the name %j', (name) => {
  const text = name.trim();

  it('is text in every cell of a workbook', async () => {
    const values = new Set();
    (await readBack(named(name))).eachRow((row) => row.eachCell(({ value }) => value && values.add(value)));
    expect([...values]).toEqual([text]);
  });

  it('is no formula in CSV or a paste', () => {
    const copied = clipboardOf(named(name));
    const cells = [
      ...parse(csvOf(named(name)), { bom: true }).flat(),
      ...copied['text/plain'].split(/\t|\r\n/),
    ];
    expect(cells.filter(Boolean)).toEqual(Array(12).fill(`'${text}`));
    expect(copied['text/html'].split(`>\u200b${text}<`)).toHaveLength(7);
  });
});

it('names a file in plain letters', () => {
  expect(fileName(['Bảng cân đối (%)', '../Công ty "Á"', '😀', 'Quý 1/2025'], 'csv')).toBe(
    'bang-can-doi_cong-ty-a_quy-1-2025.csv',
  );
  expect(fileName(['😀'], 'png')).toBe('candoi.png');
});
