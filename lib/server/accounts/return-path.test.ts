import { expect, test } from 'vitest';
import { returnPath } from './return-path';

test('a page of this site is returned to, with its query', () => {
  expect(returnPath('/join/a-b_c?x=1')).toBe('/join/a-b_c?x=1');
});

test.each([
  'https://elsewhere.invalid',
  '//elsewhere.invalid',
  '/\\elsewhere.invalid',
  '/\t/elsewhere.invalid',
  '/.//elsewhere.invalid',
  '//',
  'javascript:alert(1)',
  '/api/auth/signout',
  undefined,
])('%j leads home', (asked) => expect(returnPath(asked)).toBe('/companies'));
