import type { Catalogue } from '../catalogue';

export const signIn = {} as const satisfies Catalogue;

export const errors = {
  wrongPassword: ['Mật khẩu hiện tại không đúng.', 'That is not your current password.'],
  signInNotRecent: [
    'Để xác nhận đúng là bạn, hãy đăng xuất, đăng nhập lại rồi thực hiện việc này trong vòng {minutes} phút.',
    'To confirm that it is you, sign out, sign in again, and do this within {minutes} minutes.',
  ],
} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {
  identityNotConfirmed: ['Nhập sai mật khẩu khi xác nhận', 'Wrong password at a confirmation'],
} as const satisfies Catalogue;

export const eventFields = {} as const satisfies Catalogue;
