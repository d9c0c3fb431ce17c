import { expect, test } from 'vitest';
import { pastedBlock } from './typed-statements';

test.each([
  [
    'in the style of the page',
    '1.234\t(50)\r\n-\t\r\n',
    [
      ['1.234', '−50'],
      ['0', ''],
    ],
  ],
  ['in the other style, which one figure gives away', '1,234\n2,345,678.5', [['1.234'], ['2.345.678,5']]],
  ['with text, which stays to be marked', 'Tiền\t1000', [['Tiền', '1.000']]],
])('a block pasted into a Vietnamese grid %s', (_, clipboard, cells) => {
  expect(pastedBlock(clipboard, 'vi')).toEqual(cells);
});
