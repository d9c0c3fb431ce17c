import type { Catalogue } from '../catalogue';

export const common = {
  loading: ['Đang tải…', 'Loading…'],
  narrow: ['Gõ để thu hẹp danh sách', 'Type to narrow the list'],
  copy: ['Sao chép', 'Copy'],
  copied: ['Đã sao chép', 'Copied'],
  cancel: ['Hủy', 'Cancel'],
  save: ['Lưu', 'Save'],
  saved: ['Đã lưu.', 'Saved.'],
  unreachable: [
    'Không gửi được tới máy chủ. Hãy kiểm tra kết nối rồi thử lại; nội dung đã nhập vẫn còn.',
    'The server could not be reached. Check the connection and try again; what you entered is still here.',
  ],
  discardsInput: [
    'Đổi ngôn ngữ sẽ xóa nội dung chưa lưu trên trang này. Vẫn đổi?',
    'Changing the language clears what is not yet saved on this page. Change it anyway?',
  ],
  mainNavigation: ['Điều hướng chính', 'Main navigation'],
  annualised: ['Đã quy về năm', 'Annualised'],
  estimate: ['Ước tính', 'Estimate'],
  unit: ['Đơn vị: {unit}', 'Unit: {unit}'],
  showTable: ['Xem bảng số liệu', 'Show the figures'],
  item: ['Chỉ tiêu', 'Item'],
  factor: ['Nhân tố', 'Factor'],
  amount: ['Số tiền', 'Amount'],
  share: ['Tỷ trọng', 'Share'],
  change: ['Chênh lệch', 'Change'],
  total: ['Tổng cộng', 'Total'],
  against: ['So với {other}', 'Against {other}'],
  none: ['Chưa có', 'None'],
  unset: ['Chưa chọn', 'Not set'],
} as const satisfies Catalogue;

export const units = {
  times: ['lần', 'times'],
  percent: ['%', '%'],
  days: ['ngày', 'days'],
  dong: ['đồng', 'dong'],
  count: ['số lượng', 'count'],
} as const satisfies Catalogue;

export const scopes = {
  consolidated: ['Báo cáo hợp nhất', 'Consolidated'],
  separate: ['Báo cáo riêng', 'Separate'],
} as const satisfies Catalogue;

export const origins = {
  audited: ['Đã kiểm toán', 'Audited'],
  tax: ['Nộp cơ quan thuế', 'Tax filing'],
  management: ['Nội bộ hoặc nguồn khác', 'Management or other'],
} as const satisfies Catalogue;

export const choices = {
  balanceBasis: {
    average: ['Số bình quân', 'Average balances'],
    closing: ['Số cuối kỳ', 'Closing balances'],
  },
  compareWith: {
    previous: ['Kỳ liền trước', 'Previous period'],
    priorYear: ['Cùng kỳ năm trước', 'Same period last year'],
  },
  waccWeights: { book: ['Giá trị sổ sách', 'Book value'], market: ['Giá trị thị trường', 'Market value'] },
} as const satisfies Catalogue;

export const errors = {
  signedOut: ['Phiên đăng nhập đã kết thúc. Hãy đăng nhập lại.', 'You are signed out. Please sign in again.'],
  badToken: [
    'Thiếu mã truy cập, hoặc mã đã bị thu hồi hay hết hạn.',
    'The token is missing, revoked or expired.',
  ],
  noStatements: [
    'Doanh nghiệp này chưa có số liệu thực hiện. Hãy tải báo cáo lên trước.',
    'This company has no actual figures yet. Upload its statements first.',
  ],
  notFound: ['Không tìm thấy.', 'Not found.'],
  forbidden: ['Vai trò của bạn không được phép thực hiện việc này.', 'Your role does not allow this.'],
  noWorkspace: ['Bạn chưa thuộc không gian làm việc nào.', 'You belong to no workspace yet.'],
  workspaceSwitched: [
    'Chưa lưu: bạn đã chuyển sang không gian làm việc khác ở một thẻ khác. Hãy tải lại trang.',
    'Not saved: you switched to another workspace in another tab. Reload the page.',
  ],
  secondFactorNeeded: [
    'Không gian làm việc này yêu cầu xác thực hai bước. Hãy bật trong phần Tài khoản.',
    'This workspace requires two-step verification. Turn it on under Account.',
  ],
  tooManyTries: [
    'Bạn đã thử quá nhiều lần. Hãy thử lại sau {minutes} phút.',
    'Too many tries. Please try again in {minutes, plural, one {# minute} other {# minutes}}.',
  ],
  deadLink: [
    'Liên kết này không đúng, đã được dùng, đã hết hạn hoặc đã bị thu hồi. Hãy xin một liên kết mới.',
    'This link is wrong, used, expired or withdrawn. Ask for a new one.',
  ],
  emailTaken: [
    'Email này đã có tài khoản. Hãy đăng nhập.',
    'This email already has an account. Please sign in.',
  ],
  wrongCredentials: ['Email hoặc mật khẩu không đúng.', 'The email or the password is wrong.'],
  changedMeanwhile: [
    'Chưa lưu: hồ sơ này vừa được thay đổi ở nơi khác. Nội dung bạn nhập vẫn còn. Hãy tải lại trang để xem thay đổi đó, hoặc bấm lần nữa để ghi đè.',
    'Not saved: this dossier was just changed elsewhere. What you entered is still here. Reload the page to see that change, or press again to write over it.',
  ],
  unseenVersion: [
    'Chưa lưu: vừa có người lưu một bản mới hơn của báo cáo này. Số của bạn vẫn còn. Hãy xem chênh lệch rồi chọn bản được dùng.',
    'Not saved: someone has just stored a newer version of this statement. Your figures are still here. Look at the differences and choose which version counts.',
  ],
  nothingNew: [
    'Các số liệu này đã có trong hồ sơ nên không có gì thay đổi.',
    'These figures are already in the dossier, so nothing changed.',
  ],
  importRefused: ['Không đọc được tệp.', 'The files could not be read.'],
  invalid: ['Chưa lưu. Hãy sửa các ô được đánh dấu.', 'Nothing was saved. Please correct the marked fields.'],
  fault: [
    'Hệ thống gặp lỗi và chưa thực hiện được. Hãy thử lại. Mã tham chiếu: {reference}.',
    'Something went wrong on our side. Please try again. Reference: {reference}.',
  ],
} as const satisfies Catalogue;

/** What is wrong with one field. */
export const invalid = {
  required: ['Cần điền ô này.', 'This is needed.'],
  tooLong: ['Nội dung quá dài.', 'This is too long.'],
  email: [
    'Email chưa đúng dạng, ví dụ ten@congty.vn.',
    'This is not an email address, such as name@company.vn.',
  ],
  passwordShort: ['Mật khẩu cần ít nhất 8 ký tự.', 'A password needs at least 8 characters.'],
  ticker: ['Mã chứng khoán gồm 3 đến 10 chữ cái và chữ số.', 'A ticker has 3 to 10 letters and digits.'],
  taxId: ['Mã số thuế gồm 10, 12 hoặc 13 chữ số.', 'A tax id has 10, 12 or 13 digits.'],
  number: [
    'Hãy viết số theo dạng 1.234,5: dấu phẩy đứng trước phần thập phân.',
    'Write the number as 1,234.5, with a point before the decimals.',
  ],
  rate: ['Tỷ lệ phải từ 0 đến dưới 100%.', 'A rate must be at least 0 and below 100%.'],
  negative: ['Số này không được âm.', 'This cannot be negative.'],
  capm: [
    'Các số này cho ra chi phí vốn chủ sở hữu ngoài khoảng 0–100%.',
    'These inputs give a cost of equity outside 0–100%.',
  ],

  other: ['Giá trị không hợp lệ.', 'This value is not allowed.'],
} as const satisfies Catalogue;

export const faults = {
  notFoundTitle: ['Không tìm thấy trang này', 'This page was not found'],
  notFoundText: [
    'Địa chỉ có thể bị sai, hoặc hồ sơ không thuộc không gian làm việc của bạn.',
    'The address may be wrong, or the dossier may not be in your workspace.',
  ],
  toCompanies: ['Về danh sách doanh nghiệp', 'Back to companies'],
  faultTitle: ['Không tải được trang', 'The page could not be loaded'],
  faultText: [
    'Hệ thống gặp lỗi. Dữ liệu đã lưu không bị ảnh hưởng. Nếu lỗi lặp lại, hãy báo người quản trị.',
    'Something went wrong on our side. Stored data is not affected. If it happens again, tell your administrator.',
  ],
  reference: ['Mã tham chiếu', 'Reference'],
  retry: ['Thử lại', 'Try again'],
  foreignOrigin: [
    'Yêu cầu bị từ chối vì không được gửi từ địa chỉ của Candoi.',
    'The request was refused because it was not sent from Candoi’s own address.',
  ],
  unknownMethod: ['Phương thức HTTP này không được hỗ trợ.', 'This HTTP method is not supported.'],
  oversizedRequest: ['Yêu cầu quá lớn.', 'The request is too large.'],
} as const satisfies Catalogue;
