import type { Catalogue } from '../catalogue';

export const tokens = {
  page: ['Cài đặt tài khoản', 'Account settings'],
  title: ['Mã truy cập API', 'API tokens'],
  help: [
    'Để phần mềm khác tải báo cáo lên và đọc kết quả phân tích. Mã không bao giờ có nhiều quyền hơn bạn.',
    'For other programs to upload statements and read the analysis. A token can never do more than you can.',
  ],
  name: ['Tên gợi nhớ', 'Name'],
  access: ['Quyền', 'Access'],
  readOnly: ['Chỉ đọc', 'Read-only'],
  readWrite: ['Đọc và ghi', 'Read and write'],
  lifetime: ['Thời hạn', 'Lifetime'],
  days: ['{days} ngày', '{days} days'],
  noExpiry: ['Không hết hạn', 'No expiry'],
  create: ['Tạo mã', 'Create a token'],
  shownOnce: ['Hãy sao chép ngay: mã chỉ hiện một lần.', 'Copy it now: it is shown only once.'],
  none: ['Bạn chưa có mã nào.', 'You have no tokens yet.'],
  createdOn: ['Tạo ngày {date}', 'Created on {date}'],
  expiresOn: ['Hết hạn ngày {date}', 'Expires on {date}'],
  expired: ['Đã hết hạn', 'Expired'],
  revoke: ['Thu hồi', 'Revoke'],
} as const satisfies Catalogue;

export const api = {
  overlap: {
    fresh: [
      '{statement} ({period}) khác với bản đã lưu. Bản mới được dùng; bản cũ vẫn được giữ.',
      '{statement} ({period}) differs from the stored version. The new one is used, and the old one is kept.',
    ],
    stored: [
      '{statement} ({period}) khác với bản đã lưu. Bản đã lưu vẫn được dùng; bản mới được giữ bên cạnh.',
      '{statement} ({period}) differs from the stored version. That one stays in use, and the new one is kept beside it.',
    ],
    beside: [
      '{statement} ({period}) khác với một bản đã lưu có nguồn tin cậy hơn hoặc của kỳ khác cùng ngày; bản đó không đổi.',
      '{statement} ({period}) differs from a stored version of a more trusted origin, or of another period with the same date, which is unchanged.',
    ],
  },
} as const satisfies Catalogue;

export const operator = {
  userHelp: [
    `Cách dùng: candoi user add --email EMAIL --workspace TÊN

Tạo một người dùng làm chủ một không gian làm việc mới. Mật khẩu được đọc từ đầu vào chuẩn.
Lệnh tìm cơ sở dữ liệu giống như candoi serve, và chạy được khi máy chủ đang hoạt động.`,
    `Usage: candoi user add --email EMAIL --workspace NAME

Creates an account with a workspace of its own. The password is read from standard input.
It finds the database as candoi serve does, and works while the server runs.`,
  ],
  tokenHelp: [
    `Cách dùng: candoi token add --email EMAIL [--read-only]

In ra một mã truy cập API không hết hạn cho không gian làm việc của người dùng đó.
  --read-only     Mã chỉ được đọc`,
    `Usage: candoi token add --email EMAIL [--read-only]

Prints an API token, with no expiry, for that user’s workspace.
  --read-only     The token can only read`,
  ],
  needsAdd: [
    'Lệnh này cần đúng một tham số là “add”. Thêm --help để xem cách dùng.',
    'This command takes the one argument “add”. Add --help to see its usage.',
  ],
  typePassword: ['Nhập mật khẩu rồi nhấn Enter:', 'Type the password and press Enter:'],
  userAdded: ['Đã tạo người dùng và không gian làm việc.', 'The user and the workspace were added.'],
  emailTaken: ['Email này đã có tài khoản.', 'This email already has an account.'],
  noSuchUser: ['Không có người dùng nào với email này.', 'No user has this email.'],
} as const satisfies Catalogue;
