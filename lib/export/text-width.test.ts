import { expect, test } from 'vitest';
import { printable, textWidth, wrapText } from './text-width';

const type = { size: 10 };

test('an accent adds no width', () => {
  expect(textWidth('Lợi nhuận', type)).toBe(textWidth('Loi nhuan', type));
});

test('lines break between words, and within a word only when it is wider than a line', () => {
  // A digit is 6.5 wide, and a space 2.9.
  expect(wrapText('11 22 33', 30, type)).toEqual(['11 22', '33']);
  expect(wrapText('1 123456789', 30, type)).toEqual(['1', '1234', '5678', '9']);
  expect(wrapText('1 2\u00a03', 20, type)).toEqual(['1', '2\u00a03']);
});

test('printable text has its accents composed, and no control characters but line breaks', () => {
  expect(printable('Vie\u0323\u0302t\u0000\u202e\tNam\n\ud800!')).toBe('Việt Nam\n!');
});
