import type { Catalogue } from '../catalogue';

export const portfolio = {
  importMany: ['Nhập hàng loạt', 'Bulk import'],
  search: ['Tìm theo tên, mã số thuế, mã CK', 'Search by name, tax id or ticker'],
  columns: {
    name: ['Doanh nghiệp', 'Company'],
    ticker: ['Mã chứng khoán', 'Ticker'],
    exposure: ['Dư nợ', 'Exposure'],
    period: ['Kỳ gần nhất', 'Latest period'],
    figuresOf: ['Kỳ của số liệu', 'Period of the figures'],
    grade: ['Hạng', 'Grade'],
    gradeBy: {
      altman: ['Hạng Altman tương đương', 'Altman’s equivalent grade'],
      scorecard: ['Hạng theo bảng điểm', 'Scorecard grade'],
    },
    previousGrade: ['Hạng năm trước', 'Grade a year before'],
    change: ['Thay đổi hạng', 'Change of grade'],
    covenant: ['Cam kết', 'Covenants'],
    overdue: ['Báo cáo quá hạn', 'Overdue statements'],
    attention: ['Cảnh báo', 'Warnings'],
  },
  statuses: {
    breached: ['Vi phạm', 'Breached'],
    untestable: ['Không kiểm tra được', 'Cannot be tested'],
    near: ['Sát ngưỡng', 'Near the limit'],
    waived: ['Đã miễn trừ', 'Waived'],
    met: ['Tuân thủ', 'Met'],
    none: ['Không có', 'None'],
  },
  reasons: {
    breached: ['Vi phạm cam kết', 'Covenant breached'],
    overdue: ['Báo cáo quá hạn', 'Statements overdue'],
    untestable: ['Cam kết không kiểm tra được', 'A covenant cannot be tested'],
    near: ['Cam kết sát ngưỡng', 'A covenant is near its limit'],
    downgraded: ['Tụt hạng', 'Downgraded'],
    notAnalysed: ['Không phân tích được hồ sơ', 'The dossier could not be analysed'],
  },
  overdueSince: ['Chưa nộp báo cáo {period}, hạn {date}', 'Statements for {period} were due on {date}'],
  downgradedFrom: ['Tụt hạng từ {from} xuống {to}', 'Downgraded from {from} to {to}'],
  steps: {
    up: ['Lên hạng', 'Upgraded'],
    down: ['Tụt hạng', 'Downgraded'],
    from: ['từ {from}', 'from {from}'],
    level: ['không đổi', 'unchanged'],
  },
  partialGrade: [
    'Bảng điểm thiếu chỉ tiêu, nên điểm được quy đổi từ các chỉ tiêu còn lại.',
    'The scorecard lacks a ratio, so the score is scaled up from the others.',
  ],
  basis: {
    altman: [
      'Hạng là mức tương đương của điểm Altman cho thị trường mới nổi, tính trên năm tài chính gần nhất. Hạng chỉ dùng để sàng lọc, không phải xếp hạng tín nhiệm hay xác suất vỡ nợ.',
      'A grade is the equivalent of Altman’s emerging-market score for the latest full year. It is a screen, not a credit rating or a probability of default.',
    ],
    scorecard: [
      'Hạng theo bảng điểm của không gian làm việc, tính trên năm tài chính gần nhất. Hạng chỉ dùng để sàng lọc, không phải xác suất vỡ nợ.',
      'A grade comes from the workspace’s scorecards, for the latest full year. It is a screen, not a probability of default.',
    ],
  },
  figuresNote: [
    'Số liệu là của năm tài chính gần nhất có kết quả kinh doanh. Dấu ≈ là số ước tính; dấu – là không tính được.',
    'Figures are those of the latest full year with results. ≈ marks an estimate, and – what cannot be computed.',
  ],
  figuresOf: ['số liệu {period}', 'figures of {period}'],
  lead: {
    all: [
      'Đang theo dõi {count, number} doanh nghiệp',
      'You follow {count, plural, one {# company} other {# companies}}',
    ],
    filtered: [
      'Có {count, number} doanh nghiệp khớp',
      '{count, plural, one {# company matches} other {# companies match}}',
    ],
    exposed: ['{companies}, dư nợ {amount}.', '{companies}, with an exposure of {amount}.'],
    attention: [
      '{count, number} doanh nghiệp cần chú ý.',
      '{count, plural, one {# needs} other {# need}} attention.',
    ],
    attentionExposed: [
      '{count, number} doanh nghiệp cần chú ý, với dư nợ {amount}.',
      '{count, plural, one {# needs} other {# need}} attention, with {amount} outstanding.',
    ],
    breached: [
      '{count, number} đang vi phạm cam kết.',
      '{count, plural, one {# is} other {# are}} in breach of a covenant.',
    ],
    overdue: [
      '{count, number} quá hạn nộp báo cáo.',
      '{count, plural, one {# is} other {# are}} late with statements.',
    ],
  },
  attention: {
    title: ['Cần chú ý', 'Needs attention'],
    none: [
      'Không có vi phạm cam kết, báo cáo quá hạn, tụt hạng hay dấu hiệu xấu nào.',
      'No breach, overdue statement, downgrade or grave finding.',
    ],
    noneYet: [
      'Chưa thấy gì trong các hồ sơ đã cập nhật.',
      'Nothing so far in the dossiers that are up to date.',
    ],
    all: ['Xem cả {count, number}', 'See all {count, number}'],
  },
  totals: {
    sectors: ['Theo ngành', 'By sector'],
    grades: {
      altman: ['Theo hạng Altman tương đương', 'By Altman’s equivalent grade'],
      scorecard: ['Theo hạng của bảng điểm', 'By scorecard grade'],
    },
    sector: ['Ngành', 'Sector'],
    count: ['Số DN', 'Number'],
    all: ['Tổng', 'Total'],
  },
  noSector: ['Chưa có ngành', 'No sector'],
  noGrade: ['Chưa có hạng', 'No grade'],
  gradeIs: ['Hạng {grade}', 'Grade {grade}'],
  pending: ['Đang cập nhật', 'Updating'],
  progress: [
    'Đang cập nhật số liệu: đã xong {done, number} trong {total, number} doanh nghiệp.',
    'Updating the figures: {done, number} of {total, number} companies are done.',
  ],
  pendingText: [
    'Số còn lại chưa hiện số liệu và hạng, nên chưa được tính khi sắp xếp, lọc hay cảnh báo theo các mục đó.',
    'The rest show no figures or grade yet, so sorting, filters and warnings by those leave them out.',
  ],
  unreachable: [
    'Ngoài danh sách này còn {count, number} khoản vay, dư nợ {amount}, của khách hàng mà bạn không còn mở được hồ sơ.',
    'Not in this list: {count, plural, one {# loan} other {# loans}} with {amount} outstanding, to borrowers whose dossier you can no longer open.',
  ],
  unreachableBreaches: [
    'Còn {count, number} vi phạm cam kết chưa xử lý ở các khoản vay mà bạn không còn mở được hồ sơ.',
    '{count, plural, one {# covenant breach is} other {# covenant breaches are}} still open on loans whose dossier you can no longer open.',
  ],
  openLoans: ['Xem các khoản vay', 'See the loans'],
  archivedExposure: [
    'Các doanh nghiệp đã lưu trữ còn dư nợ {amount}, chưa tính trong danh sách này.',
    'Archived companies still owe {amount}, which this list does not count.',
  ],
  namesUnknown: [
    'Liên kết này dùng một chỉ tiêu không còn nữa, nên cột, thứ tự hoặc bộ lọc theo chỉ tiêu đó đã bị bỏ.',
    'This link names a metric that no longer exists, so its column, order or filter was dropped.',
  ],
  range: {
    between: ['{metric} từ {min} đến {max}', '{metric} from {min} to {max}'],
    atLeast: ['{metric} từ {min} trở lên', '{metric} at least {min}'],
    atMost: ['{metric} từ {max} trở xuống', '{metric} at most {max}'],
  },
  filteredBy: ['Lọc theo: {filters}', 'Filtered by: {filters}'],
  activeFilters: ['Bộ lọc đang dùng', 'Filters in use'],
  removeFilter: ['Bỏ lọc: {filter}', 'Remove the filter: {filter}'],
  clearFilters: ['Bỏ hết bộ lọc', 'Clear all filters'],
  noMatchText: ['Hãy nới hoặc bỏ bớt bộ lọc.', 'Widen a filter, or take one off.'],
  sort: ['Sắp xếp', 'Sort'],
  sortBy: ['Sắp xếp theo {column}', 'Sort by {column}'],
  order: ['Thứ tự', 'Order'],
  orders: { asc: ['Tăng dần', 'Ascending'], desc: ['Giảm dần', 'Descending'] },
  exportAll: ['Xuất cả danh sách', 'Export the whole list'],
} as const satisfies Catalogue;

/** Goes to the browser. */
export const portfolioControls = {
  filter: ['Bộ lọc', 'Filters'],
  apply: ['Áp dụng', 'Apply'],
  any: ['Tất cả', 'Any'],
  sector: portfolio.totals.sector,
  grade: portfolio.columns.grade,
  covenant: portfolio.columns.covenant,
  flags: {
    attention: ['Cần chú ý', 'Needs attention'],
    exposed: ['Có dư nợ', 'Has exposure'],
    overdue: ['Báo cáo quá hạn', 'Statements overdue'],
  },
  range: ['Theo khoảng giá trị của chỉ tiêu', 'By the range of a metric'],
  rangeHint: [
    'Muốn lọc theo chỉ tiêu khác, hãy thêm nó vào danh sách bằng nút “Chọn chỉ tiêu”.',
    'To filter by another metric, add it to the list with “Choose metrics”.',
  ],
  noRange: ['Không lọc', 'None'],
  min: ['Từ ({unit})', 'From ({unit})'],
  max: ['Đến ({unit})', 'To ({unit})'],
  noBound: ['Hãy nhập ít nhất một đầu của khoảng.', 'Give at least one end of the range.'],
  crossed: ['Số này phải không nhỏ hơn số ở ô “Từ”.', 'This must not be less than “From”.'],
  views: {
    title: ['Chế độ xem đã lưu', 'Saved views'],
    open: ['Lưu chế độ xem', 'Save the view'],
    help: [
      'Lưu bộ lọc, thứ tự và các chỉ tiêu đang xem, cho riêng bạn. Muốn gửi đồng nghiệp, hãy chép địa chỉ trang.',
      'Keeps these filters, order and metrics for you alone. To give them to a colleague, copy the page’s address.',
    ],
    name: ['Tên chế độ xem', 'Name of the view'],
    remove: ['Xóa chế độ xem này', 'Delete this view'],
    removeAnswer: ['Xóa chế độ xem', 'Delete the view'],
    removeQuestion: ['Xóa chế độ xem “{name}”?', 'Delete the view “{name}”?'],
  },
} as const satisfies Catalogue;

export const errors = {
  portfolioViewsFull: [
    'Mỗi người lưu được tối đa {most} chế độ xem. Hãy xóa bớt chế độ xem không còn dùng.',
    'A member keeps at most {most} views. Delete one that is no longer used.',
  ],
  portfolioPending: [
    'Số liệu của {count, number} doanh nghiệp đang được cập nhật. Hãy xuất lại khi danh sách đã cập nhật xong.',
    'The figures of {count, plural, one {# company} other {# companies}} are being updated. Export again once the list is ready.',
  ],
} as const satisfies Catalogue;

export const invalid = {
  portfolioViewNameTaken: ['Bạn đã có chế độ xem mang tên này.', 'You have a view of this name already.'],
} as const satisfies Catalogue;

export const events = {
  portfolioViewSaved: ['Lưu chế độ xem danh sách doanh nghiệp', 'Saved a view of the company list'],
  portfolioViewDeleted: ['Xóa chế độ xem danh sách doanh nghiệp', 'Deleted a view of the company list'],
  portfolioExported: ['Xuất danh sách doanh nghiệp', 'Exported the company list'],
} as const satisfies Catalogue;

export const eventFields = {
  portfolioCompanies: ['Số doanh nghiệp', 'Number of companies'],
  portfolioQuery: ['Bộ lọc và thứ tự', 'Filters and order'],
} as const satisfies Catalogue;
