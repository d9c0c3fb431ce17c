import type { Catalogue } from '../catalogue';

export const upload = {
  help: [
    'Một tệp chứa nhiều báo cáo, hoặc mỗi báo cáo một tệp.',
    'One file with several statements, or a file for each.',
  ],
  planHelp: [
    'Vài dòng như doanh thu và lợi nhuận là đủ. Cột “KH 2026” có thể nằm cạnh cột “TH 2025”.',
    'A few lines, such as revenue and profit, are enough. A “Plan 2026” column may stand beside “Actual 2025”.',
  ],
  drop: ['Kéo tệp vào đây hoặc bấm để chọn', 'Drop files here, or click to choose'],
  dropHint: [
    'Excel (.xlsx) hoặc CSV, mỗi tệp tối đa {megabytes} MB',
    'Excel (.xlsx) or CSV, up to {megabytes} MB each',
  ],
  remove: ['Bỏ tệp {name}', 'Remove {name}'],
  template: ['Tải tệp mẫu Excel', 'Download the Excel template'],
  templateName: ['Mẫu báo cáo tài chính.xlsx', 'Statement template.xlsx'],
  fileTooLarge: ['Tệp “{name}” lớn hơn {megabytes} MB.', '“{name}” is larger than {megabytes} MB.'],
  uploadTooLarge: [
    'Tổng dung lượng vượt {megabytes} MB. Hãy chia thành nhiều lần tải.',
    'Together the files exceed {megabytes} MB. Upload them in several goes.',
  ],
  options: {
    scenario: ['Loại số liệu', 'Kind of figures'],
    unit: ['Đơn vị tính', 'Unit'],
    period: ['Kỳ báo cáo', 'Period'],
    scope: ['Phạm vi', 'Scope'],
    origin: ['Nguồn số liệu', 'Origin'],
    planName: ['Tên kế hoạch', 'Name of the plan'],
  },
  scenarios: { actual: ['Thực hiện', 'Actual'], plan: ['Kế hoạch', 'Plan'] },
  fromFile: ['Theo tệp', 'As the file says'],
  planNameFor: ['Kế hoạch {years}', 'Plan {years}'],
  planNameHint: [
    'Dùng tên đã có sẽ thay số của các kỳ trùng trong kế hoạch đó.',
    'An existing name replaces that plan’s figures for the same periods.',
  ],
  reading: ['Đang đọc và kiểm tra tệp…', 'Reading and checking the files…'],
  nothingStored: ['Chưa có gì được lưu.', 'Nothing was stored.'],
  chooseOption: [
    'Hãy chọn ở ô “{option}”. Chưa có gì được lưu.',
    'Choose it under “{option}”. Nothing was stored.',
  ],
  emptyTitle: ['Bạn sẽ xem lại trước khi lưu', 'You will review before anything is stored'],
  emptyText: [
    'Sau khi chọn tệp, các báo cáo, kỳ, đơn vị tính và kết quả kiểm tra số cộng sẽ hiện ở đây.',
    'Once you choose files, their statements, periods, unit and checks appear here.',
  ],
  preview: ['Nội dung đọc được', 'What was read'],
  previewHelp: [
    'Hãy đối chiếu đơn vị tính với con số bạn biết rõ, rồi xác nhận.',
    'Check the unit against a figure that you know, then confirm.',
  ],
  statements: ['Các báo cáo', 'Statements'],
  units: ['Đơn vị tính của từng tệp', 'The unit of each file'],
  lineCount: ['{count} dòng', '{count, plural, one {# line} other {# lines}}'],
  checks: [
    '{passed, number}/{run, number} phép cộng khớp',
    '{passed, number} of {run, number} totals add up',
  ],
  nothingToCheck: ['Không có dòng cộng để kiểm tra', 'No totals to check'],
  unitSources: {
    stated: ['Đơn vị: {unit} (ghi trong tệp)', 'Unit: {unit} (stated in the file)'],
    given: ['Đơn vị: {unit} (bạn chọn)', 'Unit: {unit} (your choice)'],
    assumed: ['Đơn vị: {unit} (giả định)', 'Unit: {unit} (assumed)'],
  },
  numberFormat: ['số viết dạng {example}', 'numbers written as {example}'],
  warnings: ['{count} lưu ý', '{count, plural, one {# warning} other {# warnings}}'],
  moreWarnings: ['Xem thêm {count} lưu ý', '{count} more'],
  replaces: [
    'Các báo cáo sau đã có và sẽ được thay bằng bản này. Tệp gốc của bản cũ vẫn được giữ.',
    'These statements are already stored and will be replaced. The earlier files are kept.',
  ],
  confirm: ['Xác nhận và phân tích', 'Confirm and analyse'],
} as const satisfies Catalogue;
