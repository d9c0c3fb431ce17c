import { expect, test } from 'vitest';
import { BALANCE_SHEET, INCOME_STATEMENT } from '../../../test/statements';
import { spreadsheet } from '../read/test-files';
import { csv, workbook } from '../test-support';
import { identifiersOn } from './paths';
import { surveyFile } from './survey';
import { zipOf } from './test-zip';

const ROOM = { files: 100, bytes: 1e9, depth: 0 };
const survey = (file, room = {}) => surveyFile({ survey: file, answers: {}, room: { ...ROOM, ...room } });
const surveyZip = (files, room) => survey({ name: 'a.zip', bytes: zipOf(files) }, room);

test('a zip keeps Vietnamese names in any encoding, and drops litter and ways out of it', async () => {
  const { files } = await surveyZip([
    { name: 'Hòa Bình/cân đối.csv'.normalize('NFD'), contents: 'a' },
    { name: Buffer.from('b\xe1o c\xe1o n\xe3m \xf0\xe2\xccu.csv', 'latin1'), contents: 'b' },
    { name: '..\\..\\x\\c.csv', contents: 'c' },
    ...['x/', '__MACOSX/x/a.csv', 'x/.DS_Store', 'x/._c.csv', 'Thumbs.db', 'x/~$a.xlsx'].map((name) => ({
      name,
      contents: '',
    })),
  ]);
  expect(files.map(({ path, bytes }) => [path, String(bytes)])).toEqual([
    ['Hòa Bình/cân đối.csv', 'a'],
    ['báo cáo năm đầu.csv', 'b'],
    ['x/c.csv', 'c'],
  ]);
});

test('a bad entry stops no other', async () => {
  const { files } = await surveyZip([
    { name: 'locked.csv', contents: 'a', isEncrypted: true },
    { name: 'huge.csv', contents: 'a', size: 30e6 },
    { name: 'lying.csv', contents: 'a'.repeat(1e5), size: 10 },
    { name: 'good.csv', contents: 'a' },
  ]);
  expect(files.map(({ problem }) => problem?.code)).toEqual([
    'passwordProtected',
    'fileTooLarge',
    'damagedFile',
    undefined,
  ]);
});

test.each([
  ['importTooLarge', { a: '1', b: '2' }, { files: 1 }],
  ['importTooLarge', { a: '12345' }, { bytes: 4 }],
  ['zipTooDeep', { a: '1' }, { depth: 2 }],
  ['emptyZip', { '.DS_Store': '1' }, {}],
  ['unpackedTooLarge', [...'abcdef'].map((name) => ({ name, contents: '', size: 20e6 })), {}],
])('a zip past a limit is refused: %s', async (code, files, room) => {
  expect((await surveyZip(files, room)).problem.code).toBe(code);
});

test('a report whose notes list its subsidiaries is one company’s, with the tax id of its title', async () => {
  const rows = `Mã số thuế: 0100000001\n${BALANCE_SHEET}`
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const subsidiaries = [
    ['Tên công ty', 'Vốn góp', 'Doanh thu'],
    ['Con Một', 5, 9],
    ['Con Hai', 6, 8],
  ];
  expect(await survey(workbook({ CDKT: rows, 'Thuyết minh': subsidiaries }))).toMatchObject({
    is: 'statements',
    taxId: '0100000001',
  });
});

test('one ticker’s periods in rows are that company’s file, and no table of companies', async () => {
  const [, , ...lines] = BALANCE_SHEET.trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  const row = (year, at) => `AAA,${year},${lines.map((line) => line[at])}`;
  const series = `ticker,year,${lines.map(([label]) => label)}\n${row(2025, 2)}\n${row(2024, 3)}`;
  expect(await survey(csv(series))).toMatchObject({ is: 'statements', ticker: 'AAA' });
});

test('an old workbook is read wherever in memory its bytes lie', async () => {
  const { bytes } = spreadsheet(
    'xls',
    BALANCE_SHEET.trim()
      .split('\n')
      .map((line) => line.split(',')),
  );
  const atOddAddress = Uint8Array.from([0, ...bytes]).subarray(1);
  expect((await survey({ name: 'a.xls', bytes: atOddAddress })).is).toBe('statements');
});

test('files share a layout whatever their figures and years', async () => {
  const layoutOf = async (text) => (await survey(csv(text))).layout;
  const layout = await layoutOf(BALANCE_SHEET);
  expect(await layoutOf(BALANCE_SHEET.replace('2025,2024', '2023,2022').replace('150,100', '151,99'))).toBe(
    layout,
  );
  expect(await layoutOf(INCOME_STATEMENT)).not.toBe(layout);
});

test.each([
  ['vnm.xlsx', 'VNM'],
  ['BCTC_VNM_2024_Q3.xlsx', 'VNM'],
  ['Báo cáo tài chính HT1 năm 2024.pdf', 'HT1'],
  ['VNM - Sữa Việt Nam.xlsx', 'VNM'],
  ['Sữa Việt Nam (VNM).xlsx', 'VNM'],
  ['BANG CAN DOI KE TOAN.xlsx', null],
  ['CONG TY HAI HA.xlsx', null],
  ['Công ty TNHH ABC 2024.xlsx', null],
  ['Hải 2024.xlsx', null],
  ['VNM HPG.xlsx', null],
  ['2024.xlsx', null],
])('the ticker in the name %s is %s', (name, ticker) => {
  expect(identifiersOn(name)[0].ticker).toBe(ticker);
});

test.each([
  ['0100000001000-BCTC-Y2024-L00.xml', '0100000001'],
  ['mst 0100000001-002.xlsx', '0100000001002'],
  ['export 2025033109.xlsx', null],
  ['01000000011.xlsx', null],
])('the tax id in the name %s is %s', (name, taxId) => {
  expect(identifiersOn(name)[0].taxId).toBe(taxId);
});
