import type { AdverseFinding } from '../../core/analysis/findings';
import type { Sector, Size } from '../../core/company';
import type { Catalogue, Text } from '../catalogue';

export const sectors = {
  manufacturing: ['Sản xuất', 'Manufacturing'],
  trade: ['Thương mại', 'Trade'],
  services: ['Dịch vụ', 'Services'],
  construction: ['Xây dựng', 'Construction'],
  realEstate: ['Bất động sản', 'Real estate'],
  agriculture: ['Nông, lâm, thủy sản', 'Farming, forestry and fishing'],
  energy: ['Năng lượng và khai khoáng', 'Energy and mining'],
  transport: ['Vận tải và kho bãi', 'Transport and storage'],
  technology: ['Công nghệ và viễn thông', 'Technology and telecoms'],
  other: ['Ngành khác', 'Other'],
} as const satisfies Record<Sector, Text>;

export const sizes = {
  micro: ['Siêu nhỏ', 'Micro'],
  small: ['Nhỏ', 'Small'],
  medium: ['Vừa', 'Medium'],
  large: ['Lớn', 'Large'],
} as const satisfies Record<Size, Text>;

export const companies = {
  title: ['Doanh nghiệp', 'Companies'],
  company: ['Doanh nghiệp', 'Company'],
  add: ['Thêm doanh nghiệp', 'Add a company'],
  addHelp: [
    'Chỉ cần tên là đủ. Bước tiếp theo là tải báo cáo lên.',
    'A name is enough. The next step is to upload its statements.',
  ],
  create: ['Tạo hồ sơ', 'Create the dossier'],
  addDemo: ['Thêm công ty mẫu', 'Add a demo company'],
  demoBadge: ['Số liệu hư cấu', 'Fictional figures'],
  archived: ['Đã lưu trữ', 'Archived'],
  archivedTitle: ['Doanh nghiệp đã lưu trữ', 'Archived companies'],
  showArchived: ['Đã lưu trữ ({count})', 'Archived ({count})'],
  backToActive: ['Về danh sách đang theo dõi', 'Back to active companies'],
  emptyTitle: ['Bắt đầu với doanh nghiệp đầu tiên', 'Start with your first company'],
  emptyText: [
    'Tạo hồ sơ rồi tải lên bảng cân đối kế toán và báo cáo kết quả kinh doanh. Muốn xem trước, hãy thêm một công ty mẫu với số liệu hư cấu.',
    'Create a dossier, then upload its balance sheet and income statement. To look around first, add a demo company with fictional figures.',
  ],
  noMatchTitle: ['Không có doanh nghiệp nào khớp', 'No company matches'],
  noMatchText: [
    'Hãy thử một phần của tên, có dấu hay không dấu đều được.',
    'Try part of the name, with or without accents.',
  ],
  noStatements: ['Chưa có báo cáo', 'No statements yet'],
  pages: ['Các trang', 'Pages'],
  pageOf: ['Trang {page}/{pageCount}', 'Page {page} of {pageCount}'],
  previous: ['Trang trước', 'Previous'],
  next: ['Trang sau', 'Next'],
  warnings: ['Cảnh báo', 'Warnings'],
  noWarnings: ['Không có', 'None'],
  warningNames: {
    negativeEquity: ['Vốn chủ sở hữu âm', 'Negative equity'],
    netLoss: ['Lỗ', 'Loss'],
    financialBalanceBroken: ['Vốn lưu động ròng âm', 'Negative working capital'],
    financialBalanceWorsening: ['Vốn lưu động ròng xấu đi', 'Working capital worsening'],
    interestNotCovered: ['Không đủ trả lãi vay', 'Interest not covered'],
    coreProfitBelowInterest: ['Lãi kinh doanh dưới lãi vay', 'Core profit below interest'],
    leverageHurts: ['Nợ làm giảm ROE', 'Debt lowers ROE'],
    profitWithoutCash: ['Có lãi nhưng âm dòng tiền', 'Profit without cash'],
    principalNotCovered: ['Không đủ trả nợ đến hạn', 'Maturing debt not covered'],
    failedChecks: ['Số cộng không khớp', 'Totals do not add up'],
  } satisfies Record<AdverseFinding | 'failedChecks', Text>,
} as const satisfies Catalogue;

export const company = {
  details: ['Thông tin doanh nghiệp', 'Company details'],
  name: ['Tên doanh nghiệp', 'Company name'],
  taxId: ['Mã số thuế', 'Tax id'],
  taxIdIs: ['MST {taxId}', 'Tax id {taxId}'],
  ticker: ['Mã chứng khoán', 'Ticker'],
  sector: ['Ngành', 'Sector'],
  size: ['Quy mô', 'Size'],
  fiscalYearStart: ['Năm tài chính bắt đầu từ', 'Financial year starts in'],
  fiscalYearHint: ['Áp dụng cho các tệp tải lên sau này.', 'It applies to files uploaded from now on.'],
  month: ['Tháng {month}', 'Month {month}'],
  saveDetails: ['Lưu thông tin', 'Save details'],
  upload: ['Tải báo cáo lên', 'Upload statements'],
  emptyTitle: ['Chưa có số liệu thực hiện', 'No actual figures yet'],
  emptyText: [
    'Hãy tải lên bảng cân đối kế toán và báo cáo kết quả kinh doanh. Có từ hai năm trở lên thì xem được cả tăng trưởng và dòng tiền. Kế hoạch đã lưu sẽ được so sánh khi có số thực hiện.',
    'Upload a balance sheet and an income statement. With two years or more you also get growth and cash flow. A stored plan is compared once there are actual figures.',
  ],
} as const satisfies Catalogue;

export const files = {
  by: ['Người tải lên: {name}', 'Uploaded by {name}'],
  typedBy: ['Người nhập tay: {name}', 'Typed by {name}'],
  superseded: ['Đang dùng bản khác', 'Another version is in use'],
  undo: ['Hoàn tác', 'Undo'],
  redo: ['Áp dụng lại', 'Apply again'],
  undone: [
    'Lần tải này đã được hoàn tác: số liệu của nó không còn được dùng, và các bản trước đó có hiệu lực trở lại.',
    'This upload was undone: its figures no longer count, and the versions before it do again.',
  ],
  answers: [
    'Tệp được đọc với {count} câu trả lời hoặc chỉnh sửa của người tải.',
    'The files were read with {count, plural, one {# answer or correction} other {# answers or corrections}} from the uploader.',
  ],
  emptyTitle: ['Chưa có tệp nào', 'No files yet'],
  emptyText: [
    'Mỗi tệp bạn tải lên được giữ nguyên bản tại đây, kèm người tải và thời điểm tải.',
    'Each file that you upload is kept here as it was, with who uploaded it and when.',
  ],
} as const satisfies Catalogue;

export const settings = {
  analysis: ['Thiết lập phân tích', 'Analysis settings'],
  balanceBasis: ['Cơ sở số dư', 'Balance basis'],
  daysInYear: ['Số ngày trong năm', 'Days in the year'],
  compareWith: ['Kỳ gốc của quý và tháng', 'Base of quarters and months'],
  hints: {
    balanceBasis: ['Dùng khi tính vòng quay, ROA và ROE.', 'For turnovers, ROA and ROE.'],
    daysInYear: ['Dùng khi đổi vòng quay ra số ngày.', 'For turning turnovers into days.'],
    compareWith: [
      'So với cùng kỳ sẽ loại được yếu tố mùa vụ.',
      'The same period last year leaves out the season.',
    ],
    taxRate: ['Chỉ dùng để tính lá chắn thuế của lãi vay.', 'Only for the tax shield on interest.'],
    vatRate: [
      'Cộng vào doanh thu và mua hàng khi tính vòng quay công nợ.',
      'Added to sales and purchases when they are set against trade balances.',
    ],
  },
  save: ['Lưu thiết lập', 'Save settings'],
  facts: ['Thông tin bổ sung theo kỳ', 'Facts of a period'],
  factsHelp: [
    'Những số không có trên báo cáo. Ô để trống nghĩa là chưa biết, không phải bằng 0.',
    'Figures that the statements do not hold. A blank means unknown, not zero.',
  ],
  rareFacts: ['Các thông tin khác', 'Other facts'],
  periodRates: ['Thuế suất và chi phí vốn riêng cho kỳ này', 'Rates for this period alone'],
  saveFacts: ['Lưu thông tin bổ sung', 'Save facts'],
  noPeriods: [
    'Hãy tải báo cáo lên trước; mỗi thông tin gắn với một kỳ báo cáo.',
    'Upload statements first; each fact belongs to one of their periods.',
  ],
  factHints: {
    sharePrice: ['Giá một cổ phiếu vào cuối kỳ.', 'Of one share, at the end of the period.'],
    dividends: ['Tổng cổ tức của kỳ.', 'The period’s total.'],
    depreciation: ['Thay cho số trên báo cáo lưu chuyển tiền tệ.', 'Takes the place of the cash-flow line.'],
    interestExpense: [
      'Thay cho số trên báo cáo kết quả kinh doanh.',
      'Takes the place of the income-statement line.',
    ],
    principalDue: [
      'Phần đã nằm trong vay ngắn hạn đầu kỳ.',
      'It was part of the opening short-term borrowings.',
    ],
    preferredEquity: [
      'Số cuối kỳ, đã nằm trong vốn chủ sở hữu.',
      'The closing balance, which is part of equity.',
    ],
    fixedCosts: ['Không gồm lãi vay.', 'Without interest.'],
    creditSales: ['Gồm thuế GTGT.', 'Including VAT.'],
    purchases: ['Gồm thuế GTGT.', 'Including VAT.'],
    inventoryProvision: ['Số cuối kỳ, ghi số dương.', 'The closing balance, as a positive number.'],
    disposalGain: ['Lỗ thì ghi số âm.', 'Negative for a loss.'],
    exchangeDifference: [
      'Phần ghi thẳng vào vốn chủ sở hữu; có thể âm.',
      'The part taken straight to equity; it may be negative.',
    ],
    rawMaterials: ['Số cuối kỳ.', 'The closing balance.'],
    intermediateCosts: ['Vật tư và dịch vụ mua ngoài.', 'Materials and services bought in.'],
  },
  archiving: ['Lưu trữ hồ sơ', 'Archiving'],
  archivingHelp: [
    'Hồ sơ lưu trữ được ẩn khỏi danh sách. Số liệu vẫn còn nguyên và có thể khôi phục bất cứ lúc nào.',
    'An archived dossier leaves the list. Its figures stay, and it can be restored at any time.',
  ],
  archive: ['Lưu trữ', 'Archive'],
  restore: ['Khôi phục', 'Restore'],
} as const satisfies Catalogue;
