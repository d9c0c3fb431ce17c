import type { Catalogue } from '../catalogue';
import { company, settings } from './companies';
import { facts, terms } from './names';
import { capital } from './tabs';

export const approvals = {
  title: ['Duyệt và khóa kỳ', 'Approved periods'],
  help: [
    'Số liệu thực hiện của kỳ đã duyệt không thể thay đổi cho đến khi mở khóa.',
    'The actual figures of an approved period cannot change until it is unlocked.',
  ],
  locked: ['Đã duyệt', 'Approved'],
  open: ['Chưa duyệt', 'Not approved'],
  approvedBy: ['{name} duyệt ngày {moment}', 'By {name} on {moment}'],
  approvedAt: ['Duyệt ngày {moment}', 'On {moment}'],
  needsAnother: [
    'Bạn đã tải số liệu kỳ này lên, nên cần người khác duyệt.',
    'You uploaded these figures, so someone else must approve them.',
  ],
  approve: ['Duyệt', 'Approve'],
  approveQuestion: [
    'Duyệt số liệu {period}? Sau khi duyệt, chỉ chủ sở hữu mới mở khóa được và phải nêu lý do.',
    'Approve the figures of {period}? Only an owner can then unlock them, giving a reason.',
  ],
  confirmApprove: ['Duyệt và khóa', 'Approve and lock'],
  unlock: ['Mở khóa', 'Unlock'],
  reason: ['Lý do mở khóa', 'Reason for unlocking'],
  reasonHint: ['Lý do được lưu trong nhật ký.', 'It is kept in the audit log.'],
  confirmUnlock: ['Mở khóa kỳ này', 'Unlock this period'],
  cancel: ['Hủy', 'Cancel'],
  earlier: ['{count} kỳ trước đó', '{count, plural, one {# earlier period} other {# earlier periods}}'],
  factsLocked: [
    'Kỳ này đã được duyệt và khóa, nên thông tin bổ sung của kỳ cũng không sửa được.',
    'This period is approved and locked, and so are its facts.',
  ],
  readOnly: [
    'Vai trò của bạn chỉ được xem các thiết lập này.',
    'Your role can see these settings but not change them.',
  ],
  awaitingReview: ['{count} chờ xem xét', '{count} to review'],
  askForStatements: ['Yêu cầu gửi báo cáo', 'Ask for statements'],
} as const satisfies Catalogue;

export const deletion = {
  title: ['Xóa doanh nghiệp', 'Delete company'],
  help: [
    'Xóa hồ sơ cùng mọi số liệu và tệp. Có thể khôi phục trong {days} ngày.',
    'Deletes the dossier with all its figures and files. It can be restored for {days} days.',
  ],
  question: ['Xóa “{name}”?', 'Delete “{name}”?'],
  consequence: [
    'Không ai mở được hồ sơ nữa, kể cả bên cho vay, và các liên kết yêu cầu báo cáo ngừng hoạt động. Sau {days} ngày, hồ sơ bị xóa vĩnh viễn; chỉ còn lại nhật ký, cùng các khoản vay và tờ trình đã duyệt nếu có.',
    'Nobody can open it any more, lenders included, and links that ask for its statements stop working. After {days} days it is erased for good; only the audit log remains, with any loans and approved credit memos.',
  ],
  keep: ['Giữ lại', 'Keep it'],
  confirm: ['Xác nhận xóa', 'Yes, delete it'],
  list: ['Doanh nghiệp đã xóa', 'Deleted companies'],
  listHelp: [
    'Doanh nghiệp đã xóa có thể khôi phục tại đây trong {days} ngày, sau đó bị xóa vĩnh viễn.',
    'A deleted company can be restored here for {days} days. Then it is erased for good.',
  ],
  none: ['Không có doanh nghiệp nào đã xóa', 'No deleted companies'],
  revives: [
    'Khi khôi phục, các chia sẻ với bên cho vay và liên kết yêu cầu báo cáo còn hạn sẽ hoạt động trở lại.',
    'Restoring a company revives its shares with lenders and its links for borrowers, unless they have expired.',
  ],
  dates: [
    'Xóa ngày {deleted}. Khôi phục được đến {until}.',
    'Deleted on {deleted}. Restorable until {until}.',
  ],
  restore: ['Khôi phục', 'Restore'],
} as const satisfies Catalogue;

export const errors = {
  periodLocked: [
    '{count, plural, =1 {Kỳ} other {Các kỳ}} {periods} đã được duyệt và khóa, nên không thể thay đổi số liệu. Chủ sở hữu có thể mở khóa ở thẻ Tệp.',
    '{count, plural, one {Period} other {Periods}} {periods} {count, plural, one {is} other {are}} approved and locked, so the figures cannot change. An owner can unlock a period on the Files tab.',
  ],
  periodNotLocked: [
    'Kỳ này hiện không bị khóa. Hãy tải lại trang.',
    'This period is not locked. Reload the page.',
  ],
  approverIsUploader: [
    'Không gian làm việc này yêu cầu người duyệt khác người tải lên, mà bạn đã tải lên báo cáo của kỳ này.',
    'In this workspace the approver must not be the uploader, and you uploaded a statement of this period.',
  ],
} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {
  mappingRemembered: ['Ghi nhớ cách đọc một tên dòng', 'Remembered how a label is read'],
  companyCreated: ['Tạo doanh nghiệp', 'Company created'],
  demoCompanyAdded: ['Thêm doanh nghiệp mẫu', 'Demo company added'],
  companyChanged: ['Sửa thông tin doanh nghiệp', 'Company details changed'],
  companyArchived: ['Lưu trữ doanh nghiệp', 'Company archived'],
  companyUnarchived: ['Bỏ lưu trữ doanh nghiệp', 'Company taken out of the archive'],
  companyDeleted: ['Xóa doanh nghiệp', 'Company deleted'],
  companyRestored: ['Khôi phục doanh nghiệp', 'Company restored'],
  companyErased: ['Xóa vĩnh viễn doanh nghiệp', 'Company erased for good'],
  analysisSettingsChanged: ['Sửa thiết lập phân tích', 'Analysis settings changed'],
  costOfCapitalChanged: ['Sửa chi phí vốn', 'Cost of capital changed'],
  factsChanged: ['Sửa thông tin bổ sung', 'Facts changed'],
  uploadUndone: ['Hoàn tác lần tải lên', 'Upload undone'],
  uploadRedone: ['Áp dụng lại lần tải lên', 'Upload applied again'],
  versionChosen: ['Chọn phiên bản báo cáo', 'Statement version chosen'],
  planVersionChosen: ['Chọn phiên bản kế hoạch', 'Plan version chosen'],
  periodApproved: ['Duyệt và khóa kỳ', 'Period approved and locked'],
  periodUnlocked: ['Mở khóa kỳ', 'Period unlocked'],
} as const satisfies Catalogue;

export const eventFields = {
  mappedCode: ['Mã số trên mẫu', 'Code on the form'],
  ...facts,
  companyName: company.name,
  taxId: company.taxId,
  ticker: company.ticker,
  sector: company.sector,
  companySize: company.size,
  fiscalYearStart: company.fiscalYearStart,
  balanceBasis: settings.balanceBasis,
  daysInYear: settings.daysInYear,
  compareWith: settings.compareWith,
  waccWeights: terms.waccWeights,
  riskFreeRate: capital.riskFreeRate,
  beta: capital.beta,
  marketPremium: capital.marketPremium,
  isArchived: ['Đã lưu trữ', 'Archived'],
  isDeleted: ['Đã xóa', 'Deleted'],
  isUndone: ['Đã hoàn tác', 'Undone'],
  isLocked: ['Đã khóa', 'Locked'],
  unlockReason: ['Lý do', 'Reason'],
  statementKind: ['Báo cáo', 'Statement'],
  statementScope: ['Phạm vi', 'Scope'],
  statementOrigin: ['Nguồn số liệu', 'Origin'],
  versionStoredAt: ['Dùng bản lưu ngày', 'Version in use, stored on'],
} as const satisfies Catalogue;
