import { expect, it } from 'vitest';
import { amount, choice, list, mode, rate, rows } from '@/lib/core/methods/fields';
import { contentsOf, sheetOf } from '@/lib/worksheets/typed';
import { withPastedCards } from './paste-cards';

function paste(field, clipboard, { before = [], ...target } = {}) {
  const fields = { field };
  const sheet = sheetOf(fields, { unit: 'dong', input: { field: before }, sources: {}, examples: [] }, 'vi');
  const optionsOf = (column) => (column.field.options ?? []).map((option) => [option, option]);
  const { items, ...report } = withPastedCards(
    sheet.root.fields.field,
    clipboard.replaceAll('|', '\t'),
    { field, top: 0, keys: ['name'], labels: ['Các dự án', 'Tên'], optionsOf, ...target },
    'vi',
  );
  return {
    ...report,
    input: contentsOf(fields, { unit: 'dong', root: { fields: { field: items } } }, 'vi').input.field,
  };
}

const projects = rows({ flows: list(amount(), { max: 3 }), left: amount({ rare: true }) }, { max: 2 });
const twoProjects = [
  { name: 'A', flows: ['-100', '60', '70'] },
  { name: 'B', flows: ['-50', '80'] },
];

it.each([
  ['A|-100|60|70\r\nB|(50)|80|\r\n', 'rows', false],
  ['Dự án|0|1|2\nA|-100|60|70\nB|-50|80|', 'rows', true],
  ['|Năm 0|Năm 1|Năm 2\nA|-100|60|70\n|||\nB|-50|80|', 'rows', true],
  ['A|B\n-100|-50\n60|80\n70|', 'columns', false],
  ['Năm|A|B\n0|-100|-50\n1|60|80\n2|70|', 'columns', true],
  ['|A|B\nYear 0|-100|-50\nYear 1|60|80\nYear 2|70|', 'columns', true],
])('reads names and figures from %j, at a name or among the figures', (clipboard, reading, hasHeadings) => {
  const before = [{}, { name: 'Old', flows: ['1', '2', '3'] }];
  for (const keys of [['name'], ['flows']])
    expect(paste(projects, clipboard, { before, keys })).toMatchObject({
      input: twoProjects,
      reading,
      hasHeadings,
      leftOut: [],
    });
});

it('reads the other way when told to', () => {
  expect(paste(projects, '|A|B\nLow|-100|-50\nMid|60|80\nHigh|70|', { reading: 'columns' }).input).toEqual(
    twoProjects,
  );
});

it('takes figures that happen to count upwards for figures', () => {
  expect(paste(projects, 'X|1|2|3\nY|4|6|9').input[0]).toEqual({ name: 'X', flows: ['1', '2', '3'] });
});

it('keeps the names when only figures are pasted among the figures', () => {
  const before = [{ name: 'A' }, { name: 'B' }];
  expect(paste(projects, '-100|60|70\n-50|80|', { before, keys: ['flows'] }).input).toEqual(twoProjects);
});

it('reports the figures and the items for which there is no room', () => {
  expect(paste(projects, 'A|5|6|7|8\nB|1\nC|2')).toMatchObject({
    leftOut: ['8'],
    count: 2,
    isCutShort: true,
  });
});

it('gathers the rows of a card’s grid under a blank or repeated name', () => {
  const products = rows({ made: amount(), parts: rows({ price: amount() }) });
  expect(
    paste(products, 'Tên|Số lượng|Vật liệu|Giá\nGhế|10|Gỗ|5\n||Sơn|2\nBàn|3|Gỗ|6\nBàn|3|Đinh|1|x'),
  ).toMatchObject({
    input: [
      {
        name: 'Ghế',
        made: '10',
        parts: [
          { name: 'Gỗ', price: '5' },
          { name: 'Sơn', price: '2' },
        ],
      },
      {
        name: 'Bàn',
        made: '3',
        parts: [
          { name: 'Gỗ', price: '6' },
          { name: 'Đinh', price: '1' },
        ],
      },
    ],
    leftOut: ['x'],
  });
});

const sources = rows({
  kind: choice(['debt', 'equity']),
  by: mode(['cost', 'interest'], ({ interest }) => (interest ? 'interest' : 'cost')),
  cost: rate({ optional: true, when: ({ by }) => by === 'cost' }),
  interest: amount({ optional: true, when: ({ by }) => by === 'interest' }),
  weight: rate({ rare: true }),
});

it('gives a column the meaning that it has in the card pasted into', () => {
  expect(
    paste(sources, 'A|debt|7\nB|debt|8\nC|debt|9', { before: [{ interest: '1' }, { cost: '0.1' }] }).input,
  ).toEqual([
    { name: 'A', kind: 'debt', interest: '7' },
    { name: 'B', kind: 'debt', interest: '8' },
    { name: 'C', kind: 'debt', interest: '9' },
  ]);
});

it('follows a column of switches, and reports unknown options and spare cells', () => {
  expect(paste(sources, 'A|debt|interest|7\nB|lease||8%|40')).toMatchObject({
    input: [
      { name: 'A', kind: 'debt', interest: '7' },
      { name: 'B', cost: '0.08' },
    ],
    leftOut: ['lease', '40'],
  });
});

it('fills one field down the cards and leaves the others', () => {
  const before = [
    { name: 'A', cost: '0.1' },
    { name: 'B', interest: '5' },
  ];
  expect(paste(sources, '40\n60', { before, keys: ['weight'] }).input).toEqual([
    { name: 'A', cost: '0.1', weight: '0.4' },
    { name: 'B', interest: '5', weight: '0.6' },
  ]);
});
