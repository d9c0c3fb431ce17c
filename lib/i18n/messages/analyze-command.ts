import type { Catalogue } from '../catalogue';

export const analyzeCommand = {
  help: [
    `Đọc báo cáo tài chính của một doanh nghiệp (bảng tính, CSV, XML hoặc PDF) và in kết quả phân tích.

Cách dùng: candoi analyze TỆP... [TÙY CHỌN]

  --settings TỆP  Thiết lập phân tích và thông tin bổ sung, dạng JSON
  --plan TỆP      Kế hoạch để so sánh với số thực hiện
  --unit N        Số đồng của một đơn vị (1, 1000, 1000000…), cho tệp không ghi đơn vị tính
  --period KỲ     Kỳ báo cáo (2025, 2025-H1, 2025-Q3…), cho tệp không ghi kỳ
  --view ytd|ttm  Thêm số lũy kế từ đầu năm (ytd) hoặc 12 tháng gần nhất (ttm)
  --answer MÃ=TL  Trả lời một câu hỏi của Candoi về tệp; có thể dùng nhiều lần`,
    `Reads one company’s statements (spreadsheets, CSV, XML or PDF) and prints their analysis.

Usage: candoi analyze FILE... [OPTIONS]

  --settings FILE Analysis settings and facts, as JSON
  --plan FILE     A plan to compare with the actual figures
  --unit N        Dong per unit (1, 1000, 1000000…), for a file that states no unit
  --period ID     The period (2025, 2025-H1, 2025-Q3…), for a file that names none
  --view ytd|ttm  Adds the year to date (ytd) or the trailing twelve months (ttm)
  --answer KEY=A  Answers a question that Candoi asked about a file; may be repeated`,
  ],
  needs: {
    unit: [
      'Dùng --unit, ví dụ --unit 1000000 cho triệu đồng.',
      'Use --unit, such as --unit 1000000 for million dong.',
    ],
    period: ['Dùng --period, ví dụ --period 2025.', 'Use --period, such as --period 2025.'],
  },
  badView: [
    '--view chỉ nhận ytd (lũy kế từ đầu năm) hoặc ttm (12 tháng gần nhất).',
    '--view takes ytd (year to date) or ttm (trailing twelve months).',
  ],
  answerWith: ['Dùng {option} (có thể chọn: {choices}).', 'Use {option} (the choices: {choices}).'],
  answerAll: [
    'Để trả lời mọi câu hỏi cùng loại, hãy bỏ phần từ dấu @ trở đi, ví dụ --answer version=later.',
    'To answer every question of one kind, drop the key’s part from the @ on, as in --answer version=later.',
  ],
  moreQuestions: [
    'Còn {count} câu hỏi khác.',
    '{count, plural, one {There is # more question} other {There are # more questions}}.',
  ],
  malformedAnswer: [
    '“{text}” không phải là một câu trả lời. Hãy viết --answer MÃ=TRẢ_LỜI.',
    '“{text}” is not an answer. Write --answer KEY=VALUE.',
  ],
  unreadableFile: [
    'Không mở được tệp {file}: {reason, select, ENOENT {tệp không tồn tại} EISDIR {đây không phải là một tệp} EACCES {không có quyền đọc} other {lỗi {reason}}}.',
    'Cannot open {file}: {reason, select, ENOENT {there is no such file} EISDIR {it is not a file} EACCES {permission is denied} other {error {reason}}}.',
  ],
  settingsNotJson: [
    'Tệp thiết lập {file} không phải là JSON hợp lệ.',
    'The settings file {file} is not valid JSON.',
  ],
  noPlanInFile: [
    'Tệp {file} không có cột kế hoạch nào. Hãy ghi “KH” trên đầu các cột kế hoạch.',
    'The file {file} has no plan columns. Head the planned columns with “Plan”.',
  ],
  actualsInPlanFile: [
    'Các cột thực hiện trong tệp kế hoạch {file} không được dùng. Để dùng cả hai, hãy đưa tệp này vào danh sách tệp báo cáo.',
    'The actual columns of the plan file {file} were not used. To use both, list it among the statement files.',
  ],
  planWithoutActuals: [
    'Kế hoạch của các kỳ {periods} chưa có số thực hiện để so sánh.',
    'The plan for {periods} has no actual figures to be compared with.',
  ],
  warning: ['Lưu ý: {text}', 'Warning: {text}'],
  moreWarnings: [
    'Còn {count} lưu ý khác; thêm --json để xem tất cả.',
    '{count, plural, one {There is # more warning} other {There are # more warnings}}; add --json to see them all.',
  ],
  amountsIn: ['Đơn vị tính: {scale}', 'Amounts in {scale}'],
  earlierPeriods: [
    'Chỉ hiện các kỳ gần nhất; thêm --json để xem cả {count} kỳ.',
    'Only the latest periods are shown; add --json for all {count}.',
  ],
  dupont: ['Phân tích DuPont', 'DuPont analysis'],
  effectOf: ['ROE thay đổi do: {factor}', 'Change in ROE from: {factor}'],
  reportedCashFlow: ['Lưu chuyển tiền tệ theo báo cáo', 'Reported cash flow'],
  derivedCashFlow: [
    'Lưu chuyển tiền tệ ước tính từ bảng cân đối',
    'Cash flow estimated from the balance sheets',
  ],
  estimate: ['* Số ước tính.', '* An estimate.'],
  plan: {
    title: ['So với kế hoạch: {period}', 'Against plan: {period}'],
    planned: ['Kế hoạch', 'Plan'],
    actual: ['Thực hiện', 'Actual'],
    change: ['Chênh lệch', 'Variance'],
    achieved: ['Hoàn thành', 'Achieved'],
    favourable: ['Thuận lợi', 'Favourable'],
    adverse: ['Bất lợi', 'Adverse'],
  },
  findings: ['Nhận xét chính: {period}', 'Leading findings: {period}'],
} as const satisfies Catalogue;
