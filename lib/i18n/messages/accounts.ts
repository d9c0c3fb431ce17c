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
  passwordHint: [
    'Ít nhất 8 ký tự. Một câu dài vừa dễ nhớ vừa khó đoán.',
    'At least 8 characters. A long phrase is easy to remember and hard to guess.',
  ],
  noAccount: ['Chưa có tài khoản?', 'No account yet?'],
  hasAccount: ['Đã có tài khoản?', 'Already have an account?'],
  newPassword: ['Mật khẩu mới', 'New password'],
  currentPassword: ['Mật khẩu hiện tại', 'Current password'],
  sendLink: ['Gửi liên kết', 'Send the link'],
  toSignIn: ['Đến trang đăng nhập', 'Go to sign-in'],
  closed: {
    title: ['Đăng ký theo lời mời', 'By invitation only'],
    text: [
      'Máy chủ này không mở đăng ký tự do. Hãy đề nghị chủ sở hữu không gian làm việc gửi lời mời, hoặc liên hệ quản trị viên hệ thống.',
      'Sign-up is closed on this server. Ask a workspace’s owner for an invitation, or contact the server’s operator.',
    ],
  },
  byMail: {
    intro: [
      'Nhập email của bạn. Chúng tôi sẽ gửi một liên kết để bạn đặt tên và mật khẩu.',
      'Give your email, and we will send a link where you choose your name and password.',
    ],
    sent: [
      'Hãy mở hộp thư {email} để tiếp tục, và xem cả mục thư rác. Liên kết có hiệu lực trong {minutes} phút.',
      'Check {email} for the next step, and its spam folder too. A link works for {minutes} minutes.',
    ],
    finish: [
      'Chỉ còn một bước: đặt tên và mật khẩu cho tài khoản của bạn.',
      'One step is left: choose a name and a password for your account.',
    ],
  },
  deadLink: {
    title: ['Liên kết không còn hiệu lực', 'This link no longer works'],
    text: [
      'Mỗi liên kết chỉ dùng được một lần, trong vòng {minutes} phút.',
      'A link works once, and for {minutes} minutes.',
    ],
    again: ['Nhận liên kết mới', 'Get a new link'],
  },
  reset: {
    forgot: ['Quên mật khẩu', 'Forgotten password'],
    intro: [
      'Nhập email đăng nhập của bạn để nhận liên kết đặt lại mật khẩu.',
      'Give the email that you sign in with, to get a link that resets your password.',
    ],
    sent: [
      'Nếu {email} có tài khoản, thư hướng dẫn đang được gửi tới đó. Liên kết có hiệu lực trong {minutes} phút.',
      'If {email} has an account, a message is on its way. Its link works for {minutes} minutes.',
    ],
    noMail: [
      'Máy chủ này không gửi email. Hãy đề nghị quản trị viên hệ thống đặt lại mật khẩu cho bạn.',
      'This server sends no mail. Ask its operator to reset your password.',
    ],
    remembered: ['Đã nhớ ra mật khẩu?', 'Remembered it?'],
    title: ['Đặt lại mật khẩu', 'Reset your password'],
    effects: [
      'Mọi thiết bị sẽ bị đăng xuất và mọi mã truy cập API của bạn sẽ bị thu hồi. Xác thực hai bước, nếu đang bật, vẫn giữ nguyên.',
      'Every device will be signed out, and all your API tokens revoked. Two-step verification, if it is on, stays on.',
    ],
  },
  page: {
    title: ['Tài khoản', 'Account'],
    tabs: ['Các phần của tài khoản', 'Parts of the account'],
    profile: ['Thông tin cá nhân', 'Profile'],
    security: ['Bảo mật', 'Security'],
    signsInAs: ['Bạn đăng nhập bằng {email}.', 'You sign in as {email}.'],
    saveName: ['Lưu tên', 'Save the name'],
  },
  change: {
    title: ['Đổi mật khẩu', 'Change the password'],
    first: ['Đặt mật khẩu', 'Set a password'],
    effects: [
      'Các thiết bị khác sẽ bị đăng xuất. Mã truy cập API vẫn dùng được.',
      'Your other devices will be signed out. API tokens keep working.',
    ],
    none: [
      'Bạn đang dùng đăng nhập một lần (SSO) và chưa có mật khẩu. Khi đặt mật khẩu, các thiết bị khác sẽ bị đăng xuất.',
      'You use single sign-on, and have no password. Setting one signs your other devices out.',
    ],
    done: [
      'Đã lưu mật khẩu mới và đăng xuất các thiết bị khác.',
      'The new password is saved, and your other devices are signed out.',
    ],
  },
  export: {
    title: ['Dữ liệu của bạn', 'Your data'],
    text: [
      'Một tệp JSON gồm thông tin cá nhân, vai trò, thiết bị, danh sách mã API, các lần tải lên và lịch sử thao tác của bạn. Tệp không chứa mật khẩu, mã bí mật hay số liệu của doanh nghiệp.',
      'A JSON file of your profile, roles, devices, list of API tokens, uploads and activity. It holds no password, secret or company’s figures.',
    ],
    download: ['Tải dữ liệu về', 'Download my data'],
  },
  erase: {
    title: ['Xóa tài khoản', 'Erase the account'],
    text: ['Có hiệu lực ngay và không thể khôi phục.', 'It takes effect at once, and cannot be undone.'],
    open: ['Tôi muốn xóa tài khoản', 'I want to erase my account'],
    blocked: [
      'Chưa thể xóa: bạn là chủ sở hữu duy nhất của những không gian làm việc sau, nơi còn thành viên khác. Hãy trao vai trò chủ sở hữu cho một người khác trước.',
      'Not yet: you are the last owner of these workspaces, which have other members. Make someone else an owner first.',
    ],
    alone: [
      'Những không gian làm việc chỉ có mình bạn sẽ bị xóa vĩnh viễn, cùng mọi hồ sơ doanh nghiệp, tệp, khoản vay và tờ trình trong đó, kể cả tờ trình đã duyệt:',
      'The workspaces where you are alone will be erased for good, with all their companies, files, loans and credit memos, approved ones too:',
    ],
    companies: ['{count} doanh nghiệp', '{count, plural, one {# company} other {# companies}}'],
    effects: {
      access: [
        'Mọi thiết bị bị đăng xuất. Mã API và những lời mời bạn gửi mà chưa được nhận sẽ bị thu hồi.',
        'Every device is signed out. Your API tokens, and invitations of yours that are still pending, are withdrawn.',
      ],
      uploads: [
        'Báo cáo bạn đã tải lên ở các không gian làm việc khác vẫn còn, nhưng không còn ghi tên bạn.',
        'What you uploaded to other workspaces stays there, without your name.',
      ],
      log: [
        'Nhật ký hoạt động không thể sửa, nên vẫn giữ tên, email và địa chỉ IP của bạn trong các sự kiện đã ghi.',
        'The audit log cannot be altered, so its past events keep your name, email and IP address.',
      ],
    },
    understood: ['Tôi hiểu rằng việc này không thể khôi phục', 'I understand that this cannot be undone'],
    confirmation: ['Xác nhận', 'Confirmation'],
    submit: ['Xóa vĩnh viễn tài khoản', 'Erase my account for good'],
    doneTitle: ['Tài khoản đã được xóa', 'Your account is erased'],
    doneText: [
      'Bạn đã được đăng xuất khỏi mọi thiết bị. Cảm ơn bạn đã dùng Candoi.',
      'You are signed out of every device. Thank you for using Candoi.',
    ],
  },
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

export const accountMail = {
  notYou: [
    'Nếu bạn không yêu cầu việc này, hãy bỏ qua thư. Sẽ không có gì thay đổi.',
    'If you did not ask for this, ignore this message. Nothing will change.',
  ],
  signUp: {
    subject: ['Hoàn tất tạo tài khoản Candoi', 'Finish creating your Candoi account'],
    text: [
      'Mở liên kết sau để đặt tên và mật khẩu cho tài khoản Candoi của bạn. Liên kết dùng được một lần, trong vòng {minutes} phút.',
      'Open this link to choose a name and a password for your Candoi account. It works once, for {minutes} minutes.',
    ],
  },
  exists: {
    subject: ['Bạn đã có tài khoản Candoi', 'You already have a Candoi account'],
    signIn: [
      'Có người vừa đăng ký Candoi bằng email này, nhưng email này đã có tài khoản. Bạn có thể đăng nhập tại:',
      'Someone asked to sign up to Candoi with this address, which already has an account. You can sign in here:',
    ],
    forgot: ['Nếu quên mật khẩu, hãy đặt lại tại:', 'If you have forgotten the password, reset it here:'],
  },
  reset: {
    subject: ['Đặt lại mật khẩu Candoi', 'Reset your Candoi password'],
    text: [
      'Mở liên kết sau để đặt mật khẩu mới cho tài khoản Candoi của bạn. Liên kết dùng được một lần, trong vòng {minutes} phút.',
      'Open this link to choose a new password for your Candoi account. It works once, for {minutes} minutes.',
    ],
  },
  changed: {
    subject: ['Mật khẩu Candoi của bạn vừa được đổi', 'Your Candoi password was changed'],
    text: [
      'Mật khẩu tài khoản Candoi của bạn vừa được đổi, và các thiết bị khác đã bị đăng xuất.',
      'The password of your Candoi account was just changed, and your other devices were signed out.',
    ],
    notYou: [
      'Nếu không phải bạn đổi, hãy đặt lại mật khẩu ngay và báo cho quản trị viên hệ thống:',
      'If it was not you, reset the password now and tell the server’s operator:',
    ],
  },
} as const satisfies Catalogue;

export const errors = {
  signUpClosed: [
    'Máy chủ này không mở đăng ký tự do. Bạn cần có lời mời.',
    'Sign-up is closed on this server. You need an invitation.',
  ],
  signUpNeedsMail: [
    'Việc đăng ký giờ cần xác nhận qua email. Hãy tải lại trang.',
    'Signing up now starts with a link by mail. Reload the page.',
  ],
  erasureNeedsOwner: [
    'Chưa thể xóa: bạn là chủ sở hữu duy nhất của {names}, nơi còn thành viên khác. Hãy trao vai trò chủ sở hữu cho một người khác trước.',
    'Not erased: you are the last owner of {names}, where there are other members. Make someone else an owner first.',
  ],
  erasureGrew: [
    'Chưa xóa: có thêm không gian làm việc sẽ bị xóa cùng tài khoản. Hãy tải lại trang để xem danh sách mới.',
    'Not erased: another workspace would now go with your account. Reload the page to see the list.',
  ],
} as const satisfies Catalogue;

export const invalid = {
  erasureNotUnderstood: ['Hãy đánh dấu ô này để tiếp tục.', 'Tick this box to go on.'],
  passwordCommon: [
    'Mật khẩu này quá phổ biến nên dễ bị đoán. Hãy chọn mật khẩu khác.',
    'This password is too common, and easy to guess. Choose another.',
  ],
} as const satisfies Catalogue;

export const events = {
  accountOpened: ['Tạo tài khoản', 'Account created'],
  accountRenamed: ['Đổi tên người dùng', 'User’s name changed'],
  accountExported: ['Tải dữ liệu tài khoản', 'Account’s data downloaded'],
  accountErased: ['Xóa tài khoản', 'Account erased'],
  workspaceErased: ['Xóa không gian làm việc cùng tài khoản', 'Workspace erased with its last member'],
  invitationEndedByErasure: [
    'Thu hồi lời mời vì người mời xóa tài khoản',
    'Invitation withdrawn: its sender’s account was erased',
  ],
  shareEndedByErasure: [
    'Kết thúc chia sẻ vì bên nhận xóa không gian làm việc',
    'Share ended: the lender’s workspace was erased',
  ],
  passwordChanged: ['Đổi mật khẩu', 'Password changed'],
  passwordResetAsked: ['Yêu cầu đặt lại mật khẩu', 'Password reset asked for'],
  passwordReset: ['Đặt lại mật khẩu', 'Password reset'],
  secondFactorCleared: [
    'Quản trị viên hệ thống tắt xác thực hai bước',
    'Two-step verification cleared by the operator',
  ],
  tokenCreated: ['Tạo mã truy cập API', 'API token created'],
  tokenRevoked: ['Thu hồi mã truy cập API', 'API token revoked'],
} as const satisfies Catalogue;

export const eventFields = {
  accountName: ['Họ và tên', 'Full name'],
  firstWorkspace: ['Không gian làm việc', 'Workspace'],
  erasedCompanies: ['Doanh nghiệp', 'Companies'],
  tokenHolder: ['Người dùng', 'User'],
  tokenIsReadOnly: ['Chỉ đọc', 'Read-only'],
  tokenExpiry: ['Hết hạn', 'Expires'],
} as const satisfies Catalogue;
