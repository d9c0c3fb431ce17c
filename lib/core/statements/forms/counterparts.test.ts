import { describe, expect, it } from 'vitest';
import { alignStatements } from '../align';
import type { FiledLine, Statement } from '../statement';
import { FORMS, QD15, TT200, TT99, type Form } from '.';
import { conceptOf, lineFor } from './counterparts';

describe.each(FORMS)('$id', (form) => {
  it('has one line for each concept, which has the key that it has on Circular 200', () => {
    expect(new Set(form.lines.map(conceptOf)).size).toBe(form.lines.length);
    // Circular 133 makes its keys of other lines.
    const compared = form.family === 'tt133' ? [] : form.lines.filter(({ key }) => key);
    const reference = form.kind === 'cashflow' ? TT200.indirect : TT200[form.kind];
    const others = compared.filter(
      (line) => (lineFor(reference, conceptOf(line))?.key ?? line.key) !== line.key,
    );
    expect(others).toEqual([]);
  });
});

it('aligns a series from Decision 15 through Circular 200 to Circular 99', () => {
  const source = { file: 'a.csv', sheet: null, cell: 'C1' };
  const filed = (form: Form, code: string, amount: number): FiledLine => {
    const { label, key } = form.byCode.get(code)!;
    return { code, formCode: code, label: label.vi, key, amount: String(amount), source };
  };
  const sheet = (
    form: Form,
    period: string,
    amounts: Record<string, number>,
    ...more: FiledLine[]
  ): Statement => {
    const lines = Object.entries(amounts).map(([code, amount]) => filed(form, code, amount));
    return { kind: 'balance', period, form: form.id, lines: [...lines, ...more] };
  };
  const netOfConstruction = { ...filed(TT200.balance, '220', 35), code: null, formCode: null, source: null };
  const loans = {
    ...filed(TT200.balance, '135', 6),
    code: null,
    formCode: null,
    label: '5. Phải thu về cho vay ngắn hạn',
  };

  const rows = alignStatements([
    sheet(TT99.balance, '2026', { 135: 1, 140: 11, 150: 21, 220: 31, 252: 41, 320: 51, 321: 61 }, loans),
    sheet(TT200.balance, '2015', { 135: 7, 136: 2, 140: 12, 220: 32, 242: 42, 319: 52, 320: 62 }),
    sheet(QD15.balance, '2014', { 135: 3, 140: 13, 220: 78, 230: 43, 311: 63, 319: 53 }, netOfConstruction),
  ]);
  const cells = rows.map(({ amounts }) =>
    ['2026', '2015', '2014'].map((year) => amounts.get(year) ?? '-').join(' '),
  );
  expect(cells).toEqual([
    '1 2 3',
    '11 12 13',
    '- - 78',
    '21 - -',
    '31 32 35',
    '41 42 43',
    '51 52 53',
    '61 62 63',
    '6 7 -',
  ]);
});
