import type { Catalogue } from '../catalogue';

export const sharing = {
  nothingToShare: ['Chưa có gì để chia sẻ', 'Nothing to share yet'],
  nothingToShareText: [
    'Hãy tải báo cáo lên trước, rồi chọn các kỳ mà bên cho vay được xem.',
    'Upload statements first, then choose the periods that a lender may see.',
  ],
  newTitle: ['Chia sẻ với bên cho vay', 'Share with a lender'],
  newHelp: [
    'Bên nhận chỉ được xem các kỳ bạn chọn. Bạn có thể thu hồi bất cứ lúc nào.',
    'They can only read, and only the periods you choose. You can revoke it at any time.',
  ],
  recipient: ['Bên nhận', 'Recipient'],
  recipientHint: ['Để bạn nhận ra; bên nhận không thấy tên này.', 'For your own list; they do not see it.'],
  lifetime: ['Thời hạn', 'Lasts'],
  keepExpiry: ['Giữ nguyên', 'As it is'],
  daysFromToday: ['{days} ngày kể từ hôm nay', '{days} days from today'],
  periods: ['Các kỳ được xem', 'Periods shared'],
  periodsHint: [
    'Gồm mọi bản của các kỳ này, kể cả bản tải lên về sau. Số bình quân và tăng trưởng chỉ được tính từ các kỳ đã chọn.',
    'Every version of these periods is shared, later ones too. Averages and growth are worked out from the chosen periods alone.',
  ],
  alsoShare: ['Chia sẻ thêm', 'Also share'],
  alsoShared: ['Kèm theo', 'Also shared'],
  extras: {
    includesPlans: ['Kế hoạch', 'Plans'],
    includesNotes: ['Ghi chú', 'Notes'],
    includesFiles: ['Tệp gốc', 'Original files'],
  },
  extraHints: {
    includesPlans: ['Số kế hoạch của các kỳ đã chọn.', 'Planned figures of the chosen periods.'],
    includesNotes: [
      'Ghi chú của đơn vị bạn về các kỳ đã chọn.',
      'What your team wrote about the chosen periods.',
    ],
    includesFiles: [
      'Chỉ những lần tải lên mà mọi báo cáo trong đó đều được chia sẻ. Tệp được gửi nguyên vẹn, gồm cả các trang và cột mà Candoi không đọc.',
      'Only from uploads whose statements are all shared. A file goes whole, with any sheets and columns that Candoi did not read.',
    ],
  },
  makeLink: ['Tạo liên kết', 'Make the link'],
  linkMade: [
    'Hãy gửi riêng liên kết này cho bên nhận. Liên kết chỉ hiện một lần, dùng được một lần và cần được chấp nhận trong {days} ngày.',
    'Send this link to the recipient alone. It is shown once, works once, and must be accepted within {days} days.',
  ],
  listTitle: ['Các lượt chia sẻ', 'Shares'],
  none: ['Hồ sơ này chưa được chia sẻ với ai.', 'This dossier is shared with nobody.'],
  states: {
    waiting: ['Chờ chấp nhận', 'Not yet accepted'],
    active: ['Đang hiệu lực', 'Active'],
    expired: ['Đã hết hạn', 'Expired'],
    revoked: ['Đã thu hồi', 'Revoked'],
  },
  openFiles: [
    'Bên nhận mở được {open} trong {all} tệp gốc.',
    'They can open {open} of the {all} original files.',
  ],
  acceptedBy: ['Đã nhận: {workspace} ({email})', 'Accepted by {workspace} ({email})'],
  until: ['Hết hạn ngày {date}', 'Ends on {date}'],
  revokedOn: ['Thu hồi ngày {date}', 'Revoked on {date}'],
  lastLook: ['Xem lần cuối: {date}', 'Last looked: {date}'],
  noLook: ['Chưa xem lần nào.', 'They have not looked yet.'],
  looks: ['Các lần xem gần đây', 'Recent visits'],
  change: ['Sửa phạm vi hoặc thời hạn', 'Change what is shared, or until when'],
  revoke: ['Thu hồi ngay', 'Revoke now'],

  offerTitle: ['Hồ sơ được chia sẻ với bạn', 'A dossier shared with you'],
  company: ['Doanh nghiệp', 'Company'],
  from: ['Bên chia sẻ', 'Shared by'],
  expires: ['Xem được đến', 'Readable until'],
  signInToAccept: ['Đăng nhập để nhận hồ sơ', 'Sign in to accept'],
  acceptInto: ['Nhận vào không gian làm việc', 'Accept into the workspace'],
  acceptHint: [
    'Thành viên ở đó sẽ xem được hồ sơ. Doanh nghiệp sẽ biết ai xem và xem lúc nào.',
    'Its members will be able to read the dossier. The company will see who looked, and when.',
  ],
  accept: ['Nhận hồ sơ', 'Accept'],
  nowhereToAccept: [
    'Bạn không có không gian làm việc nào nhận được hồ sơ này. Hãy chuyển liên kết cho chủ sở hữu hoặc chuyên viên phân tích của bên cho vay.',
    'You have no workspace that can accept this. Pass the link to an owner or an analyst at the lender.',
  ],
  badge: ['Được chia sẻ', 'Shared with you'],
  notice: [
    '{from} chia sẻ hồ sơ này đến ngày {date}. Mọi chỉ số chỉ được tính từ: {periods}.',
    '{from} shares this dossier until {date}. Every figure is worked out from these periods alone: {periods}.',
  ],
  inWorkspace: ['Thuộc {workspace}', 'In {workspace}'],
  waitingFiles: [
    'Có {count} lượt gửi báo cáo đang chờ duyệt.',
    '{count, plural, one {# submission waits} other {# submissions wait}} for review.',
  ],
  nothingInReach: ['Chưa có doanh nghiệp nào', 'No companies yet'],
  nothingInReachText: [
    'Doanh nghiệp sẽ hiện ở đây khi chủ sở hữu không gian làm việc thêm vào hoặc cho bạn quyền xem.',
    'Companies appear here once an owner of the workspace adds them or gives you access.',
  ],
} as const satisfies Catalogue;

export const errors = {
  ownShare: ['Hồ sơ này vốn thuộc không gian làm việc đó.', 'The dossier already belongs to that workspace.'],
  shareEnded: [
    'Lượt chia sẻ này đã kết thúc. Hãy tạo liên kết mới.',
    'This share has ended. Make a new link.',
  ],
} as const satisfies Catalogue;

export const invalid = {
  noSharedPeriod: ['Hãy chọn ít nhất một kỳ.', 'Choose at least one period.'],
} as const satisfies Catalogue;

export const events = {
  shareCreated: ['Tạo liên kết chia sẻ', 'Made a link to share'],
  shareChanged: ['Sửa lượt chia sẻ', 'Changed a share'],
  shareRevoked: ['Thu hồi lượt chia sẻ', 'Revoked a share'],
  shareAccepted: ['Bên cho vay nhận hồ sơ', 'A lender accepted the dossier'],
  shareReplaced: ['Lượt chia sẻ được thay bằng lượt mới', 'A newer share replaced this one'],
  shareReceived: ['Nhận hồ sơ được chia sẻ', 'Accepted a shared dossier'],
  shareRead: ['Bên cho vay xem hồ sơ', 'A lender read the dossier'],
  fileDownloaded: ['Tải tệp gốc về', 'Downloaded an original file'],
  reportFetched: ['Lấy báo cáo phân tích qua API', 'Fetched the report through the API'],
} as const satisfies Catalogue;

export const eventFields = {
  shareRecipient: sharing.recipient,
  sharedPeriods: sharing.periods,
  ...sharing.extras,
  shareExpiresAt: sharing.expires,
} as const satisfies Catalogue;
