import type { Catalogue } from '../catalogue';

export const accounts = {
  signIn: ['Đăng nhập', 'Sign in'],
  signUp: ['Tạo tài khoản', 'Create an account'],
  signOut: ['Đăng xuất', 'Sign out'],
  name: ['Họ và tên', 'Full name'],
  workspace: ['Tên đơn vị', 'Organisation'],
  workspaceHint: [
    'Không bắt buộc. Dùng làm tên không gian làm việc của bạn.',
    'Optional. It names your workspace.',
  ],
  email: ['Email', 'Email'],
  password: ['Mật khẩu', 'Password'],
  passwordHint: ['Ít nhất 8 ký tự.', 'At least 8 characters.'],
  noAccount: ['Chưa có tài khoản?', 'No account yet?'],
  hasAccount: ['Đã có tài khoản?', 'Already have an account?'],
  promise: [
    'Từ báo cáo tài chính sẵn có đến bản phân tích hoàn chỉnh.',
    'From the statements you already have to a full analysis.',
  ],
  points: {
    reads: [
      'Đọc thẳng tệp của bạn, không phải nhập lại, và kiểm tra từng dòng cộng.',
      'Reads your own files, with no retyping, and checks every subtotal.',
    ],
    explains: [
      'Cho biết điều gì làm lợi nhuận và ROE thay đổi so với kế hoạch và năm trước.',
      'Shows what moved profit and ROE against the plan and the prior year.',
    ],
    honest: [
      'Số ước tính được ghi rõ. Số không tính được thì để trống và nêu lý do.',
      'Estimates are marked. What cannot be computed is left blank, with the reason.',
    ],
  },
} as const satisfies Catalogue;

export const errors = {} as const satisfies Catalogue;

export const invalid = {
  passwordCommon: [
    'Mật khẩu này quá phổ biến nên dễ bị đoán. Hãy chọn mật khẩu khác.',
    'This password is too common, and easy to guess. Choose another.',
  ],
} as const satisfies Catalogue;

export const events = {} as const satisfies Catalogue;

export const eventFields = {} as const satisfies Catalogue;
