import type { Catalogue } from '../catalogue';

export const signIn = {
  or: ['hoặc', 'or'],
  forgotPassword: ['Quên mật khẩu?', 'Forgot your password?'],
  noAccount: ['Chưa có tài khoản?', 'No account yet?'],
  passwordWasReset: [
    'Đã đổi mật khẩu. Hãy đăng nhập bằng mật khẩu mới.',
    'Your password was changed. Sign in with the new one.',
  ],
  security: ['Bảo mật', 'Security'],
  currentPassword: ['Mật khẩu hiện tại', 'Current password'],
  code: {
    confirm: ['Xác nhận', 'Confirm'],
    startOver: ['Đăng nhập lại', 'Start over'],
    app: {
      label: ['Mã 6 chữ số', '6-digit code'],
      help: [
        'Mở ứng dụng xác thực trên điện thoại và nhập mã đang hiện cho Candoi.',
        'Open the authenticator app on your phone and enter the code that it shows for Candoi.',
      ],
      use: ['Dùng ứng dụng xác thực', 'Use the app'],
    },
    recovery: {
      label: ['Mã khôi phục', 'Recovery code'],
      help: [
        'Nhập một trong các mã bạn đã lưu khi bật xác thực hai bước. Mỗi mã chỉ dùng được một lần.',
        'Enter one of the codes that you saved when you turned on two-step verification. Each works once.',
      ],
      use: ['Dùng mã khôi phục', 'Use a recovery code'],
    },
  },
  secondFactor: {
    title: ['Xác thực hai bước', 'Two-step verification'],
    subtitle: [
      'Mỗi lần đăng nhập cần thêm một mã từ điện thoại của bạn.',
      'Each sign-in also takes a code from your phone.',
    ],
    on: ['Đang bật', 'On'],
    off: ['Chưa bật', 'Off'],
    required: [
      '“{workspace}” yêu cầu mọi thành viên bật xác thực hai bước.',
      '“{workspace}” requires two-step verification of every member.',
    ],
    sentHere: [
      'Bạn được chuyển tới đây vì “{workspace}” yêu cầu xác thực hai bước. Bật xong là bạn làm việc tiếp được ngay.',
      'You were sent here because “{workspace}” requires two-step verification. Turn it on, and you can carry on at once.',
    ],
    mustStay: ['Không thể tắt vì “{workspace}” yêu cầu.', 'It stays on, because “{workspace}” requires it.'],
    status: [
      'Thiết lập ngày {date}. Còn {count} mã khôi phục.',
      'Set up on {date}. {count, plural, one {# recovery code is} other {# recovery codes are}} left.',
    ],
    fewCodes: [
      'Hãy tạo bộ mã khôi phục mới, phòng khi mất điện thoại.',
      'Make new recovery codes, in case you lose your phone.',
    ],
    backToWork: ['Tiếp tục làm việc', 'Back to work'],
    turnOn: ['Bật xác thực hai bước', 'Turn on'],
    turnOnHelp: [
      'Bạn cần một ứng dụng xác thực như Google Authenticator hoặc Microsoft Authenticator. Khi bật xong, các thiết bị khác sẽ bị đăng xuất.',
      'You need an authenticator app, such as Google Authenticator or Microsoft Authenticator. Once it is on, your other devices are signed out.',
    ],
    move: ['Đổi điện thoại', 'Move to a new phone'],
    moveHelp: [
      'Khi thiết lập xong điện thoại mới, ứng dụng cũ và các mã khôi phục cũ hết hiệu lực, các thiết bị khác bị đăng xuất.',
      'Once the new phone is set up, the old app and the old recovery codes stop working, and your other devices are signed out.',
    ],
    continue: ['Tiếp tục', 'Continue'],
    scan: [
      'Quét mã QR bằng ứng dụng xác thực, rồi nhập mã mà ứng dụng hiện ra.',
      'Scan the QR code with your authenticator app, then enter the code that it shows.',
    ],
    qrCode: ['Mã QR cho ứng dụng xác thực', 'QR code for the authenticator app'],
    typeSecret: [
      'Không quét được? Nhập khóa này vào ứng dụng:',
      'Cannot scan it? Type this key into the app:',
    ],
    finish: ['Hoàn tất', 'Finish'],
    renew: ['Tạo mã khôi phục mới', 'Make new recovery codes'],
    renewHelp: [
      'Các mã khôi phục hiện có sẽ hết hiệu lực.',
      'Your present recovery codes will stop working.',
    ],
    turnOff: ['Tắt xác thực hai bước', 'Turn off'],
    turnOffHelp: [
      'Từ nay đăng nhập sẽ không cần mã nữa. Các mã khôi phục cũng bị xóa.',
      'Signing in will no longer take a code. Your recovery codes are deleted too.',
    ],
  },
  recovery: {
    title: ['Mã khôi phục', 'Recovery codes'],
    keep: [
      'Hãy cất các mã khôi phục này ở nơi an toàn: chúng chỉ hiện một lần. Khi không có điện thoại, mỗi mã giúp bạn đăng nhập một lần.',
      'Keep these recovery codes somewhere safe: they are shown only now. Without your phone, each one signs you in once.',
    ],
    download: ['Tải về', 'Download'],
    saved: ['Tôi đã lưu các mã', 'I have saved them'],
  },
  sso: {
    continue: ['Tiếp tục với {name}', 'Continue with {name}'],
    title: ['Đăng nhập một lần (SSO)', 'Single sign-on'],
    subtitle: ['Vào Candoi bằng tài khoản {name} của bạn.', 'Sign in to Candoi with your {name} account.'],
    linked: ['Đã liên kết', 'Linked'],
    notLinked: ['Chưa liên kết', 'Not linked'],
    linkedOn: ['Liên kết ngày {date}.', 'Linked on {date}.'],
    link: ['Liên kết', 'Link'],
    linkHelp: [
      'Bạn sẽ được chuyển sang {name}. Hãy đăng nhập ở đó bằng {email}.',
      'You will be taken to {name}. Sign in there as {email}.',
    ],
    unlink: ['Hủy liên kết', 'Unlink'],
    unlinkHelp: [
      'Tài khoản {name} hiện tại sẽ được gỡ. Lần tới có người đăng nhập qua {name} với email {email} đã xác minh, liên kết sẽ được lập lại.',
      'The present {name} account is removed. The next sign-in through {name} with the verified email {email} makes a new link.',
    ],
  },
  devices: {
    title: ['Thiết bị đang đăng nhập', 'Signed-in devices'],
    subtitle: [
      'Nếu thấy thiết bị lạ, hãy đăng xuất thiết bị đó rồi đổi mật khẩu.',
      'If you do not recognise one, sign it out and change your password.',
    ],
    unknown: ['Trình duyệt không xác định', 'Unknown browser'],
    current: ['Thiết bị này', 'This device'],
    lastSeen: ['Hoạt động lần cuối: {moment}', 'Last seen: {moment}'],
    signedIn: ['Đăng nhập: {moment}', 'Signed in: {moment}'],
    noOthers: ['Bạn không đăng nhập ở thiết bị nào khác.', 'You are signed in nowhere else.'],
    end: ['Đăng xuất thiết bị', 'Sign out device'],
    endHelp: [
      'Thiết bị đó sẽ bị đăng xuất ngay. Nội dung chưa lưu ở đó sẽ mất.',
      'That device is signed out at once. What is unsaved there is lost.',
    ],
    endOthers: ['Đăng xuất mọi thiết bị khác', 'Sign out all other devices'],
    endOthersHelp: [
      'Chỉ thiết bị này còn đăng nhập. Nội dung chưa lưu ở các thiết bị khác sẽ mất.',
      'Only this device stays signed in. What is unsaved on the others is lost.',
    ],
  },
} as const satisfies Catalogue;

export const errors = {
  wrongPassword: ['Mật khẩu hiện tại không đúng.', 'That is not your current password.'],
  signInNotRecent: [
    'Để xác nhận đúng là bạn, hãy đăng xuất, đăng nhập lại rồi thực hiện việc này trong vòng {minutes} phút.',
    'To confirm that it is you, sign out, sign in again, and do this within {minutes} minutes.',
  ],
  wrongCode: ['Mã không đúng hoặc đã được dùng.', 'That code is wrong, or was used already.'],
  appCodesUnreadable: [
    'Máy chủ không còn kiểm tra được mã từ ứng dụng của bạn. Hãy dùng mã khôi phục, rồi chọn “Đổi điện thoại” trong phần Bảo mật.',
    'The server can no longer check the codes of your app. Use a recovery code, then choose “Move to a new phone” under Security.',
  ],
  setupExpired: [
    'Mã QR này đã hết hạn. Hãy bấm Hủy rồi làm lại.',
    'This QR code has expired. Cancel, and start again.',
  ],
  secondFactorIsOff: ['Xác thực hai bước đang tắt.', 'Two-step verification is off.'],
  secondFactorMustStay: [
    'Không thể tắt: “{workspace}” yêu cầu xác thực hai bước.',
    'It cannot be turned off: “{workspace}” requires two-step verification.',
  ],
  ssoFailed: [
    'Đăng nhập một lần chưa hoàn tất. Hãy thử lại; nếu vẫn không được, hãy báo quản trị viên.',
    'Single sign-on did not finish. Try again, and tell your administrator if it still fails.',
  ],
  ssoUnverified: [
    'Nhà cung cấp đăng nhập chưa xác minh email của bạn. Hãy xác minh email ở đó rồi thử lại.',
    'Your sign-in provider has not verified your email. Verify it there, and try again.',
  ],
  ssoNeedsPassword: [
    'Email này đã có tài khoản. Hãy đăng nhập bằng mật khẩu, rồi liên kết trong Tài khoản › Bảo mật.',
    'This email already has an account. Sign in with its password, then link it under Account › Security.',
  ],
  ssoNotInvited: [
    'Email này chưa có tài khoản. Hãy nhờ chủ không gian làm việc gửi lời mời.',
    'This email has no account. Ask the owner of a workspace to invite you.',
  ],
  ssoOtherIdentity: [
    'Tài khoản Candoi của email này đã liên kết với một tài khoản khác ở nhà cung cấp đăng nhập.',
    'The Candoi account of this email is linked to another account at the sign-in provider.',
  ],
  ssoOtherAddress: [
    'Chưa liên kết: email ở nhà cung cấp đăng nhập khác với email của tài khoản này.',
    'Not linked: your email at the sign-in provider is not that of this account.',
  ],
  ssoTaken: [
    'Chưa liên kết: tài khoản đó đã liên kết với một người dùng Candoi khác.',
    'Not linked: that account is linked to another Candoi user.',
  ],
  ssoOnlyWayIn: ['Bạn cần đặt mật khẩu trước khi hủy liên kết.', 'To unlink it, set a password first.'],
} as const satisfies Catalogue;

export const invalid = {
  sixDigits: ['Hãy nhập 6 chữ số mà ứng dụng hiện ra.', 'Enter the 6 digits that the app shows.'],
} as const satisfies Catalogue;

export const events = {
  signedIn: ['Đăng nhập', 'Signed in'],
  signInAwaitsCode: ['Qua bước một, chờ mã xác thực', 'Passed the first step of signing in'],
  signInFailed: ['Đăng nhập không thành công', 'A sign-in failed'],
  signedOut: ['Đăng xuất', 'Signed out'],
  identityNotConfirmed: ['Nhập sai mật khẩu khi xác nhận', 'Wrong password at a confirmation'],
  secondFactorTurnedOn: ['Bật xác thực hai bước', 'Turned on two-step verification'],
  secondFactorMoved: ['Đổi điện thoại xác thực', 'Moved two-step verification to a new phone'],
  secondFactorTurnedOff: ['Tắt xác thực hai bước', 'Turned off two-step verification'],
  recoveryCodesRenewed: ['Tạo mã khôi phục mới', 'Made new recovery codes'],
  signedUpBySso: ['Tạo tài khoản qua SSO', 'Created an account by single sign-on'],
  ssoLinked: ['Liên kết SSO', 'Linked single sign-on'],
  ssoUnlinked: ['Hủy liên kết SSO', 'Unlinked single sign-on'],
  deviceEnded: ['Đăng xuất một thiết bị', 'Signed out a device'],
  otherDevicesEnded: ['Đăng xuất mọi thiết bị khác', 'Signed out all other devices'],
} as const satisfies Catalogue;

export const eventFields = {
  byPassword: ['Bằng mật khẩu', 'By password'],
  bySso: ['Bằng SSO', 'By single sign-on'],
  byAppCode: ['Bằng mã từ ứng dụng', 'By a code from the app'],
  byRecoveryCode: ['Bằng mã khôi phục', 'By a recovery code'],
} as const satisfies Catalogue;
