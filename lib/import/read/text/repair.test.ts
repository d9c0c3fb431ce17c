import { describe, expect, it } from 'vitest';
import { FORMS } from '../../../core/statements/forms';
import { fileOf, shown, spreadsheet } from '../test-files';
import { repairsOf } from './repair';

const UNICODE = ['Tài sản ngắn hạn', 'Lưu chuyển tiền', 'Hàng tồn kho', 'Đơn vị tính', 'TỔNG CỘNG TÀI SẢN'];
const TCVN3 = [
  'Tµi s¶n ng¾n h¹n',
  'L\u00adu chuyÓn tiÒn',
  'Hµng tån kho',
  '§¬n vÞ tÝnh',
  'TæNG CéNG TµI S¶N',
];
const VNI = [
  'Taøi saûn ngaén haïn',
  'Löu chuyeån tieàn',
  'Haøng toàn kho',
  'Ñôn vò tính',
  'TOÅNG COÄNG TAØI SAÛN',
];
const WINDOWS_1258 = [
  'Tài saÒn ngãìn haòn',
  'Lýu chuyêÒn tiêÌn',
  'Hàng tôÌn kho',
  'Ðõn viò tiình',
  'TÔÒNG CÔòNG TÀI SAÒN',
];

describe.each([
  ['TCVN3', TCVN3],
  ['VNI', VNI],
  ['Windows-1258', WINDOWS_1258],
])('text in %s', (_, texts) => {
  it.each([
    ['single bytes', () => fileOf(Buffer.from(texts.join('\n'), 'latin1'))],
    ['UTF-8', () => fileOf(texts.join('\n'))],
    ['HTML', () => fileOf(Buffer.from(`<table><tr><td>${texts.join('<tr><td>')}</table>`, 'latin1'))],
    [
      'a workbook',
      () =>
        spreadsheet(
          'biff8',
          texts.map((text) => [text]),
        ),
    ],
  ])('is decoded from %s', async (_, file) => {
    expect(await shown(file())).toEqual([UNICODE]);
  });
});

it('decodes each cell of a mixed sheet by its own encoding', async () => {
  const right = [...UNICODE, 'Toàn công ty', 'Có'];
  expect(await shown(fileOf([...TCVN3, ...VNI, ...right].join('\n')))).toEqual([
    [...UNICODE, ...UNICODE, ...right],
  ]);
});

it('leaves alone text that is already right', () => {
  const labels = FORMS.flatMap(({ lines }) => lines.map(({ label }) => label.vi));
  const words = labels.flatMap((label) => label.split(' '));
  const foreign = ['© 2025', 'Société Générale', 'Müller', '25 m²', '±5%', 'Ðông Á'];
  expect([
    ...repairsOf(new Set([...labels, ...words, ...words.map((word) => word.toUpperCase()), ...foreign])),
  ]).toEqual([]);
});
