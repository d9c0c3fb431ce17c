import type { Catalogue } from '../catalogue';

export const tokens = {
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
           candoi user reset --email EMAIL [--second-factor]

add tạo một người dùng làm chủ một không gian làm việc mới.
reset đặt mật khẩu mới, đăng xuất mọi thiết bị và thu hồi các mã API của người dùng.
  --second-factor   Tắt cả xác thực hai bước. Để trống mật khẩu nếu chỉ cần việc này

Mật khẩu được đọc từ đầu vào chuẩn.
Lệnh tìm cơ sở dữ liệu giống như candoi serve, và chạy được khi máy chủ đang hoạt động.`,
    `Usage: candoi user add --email EMAIL --workspace NAME
       candoi user reset --email EMAIL [--second-factor]

add creates an account with a workspace of its own.
reset sets a new password, signs every device out and revokes the user’s API tokens.
  --second-factor   Also turn two-step verification off. Give no password to do only that

The password is read from standard input.
It finds the database as candoi serve does, and works while the server runs.`,
  ],
  tokenHelp: [
    `Cách dùng: candoi token add --email EMAIL [--workspace TÊN] [--read-only]

In ra một mã truy cập API không hết hạn cho không gian làm việc của người dùng đó.
  --workspace TÊN   Không gian làm việc (mặc định: nơi người dùng tham gia đầu tiên)
  --read-only       Mã chỉ được đọc`,
    `Usage: candoi token add --email EMAIL [--workspace NAME] [--read-only]

Prints an API token, with no expiry, for that user’s workspace.
  --workspace NAME  The workspace (default: the one that the user joined first)
  --read-only       The token can only read`,
  ],
  needsVerb: [
    'Lệnh này cần đúng một tham số: {verbs}. Thêm --help để xem cách dùng.',
    'This command takes one argument: {verbs}. Add --help to see its usage.',
  ],
  typePasswordOrKeep: [
    'Nhập mật khẩu mới, hoặc để trống để giữ mật khẩu cũ, rồi nhấn Enter:',
    'Type a new password, or nothing to keep the old one, and press Enter:',
  ],
  typePassword: ['Nhập mật khẩu rồi nhấn Enter:', 'Type the password and press Enter:'],
  userAdded: ['Đã tạo người dùng và không gian làm việc.', 'The user and the workspace were added.'],
  emailTaken: ['Email này đã có tài khoản.', 'This email already has an account.'],
  noSuchUser: ['Không có người dùng nào với email này.', 'No user has this email.'],
  passwordReset: [
    'Đã đặt mật khẩu mới, đăng xuất mọi thiết bị và thu hồi các mã API.',
    'The password was set, every device was signed out, and the API tokens were revoked.',
  ],
  secondFactorCleared: [
    'Đã tắt xác thực hai bước và đăng xuất mọi thiết bị.',
    'Two-step verification was turned off, and every device was signed out.',
  ],
  noWorkspace: ['Người dùng này chưa thuộc không gian làm việc nào.', 'This user belongs to no workspace.'],
  noSuchWorkspace: [
    'Người dùng này không thuộc không gian làm việc nào có tên như vậy.',
    'This user belongs to no workspace of that name.',
  ],
  ambiguousWorkspace: [
    'Người dùng này thuộc nhiều không gian làm việc trùng tên. Hãy đổi tên một nơi, hoặc tạo mã trong phần Cài đặt.',
    'This user belongs to several workspaces of that name. Rename one, or make the token in the settings.',
  ],
} as const satisfies Catalogue;
