import { expect, it } from 'vitest';
import { readExcerpt } from './excerpt';

const around = async (text, cell) => {
  const excerpt = await readExcerpt({ name: 'a.csv', bytes: Buffer.from(text) }, { sheet: null, cell });
  return excerpt && excerpt.rows.map(({ cells }) => cells.map((each) => each.text).join('|'));
};

const LINES = [
  'Doanh thu bán hàng',
  'Doanh thu thuần',
  'Giá vốn hàng bán',
  'Lợi nhuận gộp',
  'Chi phí bán hàng',
  'Lợi nhuận sau thuế',
];
const WIDE = [
  'STT,Chỉ tiêu,2020,2021,2022,2023,2024,2025',
  ...LINES.map((label, at) => `${at + 1},${label},10,11,12,13,14,15`),
].join('\n');

it('shows a cell with its label, its heading and its neighbours', async () => {
  expect(await around(WIDE, 'G7')).toEqual([
    'Chỉ tiêu|2023|2024|2025',
    ...LINES.slice(2).map((label) => `${label}|13|14|15`),
  ]);
});

it('takes the names of the lines from the top where periods run down the page', async () => {
  const turned = [
    'Năm,Doanh thu thuần,Giá vốn hàng bán,Lợi nhuận gộp,Lợi nhuận sau thuế',
    ...[1, 2, 3, 4, 5].map((n) => `202${n},9${n},5${n},40,1${n}`),
  ];
  const rows = await around(turned.join('\n'), 'E6');
  expect([rows[0], rows.at(-1)]).toEqual([
    'Năm|Doanh thu thuần|Giá vốn hàng bán|Lợi nhuận sau thuế',
    '2025|95|55|15',
  ]);
});

it('gives nothing for a cell that the file lacks', async () => {
  expect([await around(WIDE, 'Z7'), await around(WIDE, 'A70'), await around(WIDE, '')]).toEqual([
    null,
    null,
    null,
  ]);
});
