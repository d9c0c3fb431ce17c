import type { Catalogue } from '../catalogue';

export const workbook = {
  // The importer knows this sentence, and passes over a sheet that opens with it.
  notImported: ['Candoi không nhập lại trang tính này.', 'Candoi does not import this sheet.'],
  page: ['Trang {page}/{pages}', 'Page {page} of {pages}'],
  code: ['Mã số', 'Code'],
  name: ['Ký hiệu', 'Symbol'],
  formula: ['Công thức', 'Formula'],
  taxCode: ['Mã số thuế: {taxCode}', 'Tax code: {taxCode}'],
  statedUnit: ['Đơn vị tính: {unit}', 'Unit: {unit}'],
  amountsIn: ['Số tiền tính bằng {unit}.', 'Amounts are in {unit}.'],
  dash: [
    'Dấu gạch (–): thiếu số liệu, hoặc mẫu số không dương.',
    'A dash (–): a figure is missing, or a divisor is not above zero.',
  ],
  report: {
    sheet: ['Báo cáo', 'Report'],
    isLive: ['Tự tính lại theo ô nhập', 'Follows the inputs'],
    asOfExport: [
      'Ở trang này, chỉ các bảng ghi “Tự tính lại theo ô nhập” là công thức; nhận xét, biểu đồ, chú thích và các số khác giữ nguyên như lúc xuất. Ở các trang sau, ô chữ xanh nền vàng là ô nhập, còn lại là công thức.',
      'On this sheet only the tables marked “Follows the inputs” are formulas; sentences, charts, footnotes and other figures stay as exported. On the other sheets, blue figures on yellow are inputs, and the rest are formulas.',
    ],
  },
  settings: {
    sheet: ['Thiết lập', 'Settings'],
    title: ['Thiết lập và giả định', 'Settings and assumptions'],
    value: ['Giá trị', 'Value'],
    note: ['Ghi chú', 'Note'],
    ifBlank: ['Để trống thì dùng: {value}.', 'If blank: {value}.'],
    fixed: ['Cố định từ khi xuất báo cáo.', 'Fixed when the report was exported.'],
    inputs: [
      'Ô chữ xanh nền vàng là ô nhập, ở trang này và ở các trang số liệu. Ô trống nghĩa là không có thông tin; số 0 nghĩa là bằng không.',
      'Blue figures on yellow are inputs, here and on the sheets of statements. A blank means unknown; 0 means zero.',
    ],
    totals: [
      'Dòng tổng là số trên báo cáo, không tự cộng lại: khi sửa một dòng chi tiết, hãy sửa cả các dòng tổng của nó. Trang “Kiểm tra” cho biết chỗ còn lệch.',
      'Totals are as filed, and are not added up again: when you change a line, change its totals too. The “Checks” sheet shows any gap.',
    ],
    invalid: ['Giá trị không hợp lệ', 'Not a valid entry'],
    needsNumber: ['Hãy nhập một số, hoặc để trống.', 'Enter a number, or leave the cell blank.'],
    needsSize: ['Hãy nhập một số không âm, hoặc để trống.', 'Enter zero or more, or leave the cell blank.'],
    needsRate: ['Hãy nhập tỷ lệ từ 0% đến dưới 100%.', 'Enter a rate from 0% to under 100%.'],
    needsChoice: ['Hãy chọn một giá trị trong danh sách.', 'Choose from the list.'],
  },
  facts: {
    sheet: ['Thông tin bổ sung', 'Facts'],
    title: ['Thông tin ngoài báo cáo tài chính', 'Facts from outside the statements'],
    note: [
      'Số nhập ở đây được dùng cho riêng kỳ đó, thay cho số trên báo cáo hoặc ở trang “Thiết lập”.',
      'A figure here holds for its own period, in place of that of the statements or of “Settings”.',
    ],
  },
  statements: {
    scopes: { consolidated: ['HỢP NHẤT', 'CONSOLIDATED'], separate: ['RIÊNG', 'SEPARATE'] },
    titled: ['{title} {scope}', '{scope} {title}'],
  },
  derived: {
    sheet: ['Dòng suy ra', 'Derived lines'],
    title: ['Các dòng do Candoi suy ra', 'Lines that Candoi derived'],
    note: [
      'Tệp gốc không có những dòng này; Candoi đã suy ra hoặc ước tính từ các dòng khác. Khi nhập lại, chúng được suy ra lần nữa.',
      'The original files lack these lines, so Candoi derived or estimated them from the others. An import derives them again.',
    ],
  },
  checks: {
    sheet: ['Kiểm tra', 'Checks'],
    title: ['Kiểm tra các dòng tổng', 'Checks of the totals'],
    note: [
      'Dòng tổng trừ đi các dòng chi tiết của nó theo mẫu báo cáo. Chênh lệch có thể do làm tròn, do dòng nằm ngoài mẫu, hoặc do đã sửa một dòng mà chưa sửa dòng tổng.',
      'Each total less the lines that the form adds up to it. A gap may come of rounding, of a line that the form lacks, or of a line changed without its total.',
    ],
    balance: ['Tổng tài sản trừ tổng nguồn vốn', 'Total assets less total liabilities and equity'],
  },
  ratios: {
    sheet: ['Chỉ số', 'Ratios'],
    title: ['Các chỉ số tài chính', 'Financial ratios'],
  },
  horizontal: {
    sheet: ['Phân tích ngang', 'Horizontal'],
    title: ['Phân tích theo chiều ngang', 'Horizontal analysis'],
    change: ['Chênh lệch so với kỳ gốc', 'Change from the base period'],
    growth: ['Tỷ lệ tăng, giảm', 'Change in percent'],
    index: ['So với kỳ đầu tiên', 'Against the first period'],
    origin: ['Số của kỳ đầu tiên', 'The first figure'],
    pair: ['{period} so với {base}', '{period} on {base}'],
  },
  vertical: {
    sheet: ['Phân tích dọc', 'Vertical'],
    title: ['Phân tích theo chiều dọc', 'Vertical analysis'],
    note: [
      'Tỷ trọng tính trên tổng tài sản hoặc doanh thu thuần.',
      'Shares are of total assets, or of net revenue.',
    ],
    change: ['Thay đổi tỷ trọng (điểm %)', 'Change in share (points)'],
  },
  factors: {
    sheet: ['DuPont', 'DuPont'],
    title: ['Phân tích DuPont và ảnh hưởng của các nhân tố', 'DuPont analysis and the effects of factors'],
    note: [
      'Ảnh hưởng so với kỳ gốc tính theo phương pháp thay thế liên hoàn, từ nhân tố trên cùng trở xuống.',
      'Effects are from the base period, by chain substitution from the top factor down.',
    ],
    values: ['Giá trị', 'Value'],
    effects: ['Mức ảnh hưởng', 'Effect'],
    step: ['{subject}: lần thay thế {step}', '{subject}: substitution {step}'],
  },
  capital: {
    sheet: ['WACC', 'WACC'],
    title: ['Chi phí vốn bình quân (WACC)', 'Weighted average cost of capital (WACC)'],
    value: ['Hiệu quả vốn đầu tư', 'Return on capital'],
  },
  plan: {
    sheet: ['So với kế hoạch', 'Against plan'],
    title: ['Thực hiện so với kế hoạch', 'Actual against plan'],
    changePercent: ['% chênh lệch', 'Change in percent'],
    verdict: ['Đánh giá', 'Verdict'],
    scaledChange: ['So với KH điều chỉnh', 'Against scaled plan'],
    progress: ['{period} so với kế hoạch cả năm', '{period} against the whole year’s plan'],
  },
  workings: {
    sheet: ['Tính toán', 'Workings'],
    title: ['Các bước tính trung gian', 'Intermediate steps'],
    note: [
      'Số tiền ở trang này tính bằng đồng, để phép cộng trừ không có sai số. Ô trống là ô không dùng đến, hoặc đã được tính ở trang khác.',
      'Amounts here are in dong, so that sums are exact. A blank cell is not needed, or is worked out on another sheet.',
    ],
    sections: {
      lines: ['Số liệu báo cáo, quy ra đồng', 'The statements’ lines in dong'],
      nil: ['Dòng để trống được coi là bằng 0', 'Blank lines that count as zero'],
      inputs: ['Số liệu và giả định dùng để tính', 'Figures and assumptions as used'],
      terms: ['Các đại lượng trung gian', 'Intermediate terms'],
      steps: ['Thay thế liên hoàn', 'Chain substitution'],
    },
    gap: ['{total} trừ các khoản chi tiết', '{total} less its parts'],
    gapNote: [
      'Nếu bằng 0 thì khoản chi tiết để trống được coi là bằng 0',
      'When this is 0, its blank parts count as zero',
    ],
    nil: ['{line}, nếu để trống', '{line}, if blank'],
    asPart: ['{line}, khi cộng các kỳ', '{line}, when periods are added'],
    isAveraged: ['Dùng số dư bình quân', 'Balances are averaged'],
    indirectCashFlowNeeds: [
      'Tổng kiểm tra: đủ số liệu để suy ra dòng tiền gián tiếp',
      'Control total: the lines that the indirect cash flow needs',
    ],
    directCashFlowNeeds: [
      'Tổng kiểm tra: đủ số liệu để suy ra dòng tiền trực tiếp',
      'Control total: the lines that the direct cash flow needs',
    ],
  },
} as const satisfies Catalogue;
