import { describe, expect, it } from 'vitest';
import { read, refusalOf } from '../../test-support';
import { fileOf, taxColumn, taxFiling } from '../test-files';

const SME_BALANCE =
  taxColumn('ThuyetMinh', { 110: 5 }) +
  taxColumn('SoCuoiNam', { 110: 900, 140: ' ', 200: 900, 300: 0, 411: 900, 400: 900, 500: 900 }) +
  taxColumn('SoDauNam', { 110: 700, 200: 700, 300: 0, 411: 700, 400: 700, 500: 700 });
const SME_INCOME = `<PL_KQHDSXKD>${taxColumn('NamNay', { '01': 500, 10: 500, 11: 200, 20: 300, 24: 100, 30: 200, 50: 200, 60: 200 })}</PL_KQHDSXKD>`;
const trialBalance = (selling: number, admin: number) =>
  `<PL_CDTK><SoPhatSinhTrongKy>${taxColumn('No', { 111: 7, 6421: selling, 6422: admin })}</SoPhatSinhTrongKy></PL_CDTK>`;

describe('a tax filing', () => {
  it('gives its statements, their origin and the tax id', async () => {
    const draft = await read(taxFiling({ main: SME_BALANCE, annexes: SME_INCOME }));
    expect(draft.lines).toMatchObject({
      totalAssets: { 2025: '900', 2024: '700' },
      netProfit: { 2025: '200' },
    });
    expect(new Set(draft.statements.map(({ form, origin }) => `${form} ${origin}`))).toEqual(
      new Set(['tt133.balance_a tax', 'tt133.income tax']),
    );
    expect(draft.taxId).toBe('0100000001');
  });

  it.each([
    ['402', 'CDKT_HoatDongLienTuc', 270],
    ['1281', 'BCTHTC_HoatDongLienTuc', 280],
  ])('reads return %s, to the last digit', async (code, parent, total) => {
    const main = `<${parent}>${taxColumn('SoCuoiNam', { 100: '9007199254740993', [total]: '9007199254740993' })}</${parent}>`;
    expect((await read(taxFiling({ code, main }))).lines.totalAssets).toEqual({ 2025: '9007199254740993' });
  });

  it('names a financial year after the year in which it ends', async () => {
    const filing = taxFiling({
      from: '01/04/2024',
      to: '31/03/2025',
      main: SME_BALANCE,
      annexes: SME_INCOME,
    });
    expect((await read(filing)).lines).toMatchObject({
      totalAssets: { 2025: '900', 2024: '700' },
      netProfit: { 2025: '200' },
    });
  });

  it('warns of a first year that is short', async () => {
    expect((await read(taxFiling({ from: '15/03/2025', main: SME_BALANCE }))).codes).toContain(
      'taxYearIrregular',
    );
  });

  it('leaves out the cash-flow method that was not used', async () => {
    const direct = `<PL_LCTTTT>${taxColumn('NamNay', { '01': 0, 20: 0, 60: 700, 70: 700 })}</PL_LCTTTT>`;
    const indirect = `<PL_LCTTGT>${taxColumn('NamNay', { '01': 200, 20: 200, 50: 200, 60: 700, 70: 900 })}</PL_LCTTGT>`;
    const { statements } = await read(taxFiling({ annexes: direct + indirect }));
    expect(statements.map(({ form }) => form)).toEqual(['tt133.cashflow_indirect']);
  });

  it('splits selling from administrative expenses only when the trial balance adds up to their line', async () => {
    const split = (await read(taxFiling({ annexes: SME_INCOME + trialBalance(30, 70) }))).lines;
    expect([split.sellingExpenses, split.adminExpenses]).toEqual([{ 2025: '30' }, { 2025: '70' }]);
    const whole = (await read(taxFiling({ annexes: SME_INCOME + trialBalance(30, 75) }))).lines;
    expect([whole.sellingExpenses, whole.adminExpenses]).toEqual([undefined, { 2025: '100' }]);
  });

  it.each([
    [{ code: '842' }, { code: 'otherTaxReturn', values: { code: '842', name: 'Tờ khai mẫu' } }],
    [{ code: '686' }, { code: 'taxFormNotCovered', values: { filer: 'micro' } }],
    [
      { code: '402', main: '<hoatDongKhongLienTuc>1</hoatDongKhongLienTuc>' },
      { values: { filer: 'notGoingConcern' } },
    ],
    [{ main: `<donViTinh_ten>USD</donViTinh_ten>${SME_BALANCE}` }, { code: 'foreignCurrency' }],
    [{ to: '17/08/2025', main: SME_BALANCE }, { code: 'taxPeriodUnclear' }],
    [{ main: taxColumn('SoCuoiNam', { 200: 0 }) }, { code: 'empty' }],
  ])('refuses %j', async (parts, problem) => {
    expect(await refusalOf(taxFiling(parts))).toMatchObject(problem);
  });

  it('refuses a DOCTYPE, and a file cut short', async () => {
    const xml = Buffer.from(taxFiling({ main: SME_BALANCE }).bytes).toString();
    expect((await refusalOf(fileOf(xml.replace('?>', '?><!DOCTYPE a [<!ENTITY b "1">]>')))).code).toBe(
      'doctype',
    );
    expect((await refusalOf(fileOf(xml.slice(0, xml.indexOf('700') + 2)))).code).toBe('damagedFile');
  });
});
