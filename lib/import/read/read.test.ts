import { deflateRawSync } from 'node:zlib';
import { CFB } from '@e965/xlsx';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { MAX_FILE_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES } from '../limits';
import { read, refusalOf, workbook } from '../test-support';
import { shown, spreadsheet } from './test-files';

const file = (bytes: Uint8Array, name = 'a.csv') => ({ name, bytes });
const table = (delimiter: string) =>
  `Đơn vị tính: đồng\r\nChỉ tiêu${delimiter}2025\r\nTổng cộng tài sản${delimiter}120\r\n`;
const EXPECTED = { totalAssets: { 2025: '120' } };

/** A zip archive of one entry, which may lie about its size. */
function zipOf(content: Buffer, declaredSize: number): Buffer {
  const [name, data] = [Buffer.from('xl/workbook.xml'), deflateRawSync(content)];
  const record = (length: number, signature: number, fields: [offset: number, value: number][]) => {
    const bytes = Buffer.alloc(length);
    bytes.writeUInt32LE(signature);
    for (const [offset, value] of fields) bytes.writeUInt32LE(value, offset);
    return bytes;
  };
  const local = record(30, 0x04034b50, [
    [8, 8],
    [18, data.length],
    [22, declaredSize],
    [26, name.length],
  ]);
  const central = record(46, 0x02014b50, [
    [10, 8],
    [20, data.length],
    [24, declaredSize],
    [28, name.length],
  ]);
  const end = record(22, 0x06054b50, [
    [8, 0x10001],
    [12, 46 + name.length],
    [16, 30 + name.length + data.length],
  ]);
  return Buffer.concat([local, name, data, central, name, end]);
}

afterEach(() => void vi.unstubAllEnvs());

describe('delimited text', () => {
  it.each([',', ';', '\t', '|'])('finds the delimiter %j', async (delimiter) => {
    expect((await read(table(delimiter))).lines).toEqual(EXPECTED);
  });

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${table(',')}`)],
    ['decomposed UTF-8', Buffer.from(table(',').normalize('NFD'))],
    ['UTF-8 with a stray byte', Buffer.concat([Buffer.from(table(',')), Buffer.from([0xff])])],
    ['UTF-16 LE', Buffer.from(`\uFEFF${table('\t')}`, 'utf16le')],
    ['UTF-16 BE without a mark', Buffer.from(table('\t'), 'utf16le').swap16()],
    [
      'Windows-1258',
      Buffer.from('\xd0VT: \xf0\xf4\xccng\nChi\xd2 ti\xeau,2025\nT\xf4\xd2ng ta\xcci sa\xd2n,120', 'latin1'),
    ],
  ])('decodes %s', async (_, bytes) => {
    expect((await read(file(bytes))).lines).toEqual(EXPECTED);
  });

  it('counts rows as a spreadsheet does, through blank lines and quoted line breaks', async () => {
    const { statements } = await read('ĐVT: đồng\n\n"Chỉ\ntiêu",Mã số,2025\nTổng cộng tài sản,270,120');
    expect(statements[0]!.lines).toEqual([
      {
        code: '270',
        label: 'Tổng cộng tài sản',
        formCode: '270',
        key: 'totalAssets',
        amount: '120',
        source: { file: 'a.csv', sheet: null, cell: 'C4' },
      },
    ]);
  });

  it('keeps the blank cells and loose quotation marks of a pasted table', async () => {
    expect(await shown(file(Buffer.from('\t2025\t2024\n"Quỹ khác\t\t5\nTiền "mặt"\t1\t2')))).toEqual([
      ['|2025|2024', '"Quỹ khác||5', 'Tiền "mặt"|1|2'],
    ]);
  });

  it('refuses a row that an unquoted comma has shifted', async () => {
    expect(await refusalOf('ĐVT: đồng\nChỉ tiêu,2024,2025\nDoanh thu thuần,1,200,1,350')).toMatchObject({
      code: 'shiftedRow',
      place: { cell: 'E3' },
    });
  });

  it('refuses more rows than any statement has', async () => {
    expect((await refusalOf('a,1\n'.repeat(MAX_ROWS + 1))).code).toBe('tooManyRows');
  });

  it('refuses a quotation mark that never closes', async () => {
    expect(await refusalOf('Chỉ tiêu,2025\n"Doanh thu thuần,5\nGiá vốn,3')).toMatchObject({
      code: 'brokenCsv',
      values: { row: 2 },
    });
  });
});

describe('workbooks', () => {
  it.each(['Pacific/Honolulu', 'Asia/Ho_Chi_Minh'])(
    'reads a date cell as its own day in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone);
      const date = (v: number) => ({ t: 'n', v, z: 'dd/mm/yyyy' }) as const;
      // Day 45838 is 30 June 2025, and day 45658 is 1 January 2025.
      const { lines } = await read(
        workbook({ A: [['ĐVT: đồng'], ['Chỉ tiêu', date(45838), date(45658)], ['Tổng tài sản', 9, 7]] }),
      );
      expect(lines.totalAssets).toEqual({ '2025-Q2': '9', 2024: '7' });
    },
  );

  it.each(['xlsx', 'xlsb', 'biff8', 'biff5', 'ods', 'xlml'] as const)(
    'reads the cells of %s',
    async (type) => {
      expect(await shown(spreadsheet(type, [['Cash', null, '01', -1234.5, 2e21]]))).toEqual([
        ['Cash||01|-1234.5|2000000000000000000000'],
      ]);
    },
  );

  it('reads a formula by its stored result, and one without as blank', async () => {
    const sheet = (...results: (number | undefined)[]) =>
      workbook({
        A: [
          ['ĐVT: đồng'],
          ['Chỉ tiêu', 2023, 2024, 2025],
          ['Tổng tài sản', 5, ...results.map((v) => ({ t: 'n' as const, f: 'B3+1', v }))],
        ],
      });
    const partly = await read(sheet(6, undefined));
    expect(partly.lines.totalAssets).toEqual({ 2023: '5', 2024: '6' });
    expect(partly.warnings).toContainEqual({
      code: 'formulasUncomputed',
      place: { file: 'a.xlsx', sheet: 'A', cell: 'D3' },
    });
    expect((await read(sheet(0, 0))).codes).toContain('formulasUncomputed');
  });

  it('names the password of an xls and of an ods', async () => {
    const xls = CFB.read(spreadsheet('biff8', [['a']]).bytes, { type: 'buffer' });
    const records = Buffer.from(CFB.find(xls, 'Workbook').content);
    // A FILEPASS record, after the 20 bytes of the first.
    const lock = Buffer.from('2f000600000012345678', 'hex');
    CFB.utils.cfb_add(xls, 'Workbook', Buffer.concat([records.subarray(0, 20), lock, records.subarray(20)]));
    const ods = CFB.utils.cfb_new();
    CFB.utils.cfb_add(ods, 'META-INF/manifest.xml', Buffer.from('<manifest:encryption-data/>'));
    for (const bytes of [
      CFB.write(xls, { type: 'buffer' }),
      CFB.write(ods, { type: 'buffer', fileType: 'zip' }),
    ]) {
      expect((await refusalOf(file(bytes))).code).toBe('passwordProtected');
    }
  });

  it('keeps fractions of a dong unrounded', async () => {
    const { lines } = await read(
      workbook({ A: [['ĐVT: đồng'], ['Chỉ tiêu', 2025], ['Tổng tài sản', 1234.1]] }),
    );
    expect(lines.totalAssets).toEqual({ 2025: '1234.1' });
  });

  it('refuses an error cell on a line', async () => {
    const book = workbook({
      A: [['ĐVT: đồng'], ['Chỉ tiêu', 2024, 2025], ['Tổng tài sản', 5, { t: 'e', v: 0x17 }]],
    });
    expect(await refusalOf(book)).toMatchObject({
      code: 'unreadableFigure',
      place: { sheet: 'A', cell: 'C3' },
    });
  });

  it('refuses an archive that unpacks past the limit, or past its declared size', async () => {
    const content = Buffer.alloc(100_000);
    expect((await refusalOf(file(zipOf(content, MAX_UNPACKED_BYTES + 1)))).code).toBe('unpackedTooLarge');
    expect((await refusalOf(file(zipOf(content, 10)))).code).toBe('damagedFile');
  });

  it('refuses a workbook cut short', async () => {
    const { bytes } = workbook({ A: [['Tổng tài sản', 5]] });
    expect((await refusalOf(file(bytes.subarray(0, 900)))).code).toBe('damagedFile');
  });
});

describe('other files', () => {
  const OLD_EXCEL = Buffer.from('d0cf11e0a1b11ae1', 'hex');

  it.each([
    ['xml', Buffer.from('\uFEFF<?xml version="1.0"?><HDon/>')],
    ['image', Buffer.from('ffd8ffe0', 'hex')],
    ['zip', Buffer.from('Rar!')],
    ['docx', Buffer.concat([OLD_EXCEL, Buffer.from('WordDocument\0', 'utf16le')])],
  ])('names %s by its bytes, whatever the file is called', async (type, bytes) => {
    expect(await refusalOf(file(bytes, 'a.xlsx'))).toMatchObject({
      code: 'unsupportedFileType',
      values: { type },
    });
  });

  it('names a password, an empty file and an oversize one', async () => {
    const locked = Buffer.concat([OLD_EXCEL, Buffer.from('EncryptedPackage\0', 'utf16le')]);
    expect((await refusalOf(file(locked))).code).toBe('passwordProtected');
    expect((await refusalOf(file(new Uint8Array()))).code).toBe('empty');
    expect((await refusalOf(file(new Uint8Array(MAX_FILE_BYTES + 1)))).code).toBe('fileTooLarge');
  });
});
