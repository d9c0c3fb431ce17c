import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { importFiles } from '.';
import { csv, read, refusalOf, workbook } from './test-support';

const table = (rows: string, header = 'Chỉ tiêu,2025') => `ĐVT: đồng\n${header}\n${rows}`;

const BALANCE = table(
  'Tài sản ngắn hạn,400\nTài sản dài hạn,600\nTổng cộng tài sản,1000\nNợ phải trả,300\nVốn chủ sở hữu,700\nTổng cộng nguồn vốn,1000',
);

describe('checks', () => {
  it('reports a gap with both figures and repairs nothing', async () => {
    const { lines, warnings, statements } = await read(BALANCE.replace('tài sản,1000', 'tài sản,1050'));
    expect(lines.totalAssets).toEqual({ 2025: '1050' });
    const where = {
      place: { cell: 'B5' },
      period: '2025',
      amounts: { stated: '1050', computed: '1000', gap: '50' },
    };
    expect(warnings).toMatchObject([
      { code: 'subtotalGap', ...where },
      { code: 'unbalanced', ...where },
    ]);
    expect(statements[0]!.checks).toEqual({ run: 3, failed: 2 });
  });

  it('allows for rounding in the file’s own unit', async () => {
    const inMillions = BALANCE.replace('đồng', 'triệu đồng');
    expect((await read(inMillions.replace('400', '401'))).codes).toEqual([]);
    expect((await read(inMillions.replace('400', '403'))).codes).toEqual(['subtotalGap']);
  });
});

describe('columns from before 2015', () => {
  it('adds minority interests to equity where the totals show that they stand outside it', async () => {
    const { lines, codes, statements } = await read(
      table(
        'Nợ phải trả,300,300\nVốn chủ sở hữu,650,700\nLợi ích cổ đông không kiểm soát,0,60\nLợi ích của cổ đông thiểu số,50,0\nTổng cộng nguồn vốn,1000,1000',
        'Chỉ tiêu,2014,2015',
      ),
    );
    expect(lines).toMatchObject({
      equity: { 2014: '700', 2015: '700' },
      nonControllingInterests: { 2014: '50', 2015: '60' },
    });
    expect(statements[0]!.lines.slice(1, 3)).toMatchObject([
      { amount: '650', key: null },
      { amount: '700', key: 'equity', source: null },
    ]);
    expect(codes).toEqual(['minoritiesAddedToEquity']);
  });

  it('takes construction in progress out of fixed assets', async () => {
    const { lines } = await read(
      table(
        'Tài sản cố định,500\nTSCĐ hữu hình,400\nTSCĐ vô hình,20\nChi phí XDCB dở dang,80',
        'Chỉ tiêu,2013',
      ),
    );
    expect(lines).toMatchObject({ fixedAssets: { 2013: '420' }, assetsInProgress: { 2013: '80' } });
  });
});

describe('several files', () => {
  it('reads the same statement twice as one', async () => {
    expect((await read([BALANCE, BALANCE])).statements).toMatchObject([{ lines: { length: 6 } }]);
  });

  it('shows both figures when an opening column restates last year’s closing one', async () => {
    const next = table('Tổng cộng tài sản,1200,990', 'Chỉ tiêu,31/12/2026,01/01/2026');
    expect(await refusalOf([BALANCE, next])).toMatchObject({
      code: 'conflictingFigures',
      period: '2025',
      place: { file: 'b.csv', cell: 'C3' },
      values: { otherPlace: 'a.csv, B5' },
      amounts: { amount: '990', other: '1000' },
    });
  });

  it('refuses the set for one bad file or two tax ids', async () => {
    const income = table('Doanh thu thuần,5');
    expect(await refusalOf([BALANCE, 'xin chào'])).toMatchObject({
      code: 'noStatement',
      place: { file: 'b.csv' },
    });
    expect((await refusalOf([`Mã số thuế: 0100000001\n${BALANCE}`, `MST: 0100000002\n${income}`])).code).toBe(
      'severalCompanies',
    );
  });

  it('takes minority interests as the sign of a group', async () => {
    expect((await read(`${BALANCE}\nLợi ích cổ đông không kiểm soát,9`)).statements[0]!.scope).toBe(
      'consolidated',
    );
    expect((await read(BALANCE)).statements[0]!.scope).toBeNull();
  });
});

it.each([
  [{ unit: '1.000' }, 'invalidUnit'],
  [{ period: '25' }, 'invalidPeriod'],
  [{ fiscalYearStart: 13 }, 'invalidFiscalYearStart'],
])('refuses the options %j', async (options, code) => {
  expect((await refusalOf(BALANCE, options)).code).toBe(code);
});

it('ends in a draft or a refusal however a file is damaged', async () => {
  const originals = [csv(BALANCE), workbook({ A: BALANCE.split('\n').map((row) => row.split(',')) })];
  const edits = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 0, max: 255 })), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...originals),
      edits,
      fc.nat(40),
      async ({ name, bytes }, changes, cut) => {
        const damaged = Uint8Array.from(bytes.subarray(0, bytes.length - (cut % 2 ? cut : 0)));
        for (const [at, byte] of changes) damaged[at % damaged.length] = byte;
        const result = await importFiles([{ name, bytes: damaged }]);
        expect(result.ok ? result.draft.statements.length : result.refusal.code).toBeTruthy();
      },
    ),
    { seed: 200, numRuns: 300 },
  );
});
