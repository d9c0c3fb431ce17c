import { describe, expect, it } from 'vitest';
import { importFiles } from '..';
import { csv, read } from '../test-support';

const table = (rows: string) => `ĐVT: đồng\nChỉ tiêu;2025\n${rows}`;
const in2025 = (amount: string) => ({ 2025: amount });

describe('a line answer', () => {
  const debts = table('Nợ ngắn hạn;50\nVay ngắn hạn;30\nNợ nhà sáng lập;20');

  it('takes the line from the row that had it by guess', async () => {
    const { lines, codes } = await read(debts, { answers: { 'line@a.csv!A5': '320' } });
    expect([lines.shortTermBorrowings, codes]).toEqual([in2025('20'), ['unknownLines']]);
  });

  it('sums the rows that are given one line', async () => {
    const { lines, learned, codes } = await read(debts, {
      answers: { 'line@a.csv!A4': '320', 'line@a.csv!A5': '320' },
    });
    expect([lines.shortTermBorrowings, codes]).toEqual([in2025('50'), []]);
    expect(learned).toMatchObject([{ form: 'tt200.balance', formCode: '320' }]);
  });

  it('is not applied in silence when the form has no such line', async () => {
    expect((await read(debts, { answers: { 'line@a.csv!A5': '999' } })).codes).toContain('lineNotOnForm');
  });

  it('is remembered within its section, on another form too, until it is answered otherwise', async () => {
    const { learned: remembered } = await read(debts, { answers: { 'line@a.csv!A5': '320' } });
    const next = table(
      'Nợ dài hạn;4\nNợ nhà sáng lập;4\nNợ ngắn hạn;9\nPhải trả cổ tức, lợi nhuận;2\n3. NO NHA SANG LAP;7',
    );
    const { statements } = await read(next, { remembered });
    expect(statements[0]!.form).toBe('tt99.balance');
    expect(statements[0]!.lines.filter(({ source }) => source).map(({ formCode }) => formCode)).toEqual([
      '330',
      null,
      '310',
      '313',
      '321',
    ]);
    const overruled = await read(next, { remembered, answers: { 'line@a.csv!A7': 'none' } });
    expect([overruled.lines.shortTermBorrowings, overruled.learned?.[0]?.formCode]).toEqual([
      undefined,
      null,
    ]);
  });
});

describe('two rows for one line', () => {
  const twice = table('Doanh thu thuần;900\nGiá vốn;600\nDoanh thu thuần;800');

  it('are a question, either answer to which is followed', async () => {
    expect(await importFiles([csv(twice)])).toMatchObject({
      questions: [{ key: 'line@a.csv!A5', choices: ['none', '10'], form: 'tt200.income' }],
    });
    const answered = async (answer: string) =>
      (await read(twice, { answers: { 'line@a.csv!A5': answer } })).lines.netRevenue;
    expect([await answered('none'), await answered('10')]).toEqual([in2025('900'), in2025('800')]);
  });

  it('do not cost the next file its only such row', async () => {
    const { learned: remembered } = await read(twice, { answers: { 'line@a.csv!A5': 'none' } });
    expect((await read(table('Doanh thu thuần;70'), { remembered })).lines.netRevenue).toEqual(in2025('70'));
    expect((await read(twice, { remembered })).lines.netRevenue).toEqual(in2025('900'));
  });

  it('are settled by the sums, with a warning', async () => {
    const { lines, codes } = await read(`${twice}\nLợi nhuận gộp;200`);
    expect([lines.netRevenue, codes]).toEqual([in2025('800'), ['repeatSettled']]);
  });

  it('are not settled by the sums when a whole statement is there twice', async () => {
    const block = (revenue: number) =>
      `Doanh thu thuần;${revenue}\nGiá vốn;${revenue - 100}\nLợi nhuận gộp;100\nChi phí bán hàng;${revenue / 100}`;
    expect((await importFiles([csv(table(`${block(900)}\n${block(800)}`))])).ok).toBe(false);
  });
});

describe('a form answer', () => {
  it('leaves out one statement of a table', async () => {
    const file = table('Doanh thu thuần;900\nGiá vốn;600\nTổng tài sản;70');
    expect((await read(file, { answers: { 'form@a.csv!A3': 'skip' } })).lines).toEqual({
      totalAssets: in2025('70'),
    });
  });

  it('brings in a table in which no label is known', async () => {
    const answers = { 'form@a.csv!A3': 'tt133.income', 'line@a.csv!A3': '10' };
    expect((await read(table('Tiền hàng tháng này;900'), { answers })).lines).toEqual({
      netRevenue: in2025('900'),
    });
  });
});
