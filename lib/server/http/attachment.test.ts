import { expect, it } from 'vitest';
import { attachment } from './attachment';

const savedAs = (name: string) => decodeURIComponent(attachment(name).split("UTF-8''")[1]);

it('gives a Vietnamese name whole, and without its accents for old programs', () => {
  expect(attachment("Cân đối (Q1)'.csv")).toBe(
    `attachment; filename="can doi _q1__.csv"; filename*=UTF-8''C%C3%A2n%20%C4%91%E1%BB%91i%20%28Q1%29%27.csv`,
  );
});

it.each([
  ['quotes', 'a"; filename="b.csv', 'a_; filename=_b.csv'],
  ['line breaks', 'a\r\nSet-Cookie: b\u2028.csv', 'a__Set-Cookie_ b_.csv'],
  ['markup', '<script>=1+1.csv', '_script_=1+1.csv'],
  ['a path', '../..\\etc/passwd', '_.._etc_passwd'],
  ['a mark that reverses text', 'bctc\u202Efdp.exe', 'bctcfdp.exe'],
  ['a lone surrogate', 'a\uD83D.csv', 'a_.csv'],
  ['a whole pair of surrogates', '📈.csv', '📈.csv'],
  ['only an extension', '.csv', 'candoi.csv'],
  ['nothing', '', 'candoi'],
  // 195 bytes stand beside the extension: 65 letters of three bytes, or 48 of four.
  ['too many letters', `${'ố'.repeat(5000)}.xlsx`, `${'ố'.repeat(65)}.xlsx`],
  ['too many pairs', `${'📈'.repeat(5000)}.xlsx`, `${'📈'.repeat(48)}.xlsx`],
])('makes a safe name of one with %s', (_, given, saved) => {
  expect(savedAs(given)).toBe(saved);
  expect(attachment(given)).toMatch(/^attachment; filename="[\w. -]+"; filename\*=UTF-8''[\w.%~!-]+$/);
});
