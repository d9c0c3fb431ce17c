import { describe, expect, it } from 'vitest';
import { alignStatements } from './align';
import { assembleLines } from './assemble';
import type { StatementKind } from './keys';
import { parsePeriod, periodOf, previousId, sortPeriodIds } from './periods';
import { scopesOf, selectStatements, type StatementVersion } from './select';
import type { FiledLine, Statement } from './statement';

const source = { file: 'a.csv', sheet: null, cell: 'C1' };
const line = (label: string, amount: number, rest: Partial<FiledLine> = {}): FiledLine => {
  return { label, amount: String(amount), code: null, formCode: null, key: null, source, ...rest };
};
const statement = (kind: StatementKind, period: string, ...lines: FiledLine[]): Statement => {
  return { kind, period, lines, form: `tt200.${kind}` };
};

describe('periods', () => {
  it.each(['25', '2025-Q5', '2025-H3', '2025-13', '2025-9', '2025-q1', '2025-YTD06', '2025-TTM12', ' 2025'])(
    'has no period "%s"',
    (id) => expect(parsePeriod(id)).toBeNull(),
  );

  it('orders by last month, then shortest first', () => {
    const ordered = ['2024', '2025-H1', '2025-09', '2025-Q3', '2025-YTD09', '2025-TTM09', '2025-Q4', '2025'];
    expect(sortPeriodIds([...ordered].reverse())).toEqual(ordered);
  });

  it.each([
    ['2025', '2024'],
    ['2025-H1', '2024-H2'],
    ['2025-Q1', '2024-Q4'],
    ['2025-Q3', '2025-Q2'],
    ['2025-01', '2024-12'],
    ['2025-10', '2025-09'],
    ['2025-YTD09', '2024-YTD09'],
    ['2025-TTM03', '2024-TTM03'],
  ])('steps back from %s to %s', (id, previous) => expect(previousId(periodOf(id))).toBe(previous));
});

it('assembles lines: shared keys add, and a balance sheet serves every period that ends on its date', () => {
  const revenue = (amount: number) => line('Doanh thu', amount, { key: 'netRevenue' });
  const loan = (amount: number) => line('Vay', amount, { key: 'shortTermBorrowings' });
  expect(
    assembleLines([
      statement('balance', '2026-Q2', loan(0.1), loan(0.2), line('Khác', 9)),
      statement('income', '2026-Q2', revenue(40)),
      statement('income', '2026-H1', revenue(70)),
      statement('income', '2026-Q1', revenue(30)),
    ]),
  ).toEqual({
    shortTermBorrowings: { '2026-Q2': '0.3', '2026-H1': '0.3' },
    netRevenue: { '2026-Q1': '30', '2026-Q2': '40', '2026-H1': '70' },
  });
});

describe('selection', () => {
  const versions = [
    { kind: 'income', period: '2024', scope: 'separate', origin: 'management' },
    { kind: 'income', period: '2024', scope: 'separate', origin: 'audited' },
    { kind: 'income', period: '2024', scope: 'consolidated', origin: 'audited' },
    { kind: 'income', period: '2025', scope: 'separate', origin: 'tax' },
  ] satisfies StatementVersion[];

  it('takes the preferred origin, else the most trusted, within one scope', () => {
    expect(selectStatements(versions, 'separate')).toEqual([versions[1], versions[3]]);
    expect(selectStatements(versions, 'separate', 'management')).toEqual([versions[0], versions[3]]);
  });

  it('puts first the scope that reaches furthest, and the group on a tie', () => {
    expect(scopesOf(versions)).toEqual(['separate', 'consolidated']);
    expect(scopesOf(versions.slice(0, 3))).toEqual(['consolidated', 'separate']);
    expect(scopesOf([])).toEqual([]);
  });
});

describe('alignment', () => {
  const table = (later: FiledLine[], earlier: FiledLine[]) =>
    alignStatements([statement('balance', '2025', ...later), statement('balance', '2024', ...earlier)]).map(
      ({ line, amounts }) => `${line.label} ${amounts.get('2025') ?? '-'} ${amounts.get('2024') ?? '-'}`,
    );

  it('matches by key or folded label, and puts a new line after its neighbour', () => {
    const key = 'inventories';
    expect(
      table(
        [line('Kho', 1, { key }), line('Khác', 2)],
        [line('Hàng', 3, { key }), line('Mới', 4), line('KHAC', 5)],
      ),
    ).toEqual(['Kho 1 3', 'Mới - 4', 'Khác 2 5']);
  });

  it('keeps apart lines that share a key, when one is blank in a period', () => {
    const key = 'longTermBorrowings';
    const lease = (amount: number) => line('Thuê', amount, { key, formCode: '2' });
    expect(table([line('Vay', 1, { key, formCode: '1' }), lease(2)], [lease(3)])).toEqual([
      'Vay 1 -',
      'Thuê 2 3',
    ]);
  });

  it('reads a repeated label within its section', () => {
    const [a, b] = [line('A', 0, { formCode: '1' }), line('B', 0, { formCode: '2' })];
    expect(table([a, line('Khác', 1), b, line('Khác', 2)], [a, b, line('Khác', 3)])).toEqual([
      'A 0 0',
      'Khác 1 -',
      'B 0 0',
      'Khác 2 3',
    ]);
  });

  it('marks the periods in which a line was derived', () => {
    const [row] = alignStatements([
      statement('balance', '2025', line('Tổng', 1)),
      statement('balance', '2024', line('Tổng', 2, { source: null })),
    ]);
    expect([...row!.derivedIn]).toEqual(['2024']);
  });
});
