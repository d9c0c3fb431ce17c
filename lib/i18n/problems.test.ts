import { expect, it } from 'vitest';
import { problems } from './messages/problems';
import { describeProblem } from './problems';

it('gives the place, the period and both figures in each language', () => {
  const problem = {
    code: 'unbalanced',
    place: { file: 'a.xlsx', sheet: 'CĐKT', cell: 'D9' },
    period: '2025-Q2',
    amounts: { stated: '9007199254740993', computed: '1200', gap: '9007199254739793' },
  };
  expect(describeProblem(problem, 'vi')).toContain(
    'Tệp a.xlsx, trang tính “CĐKT”, ô D9: bảng cân đối kế toán quý 2/2025 không cân: tổng tài sản 9.007.199.254.740.993 đồng, tổng nguồn vốn 1.200 đồng',
  );
  expect(describeProblem(problem, 'en')).toContain(
    'for Q2 2025 does not balance: assets are 9,007,199,254,740,993 dong',
  );
});

it('lets no control character through', () => {
  expect(describeProblem({ code: 'empty', place: { file: 'a\u001b[2J\u202e.csv' } }, 'en')).toMatch(
    /^File a \[2J \.csv: /,
  );
});

it('quotes the same values in both languages', () => {
  const namesIn = (text: string) => new Set(text.match(/(?<=\{)\w+(?=[,}])/g));
  for (const [vi, en] of Object.values({ ...problems.refusals, ...problems.warnings })) {
    expect(namesIn(vi)).toEqual(namesIn(en));
  }
});
