import type { Catalogue } from '../catalogue';

export const plans = {
  manage: ['Quản lý kế hoạch', 'Manage plans'],
  create: ['Lập kế hoạch', 'Build a plan'],
  ofRecord: ['Chính thức', 'Plan of record'],
  frozen: ['Đã chốt', 'Frozen'],
  name: ['Tên kế hoạch', 'Name of the plan'],
  noActualsTitle: ['Chưa có số thực hiện để so sánh', 'No actual figures to compare yet'],
  noActualsText: [
    'Có thể lập và chốt kế hoạch ngay bây giờ. Mức hoàn thành sẽ hiện ở đây khi có báo cáo của kỳ đầu tiên.',
    'Plans can be built and frozen already. Completion appears here once the first period has statements.',
  ],
  list: {
    intro: [
      'Mỗi năm có một kế hoạch chính thức, dùng để so sánh ở mọi trang. Muốn điều chỉnh kế hoạch đã chốt, hãy sao chép thành bản mới.',
      'Each year has one plan of record, which every page compares with. To revise a frozen plan, copy it.',
    ],
    emptyTitle: ['Chưa có kế hoạch nào', 'No plans yet'],
    emptyText: [
      'Nhập kế hoạch vào bảng, lập từ số thực hiện năm trước, hoặc tải tệp kế hoạch lên.',
      'Type a plan into the grid, start from last year’s figures, or upload a file.',
    ],
    frozenOn: ['chốt ngày {date}', 'frozen on {date}'],
    createdOn: ['lập ngày {date}', 'created on {date}'],
    byQuarter: ['Chia theo quý', 'By quarter'],
    byMonth: ['Chia theo tháng', 'By month'],
    otherStatements: ['Nhập kế hoạch cân đối, dòng tiền', 'Plan a balance sheet or cash flow'],
    view: ['Xem số liệu', 'View figures'],
    edit: ['Sửa số liệu', 'Edit figures'],
    makeOfRecord: ['Chọn làm chính thức', 'Make plan of record'],
    copy: ['Sao chép', 'Copy'],
    copyTitle: ['Sao chép kế hoạch', 'Copy the plan'],
    copyName: ['{name} (điều chỉnh)', '{name} (revised)'],
    rename: ['Đổi tên', 'Rename'],
    renameTitle: ['Đổi tên kế hoạch', 'Rename the plan'],
    freeze: ['Chốt', 'Freeze'],
    freezeTitle: ['Chốt kế hoạch', 'Freeze the plan'],
    freezeQuestion: [
      'Sau khi chốt, không ai có thể sửa số liệu, đổi tên, xóa hay mở lại “{name}”, cũng không hoàn tác được lần tải lên chứa kế hoạch này. Chỉ có thể sao chép thành bản mới.',
      'Once “{name}” is frozen, nobody can edit, rename, delete or reopen it, or undo the upload that holds it. It can only be copied.',
    ],
    delete: ['Xóa', 'Delete'],
    deleteTitle: ['Xóa kế hoạch', 'Delete the plan'],
    deleteQuestion: [
      'Xóa “{name}” ở tất cả các năm, cùng những tệp chỉ chứa kế hoạch này? Thao tác này không hoàn tác được.',
      'Delete “{name}” for all its years, with the files that hold nothing else? This cannot be undone.',
    ],
  },
  threshold: {
    title: ['Ngưỡng cần giải trình', 'When a variance needs a note'],
    varianceThreshold: ['Lệch so với kế hoạch trên', 'Off its plan by more than'],
    varianceFloor: ['Mức trọng yếu, trên doanh thu kế hoạch', 'Materiality, of planned revenue'],
    hint: [
      'Một chỉ tiêu cần giải trình khi chênh lệch vượt ngưỡng và đạt mức trọng yếu.',
      'A line asks for a note when its variance is over the threshold and is material.',
    ],
    save: ['Lưu ngưỡng', 'Save the threshold'],
  },
  grid: {
    title: ['Kế hoạch kết quả kinh doanh', 'Planned income statement'],
    year: ['Năm tài chính', 'Financial year'],
    scope: ['Phạm vi', 'Scope'],
    unit: ['Đơn vị tính', 'Unit'],
    split: ['Chia kỳ', 'Split'],
    splits: {
      year: ['Chỉ cả năm', 'The year alone'],
      quarters: ['Theo quý', 'By quarter'],
      months: ['Theo tháng', 'By month'],
    },
    wholeYear: ['Kế hoạch {year}', 'Plan {year}'],
    actual: ['Thực hiện {period}', 'Actual {period}'],
    percent: ['% tăng, giảm', '% change'],
    allLines: ['Tăng, giảm chung', 'Change on every line'],
    fromLastYear: ['Lập từ số năm trước', 'Start from last year'],
    noLastYear: [
      'Chưa có kết quả kinh doanh đủ 12 tháng của năm {year} để làm số gốc.',
      'There is no twelve-month income statement for {year} to start from.',
    ],
    evenly: ['Chia đều', 'Spread evenly'],
    byPattern: ['Chia theo tỷ trọng năm trước', 'Spread by last year’s pattern'],
    noPattern: [
      'Năm {year} chưa có đủ doanh thu của từng {split, select, months {tháng} other {quý}} nên không chia theo tỷ trọng được.',
      '{year} lacks usable revenue for each {split, select, months {month} other {quarter}}, so there is no pattern to follow.',
    ],
    byRevenue: [
      'Các dòng sau được chia theo tỷ trọng doanh thu, vì năm trước không có số hoặc có kỳ âm: {lines}.',
      'These lines follow the pattern of revenue, because last year lacks them or has a negative period: {lines}.',
    ],
    nothingToSpread: [
      'Hãy nhập số cả năm trước khi chia.',
      'Enter the year’s figures before spreading them.',
    ],
    takeSums: ['Lấy tổng các kỳ làm số cả năm', 'Let the year follow its periods'],
    help: [
      'Chi phí nhập số dương. Số màu xanh được tự cộng; nếu chỉ giao vài chỉ tiêu, hãy nhập thẳng vào dòng tổng. Di chuyển bằng phím mũi tên và Enter, dán được cả vùng từ Excel, Ctrl+Enter để lưu.',
      'Enter costs as positive figures. Blue figures are added up for you; for a plan of a few lines, type straight into the totals. Move with the arrow keys and Enter, paste a block from Excel, and save with Ctrl+Enter.',
    ],
    remarks: {
      notItemised: ['Cộng các dòng đã nhập: {sum}', 'The lines so far give {sum}'],
      linesDiffer: ['Các dòng cộng lại là {sum}', 'Its lines add up to {sum}'],
      partsDiffer: ['Các kỳ cộng lại là {sum}', 'Its periods add up to {sum}'],
      notSpread: ['Chưa chia cho các kỳ', 'Not spread yet'],
      blank: ['Chưa có số', 'Needs a figure'],
    },
    notWhole: ['Lẻ dưới 1 đồng hoặc quá lớn', 'Under one dong, or too large'],
    faults: [
      'Chưa lưu được: còn {count} ô cần sửa, được đánh dấu trong bảng.',
      'Not saved: {count, plural, one {# cell needs} other {# cells need}} mending, as marked in the grid.',
    ],
    dropsPeriods: [
      'Khi lưu, số kế hoạch riêng của các kỳ sau sẽ được thay bằng bảng này: {periods}.',
      'Saving replaces what the plan has for these periods with this grid: {periods}.',
    ],
    dropsLines: [
      'Bảng này không có các dòng sau, nên chúng chỉ còn trong phiên bản cũ sau khi lưu: {lines}.',
      'The grid lacks these lines, so after saving they remain only in the earlier version: {lines}.',
    ],
    isFrozen: [
      'Kế hoạch này đã chốt. Muốn điều chỉnh, hãy sao chép thành bản mới ở trang Quản lý kế hoạch.',
      'This plan is frozen. To revise it, copy it under Manage plans.',
    ],
    save: ['Lưu kế hoạch', 'Save the plan'],
  },
  tab: {
    toDate: ['{statement}: lũy kế {period}', '{statement}, year to date: {period}'],
    toDateGap: [
      'Chưa tính được số lũy kế vì thiếu số thực hiện của: {periods}.',
      'There is no year to date, for lack of actual figures for: {periods}.',
    ],
    scaled: ['Theo doanh thu thực hiện', 'Scaled to actual revenue'],
    scaledPlan: ['KH điều chỉnh', 'Scaled plan'],
    scaledNote: [
      'KH điều chỉnh = kế hoạch × tỷ lệ hoàn thành doanh thu thuần. Chênh lệch của chi phí so với số này là mức tiết kiệm (trong ngoặc) hay vượt chi tương đối.',
      'The scaled plan is the plan × the completion of net revenue. A cost’s difference from it is a relative saving (in brackets) or overspend.',
    ],
    unplanned: [
      'Các báo cáo không có kế hoạch, so với năm trước',
      'Statements without a plan, against the prior year',
    ],
    ratios: ['Tỷ số: kế hoạch và thực hiện', 'Ratios: planned and actual'],
    progress: ['Tiến độ kế hoạch năm {year}', 'Progress on the plan for {year}'],
    progressAndOutlook: ['Tiến độ và ước thực hiện năm {year}', 'Progress and outlook for {year}'],
    yearPlan: ['Kế hoạch năm', 'Year’s plan'],
    ofYearPlan: ['% kế hoạch năm', 'Of the year’s plan'],
    lastYearPace: ['Cùng kỳ, % cả năm trước', 'A year ago, of that year'],
    outlook: ['Ước cả năm', 'Outlook for the year'],
    outlookAmount: ['Ước thực hiện', 'Outlook'],
    outlookNote: [
      'Ước thực hiện = số thực hiện lũy kế + kế hoạch của các kỳ còn lại.',
      'The outlook is the actual figures so far plus the plan for the periods that remain.',
    ],
    notSpread: [
      '“{name}” chưa có số riêng cho {period}, nên chỉ xem được tiến độ so với cả năm. Chia kế hoạch theo {split, select, months {tháng} other {quý}} để có chênh lệch của kỳ và số ước cả năm.',
      '“{name}” has no figures for {period} itself, so only progress on the year shows. Spread it by {split, select, months {month} other {quarter}} for the period’s variances and the outlook.',
    ],
    differsFromParts: [
      'Số cả năm của “{name}” khác tổng các quý hoặc tháng của chính kế hoạch này. Hãy đối chiếu lại trước khi dùng số ước cả năm.',
      'The year of “{name}” differs from the sum of its own quarters or months. Reconcile them before relying on the outlook.',
    ],
    spread: ['Chia kế hoạch cho các kỳ', 'Spread the plan'],
    copyToSpread: ['Sao chép kế hoạch đã chốt để chia', 'Copy the frozen plan to spread it'],
    toExplain: ['Chênh lệch cần giải trình', 'Variances to explain'],
    toExplainRule: [
      'Lệch trên {threshold}% so với kế hoạch và từ {floor}% doanh thu kế hoạch trở lên',
      'More than {threshold}% off plan, and at least {floor}% of planned revenue',
    ],
    variance: [
      'Thực hiện {actual}, {direction, select, above {cao} other {thấp}} hơn kế hoạch {size}.',
      '{actual}, which is {size} {direction, select, above {above} other {below}} plan.',
    ],
    explain: ['Viết giải trình', 'Write a note'],
    unexplained: ['Chưa giải trình', 'No note yet'],
  },
} as const satisfies Catalogue;

export const errors = {
  planFrozen: [
    'Kế hoạch “{name}” đã chốt nên không thay đổi được. Hãy sao chép kế hoạch này, hoặc lưu số liệu mới dưới một tên khác.',
    'The plan “{name}” is frozen and cannot change. Copy it, or store the new figures under another name.',
  ],
  planEmpty: ['Kế hoạch chưa có số liệu nào.', 'The plan has no figures yet.'],
  planDoesNotAdd: [
    'Kế hoạch chưa cộng khớp theo dòng hoặc theo kỳ.',
    'The plan does not add up, down its lines or across its periods.',
  ],
} as const satisfies Catalogue;

export const invalid = {
  planNameTaken: ['Tên này đã dùng cho một kế hoạch khác.', 'Another plan has this name.'],
} as const satisfies Catalogue;

export const events = {
  planSaved: ['Lưu số liệu kế hoạch', 'Plan saved'],
  planCopied: ['Sao chép kế hoạch', 'Plan copied'],
  planRenamed: ['Đổi tên kế hoạch', 'Plan renamed'],
  planFrozen: ['Chốt kế hoạch', 'Plan frozen'],
  planDeleted: ['Xóa kế hoạch', 'Plan deleted'],
  planOfRecordChosen: ['Chọn kế hoạch chính thức', 'Plan of record chosen'],
} as const satisfies Catalogue;

export const eventFields = {
  planName: ['Kế hoạch', 'Plan'],
  planPeriods: ['Kỳ kế hoạch', 'Planned periods'],
  varianceThreshold: ['Ngưỡng giải trình (%)', 'Variance threshold (%)'],
  varianceFloor: ['Mức trọng yếu (% doanh thu)', 'Materiality (% of revenue)'],
} as const satisfies Catalogue;
