import type { FormFamily, TemplateForm } from '../../core/statements/forms';
import type { PeriodSpan } from '../../core/statements/periods';
import type { Catalogue, Text } from '../catalogue';

export const forms = {
  families: {
    tt200: ['Thông tư 200', 'Circular 200'],
    tt99: ['Thông tư 99', 'Circular 99'],
    tt133: ['Thông tư 133', 'Circular 133'],
    qd15: ['Quyết định 15', 'Decision 15'],
  } satisfies Record<FormFamily, Text>,
  parts: {
    balance: ['Bảng cân đối kế toán', 'Balance sheet'],
    balance_a: ['Tình hình tài chính (B01a)', 'Balance sheet (B01a)'],
    balance_b: ['Tình hình tài chính (B01b)', 'Balance sheet (B01b)'],
    income: ['Kết quả kinh doanh', 'Income statement'],
    cashflow_indirect: ['Lưu chuyển tiền tệ gián tiếp', 'Cash flow, indirect'],
    cashflow_direct: ['Lưu chuyển tiền tệ trực tiếp', 'Cash flow, direct'],
  },
  sets: {
    tt200: ['Thông tư 200/2014', 'Circular 200/2014'],
    tt99: ['Thông tư 99/2025 (từ 2026)', 'Circular 99/2025 (from 2026)'],
    tt133a: ['Thông tư 133/2016, mẫu B01a', 'Circular 133/2016, form B01a'],
    tt133b: ['Thông tư 133/2016, mẫu B01b', 'Circular 133/2016, form B01b'],
    qd15: ['Quyết định 15/2006 (đến 2014)', 'Decision 15/2006 (to 2014)'],
  } satisfies Record<TemplateForm, Text>,
} as const satisfies Catalogue;

export const periodPicker = {
  part: ['phần của năm', 'part of the year'],
  year: ['năm', 'year'],
  spans: {
    year: ['Cả năm', 'Whole year'],
    half: ['{n, select, 1 {6 tháng đầu} other {6 tháng cuối}}', '{n, select, 1 {First} other {Second}} half'],
    quarter: ['Quý {n}', 'Quarter {n}'],
    month: ['Tháng {n}', 'Month {n}'],
    ytd: ['{n} tháng đầu', 'First {n} months'],
    ttm: ['12 tháng đến tháng {n}', '12 months to month {n}'],
  } satisfies Record<PeriodSpan, Text>,
} as const satisfies Catalogue;

export const review = {
  questions: [
    'Cần bạn trả lời {count} câu hỏi',
    '{count, plural, one {One question} other {# questions}} for you',
  ],
  questionsHelp: [
    'Tệp không nói rõ những điều này, và Candoi không đoán.',
    'The files leave this open, and Candoi does not guess.',
  ],
  title: ['Đối chiếu với tệp gốc', 'Check against the file'],
  help: [
    'Bấm vào một số để thấy ô gốc của nó và sửa nếu cần. Các phép kiểm tra được tính lại ngay.',
    'Click a figure to see its cell, and correct it if need be. The checks follow at once.',
  ],
  table: ['Bảng (có {count})', 'Table (of {count})'],
  form: ['Mẫu biểu', 'Form'],
  unit: ['Đơn vị của số liệu', 'Unit of the figures'],
  numbers: ['Cách viết số', 'Number style'],
  columns: ['Các cột đang xem (có {count})', 'Columns shown (of {count})'],
  source: ['Tệp gốc', 'The file'],
  understood: ['Candoi đã hiểu', 'What Candoi understood'],
  lineAndDong: ['Mã số và chỉ tiêu (đồng)', 'Code and line (dong)'],
  inspector: ['Số đang chọn', 'The selected figure'],
  figureIn: ['Số trong ô {cell}', 'Figure in {cell}'],
  figureHint: ['Theo đơn vị và dấu của tệp.', 'In the file’s unit and signs.'],
  line: ['Dòng này là chỉ tiêu', 'This row is the line'],
  sign: ['Dấu của dòng', 'The row’s sign'],
  period: ['Kỳ khác', 'Another period'],
  columnPeriod: ['Kỳ của cột', 'The column’s period'],
  scenario: ['Cột này là', 'The column is'],
  expenses: ['Chi phí trong cột', 'Its expenses are'],
  partsGive: ['Các dòng chi tiết cộng lại là {amount} đồng.', 'Its lines add up to {amount} dong.'],
  failedCount: ['{count} chỗ không khớp', '{count, plural, one {# gap} other {# gaps}}'],
  doesNotAddUp: ['Không khớp', 'Does not add up'],
  remembered: ['theo lần sửa trước', 'as corrected before'],
  unmapped: ['ngoài mẫu biểu', 'not on the form'],
  derived: ['suy ra', 'derived'],
  derivedHelp: ['Số này được suy ra từ các dòng khác.', 'This figure is derived from other lines.'],
  noFigure: ['Ô này không có số.', 'There is no figure here.'],
  leftOut: ['Bỏ qua', 'Left out'],
  cutShort: [
    'Bảng quá lớn nên ở đây chỉ hiện phần đầu. Toàn bộ bảng vẫn được đọc và kiểm tra.',
    'The table is too large to show whole. All of it is read and checked.',
  ],
  startOver: ['Bỏ {count} chỉnh sửa', 'Undo {count, plural, one {# correction} other {# corrections}}'],
  differences: ['Chỉ tiêu khác nhau (đồng)', 'Lines that differ (dong)'],
  answers: {
    none: ['Không thuộc mẫu biểu', 'No line of the form'],
    skip: ['Bỏ qua', 'Leave out'],
    actual: ['Số thực hiện', 'Actual'],
    plan: ['Kế hoạch', 'Plan'],
    keep: ['Giữ nguyên', 'As printed'],
    flip: ['Đổi dấu', 'Reversed'],
    positive: ['Ghi số dương', 'Positive'],
    negative: ['Ghi số âm', 'Negative'],
    vi: ['1.234,5', '1.234,5'],
    en: ['1,234.5', '1,234.5'],
    earlier: ['Bản thứ nhất', 'The first'],
    later: ['Bản thứ hai', 'The second'],
  },
} as const satisfies Catalogue;

export const entry = {
  title: ['Nhập tay vào mẫu biểu', 'Type into a form'],
  correcting: ['Sửa báo cáo đã lưu', 'Correct a stored statement'],
  help: [
    'Dòng cộng để trống sẽ tự tính, coi các dòng trống là 0. Chi phí ghi số dương; dự phòng giảm giá, hao mòn và tiền chi ra ghi số âm.',
    'A subtotal left blank adds itself up, with blank lines as nil. Type expenses as positive; allowances, accumulated depreciation and cash paid out as negative.',
  ],
  keys: [
    'Enter hoặc phím mũi tên để chuyển ô, Ctrl+Enter để kiểm tra. Có thể dán cả cột số từ Excel; muốn dán cả bảng kèm tên chỉ tiêu, hãy dùng trang Tải báo cáo lên.',
    'Enter and the arrow keys move between cells, and Ctrl+Enter checks. Columns of figures can be pasted from Excel; paste a whole table with its labels on the upload page.',
  ],
  statement: ['Báo cáo đang nhập', 'Statement being typed'],
  column: ['Cột {number}', 'Column {number}'],
  carried: [
    'Các dòng ngoài mẫu biểu được giữ nguyên số cũ: {labels}.',
    'Lines outside the form keep their stored figures: {labels}.',
  ],
  addPeriod: ['Thêm kỳ', 'Add a period'],
  check: ['Kiểm tra trước khi lưu', 'Check before saving'],
  linesGive: ['Các dòng cộng lại: {amount}', 'Its lines give {amount}'],
  unbalanced: [
    'Kỳ {period}: tổng tài sản và tổng nguồn vốn đang lệch {amount}.',
    '{period}: total assets and total liabilities and equity differ by {amount}.',
  ],
  invalidCells: [
    'Trong “{statement}” có ô chưa phải là số. Hãy sửa các ô màu đỏ.',
    'Some cells of “{statement}” are not numbers. Correct the ones in red.',
  ],
  samePeriod: [
    'Có hai cột cùng một kỳ. Hãy chọn kỳ khác cho một cột.',
    'Two columns have the same period. Change one of them.',
  ],
  nothingTyped: ['Chưa có số nào được nhập.', 'No figure has been typed yet.'],
} as const satisfies Catalogue;

export const versions = {
  title: ['Các phiên bản', 'Versions'],
  help: [
    'Mỗi phạm vi và nguồn số liệu có một bản đang dùng. Bản cũ luôn được giữ lại.',
    'Each scope and origin has one version in use. Older ones are always kept.',
  ],
  open: ['Phiên bản và sửa số của {period}', 'Versions and corrections for {period}'],
  number: ['Bản {number}', 'Version {number}'],
  current: ['Đang dùng', 'In use'],
  choose: ['Dùng bản này', 'Use this version'],
  correct: ['Sửa số', 'Correct figures'],
  figures: ['Số liệu của từng bản', 'The figures of each version'],
  differs: ['Khác nhau giữa các bản', 'The versions differ'],
} as const satisfies Catalogue;
