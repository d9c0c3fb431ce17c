import { read as openWorkbook, utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { FORM_SETS, TEMPLATE_FORMS } from '../core/statements/forms';
import { LOCALES } from '../i18n/locales';
import { read, refusalOf } from '../import/test-support';
import { statementTemplate } from './template';

/** Types figures into column D, the second year, of the rows with these codes, sheet by sheet. */
function fill(bytes: Uint8Array, sheets: Record<string, number>[]) {
  const book = openWorkbook(bytes);
  sheets.forEach((amounts, at) => {
    const sheet = book.Sheets[book.SheetNames[at + 1]!]!;
    const codes = utils.sheet_to_json<string[]>(sheet, { header: 1 }).map((row) => row[1]);
    for (const [code, amount] of Object.entries(amounts)) {
      utils.sheet_add_aoa(sheet, [[amount]], { origin: { r: codes.indexOf(code), c: 3 } });
    }
  });
  return { name: 'filled.xlsx', bytes: write(book, { type: 'buffer' }) };
}

describe.each(LOCALES)('the template in %s', (locale) => {
  const template = () => statementTemplate({ locale, years: [2024, 2025] });

  it('is refused while empty', async () => {
    expect((await refusalOf({ name: 'blank.xlsx', bytes: await template() })).code).toBe('empty');
  });

  it.each(TEMPLATE_FORMS.flatMap((form) => [2, 3].map((cashFlow) => [form, cashFlow] as const)))(
    'reads back as %s, with the cash flow of sheet %i',
    async (form, cashFlow) => {
      const used = FORM_SETS[form].filter((_, at) => at < 2 || at === cashFlow);
      const typed = FORM_SETS[form].map((each) =>
        Object.fromEntries(used.includes(each) ? each.lines.map(({ code }, at) => [code, 1000 + at]) : []),
      );
      const { statements } = await read(
        fill(await statementTemplate({ locale, years: [2024, 2025], form }), typed),
      );
      expect(statements.map(({ form: id, period }) => `${id} ${period}`)).toEqual(
        used.map(({ id }) => `${id} 2025`),
      );
      expect(
        statements.map(({ lines }) => lines.flatMap(({ source, formCode }) => (source ? [formCode] : []))),
      ).toEqual(used.map(({ lines }) => lines.map(({ code }) => code)));
    },
  );

  it.each(TEMPLATE_FORMS)('reads back as %s with only the totals typed in', async (form) => {
    const [balance, income] = FORM_SETS[form];
    const totals = balance!.lines
      .filter(({ key }) => key?.startsWith('total'))
      .map(({ code }) => [code, 900]);
    const typed = [Object.fromEntries(totals), { 10: 500, 60: 40 }, {}, {}, { 10: 550 }];
    const { statements, codes } = await read(
      fill(await statementTemplate({ locale, years: [2024, 2025], form }), typed),
    );
    expect([statements.map((each) => each.form), codes]).toEqual([[balance!.id, income!.id, income!.id], []]);
  });

  it('reads back what is typed into it, without a warning', async () => {
    const balance = { 221: 60, 222: 100, 223: -40, 228: 7, 270: 950, 440: 950 };
    const filled = fill(await template(), [
      balance,
      { 10: 500, 11: 300, 20: 200 },
      { '02': 12, 20: 45 },
      {},
      { 10: 550, 60: 70, 270: 990 },
    ]);
    const { lines, plan, codes } = await read(filled);
    const inYear = (year: string, amounts: Record<string, number>) =>
      Object.fromEntries(Object.entries(amounts).map(([key, amount]) => [key, { [year]: String(amount) }]));
    expect(lines).toEqual(
      inYear('2025', {
        tangibleFixedAssets: 60,
        tangibleFixedAssetsCost: 100,
        tangibleFixedAssetsDepreciation: -40,
        totalAssets: 950,
        totalResources: 950,
        netRevenue: 500,
        costOfGoodsSold: 300,
        grossProfit: 200,
        depreciation: 12,
        operatingCashFlow: 45,
      }),
    );
    expect(plan).toEqual(inYear('2026', { netRevenue: 550, netProfit: 70, totalAssets: 990 }));
    expect(codes).toEqual([]);
  });
});
