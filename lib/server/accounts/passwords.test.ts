import { expect, test } from 'vitest';
import { newPassword } from './passwords';

const faultOf = (password) => newPassword.safeParse(password).error?.issues.map(({ message }) => message);

test.each(['correct horse battery', 'Candoi-test-2026!', 'mật khẩu', ' spaces count ', 'xq'.repeat(500)])(
  'a password is taken exactly as typed (%#)',
  (password) => expect(newPassword.parse(password)).toBe(password),
);

test.each(['password', 'PassWord1', '12345678', 'qwertyuiop', 'Candoi@2026', 'candoicandoi', 'Cân Đối 123'])(
  '%s is too common',
  (password) => expect(faultOf(password)).toEqual(['passwordCommon']),
);

test('length is counted in letters, and told before anything else', () => {
  expect(faultOf('123456')).toEqual(['passwordShort']);
  expect(faultOf('mậtkhẩu'.normalize('NFD'))).toEqual(['passwordShort']);
  expect(faultOf('x'.repeat(1001))).toEqual(['tooLong']);
  expect(faultOf(undefined)).toEqual(['required']);
});
