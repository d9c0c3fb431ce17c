import type { Catalogue } from '../catalogue';

export const cli = {
  overview: [
    `Candoi: phân tích tài chính doanh nghiệp.

Cách dùng: candoi LỆNH [TÙY CHỌN]

Các lệnh:
{commands}`,
    `Candoi: corporate financial analysis.

Usage: candoi COMMAND [OPTIONS]

Commands:
{commands}`,
  ],
  commands: {
    analyze: [
      'Phân tích báo cáo tài chính của một doanh nghiệp',
      'Analyse one company’s financial statements',
    ],
    explain: [
      'Cho biết một chỉ số từ đâu ra và vì sao thay đổi',
      'Tell where a figure came from and why it moved',
    ],
    forecast: ['Dự báo báo cáo tài chính cho các năm tới', 'Forecast the statements of the coming years'],
    method: [
      'Tính một phương pháp phân tích, hoặc liệt kê các phương pháp',
      'Work out one of the analyst’s methods, or list them',
    ],
    report: [
      'Viết báo cáo phân tích ra tệp PDF, Word hoặc Excel',
      'Write the report as a PDF, Word or Excel file',
    ],
    serve: ['Chạy ứng dụng web', 'Run the web application'],
    user: ['Tạo người dùng, hoặc đặt lại mật khẩu', 'Add a user, or reset a password'],
    token: ['Tạo mã truy cập API', 'Make an API token'],
  },
  commonOptions: [
    `Tùy chọn chung:
  --json          In kết quả dạng JSON
  --lang vi|en    Ngôn ngữ (mặc định: vi). For English: --lang en
  -h, --help      Xem hướng dẫn của một lệnh
  -v, --version   Xem phiên bản`,
    `Common options:
  --json          Print the result as JSON
  --lang vi|en    Language (default: vi)
  -h, --help      Show a command’s help
  -v, --version   Show the version`,
  ],
  unknownCommand: [
    'Không có lệnh “{name}”. Xem các lệnh bằng: candoi --help',
    'There is no command “{name}”. List the commands with: candoi --help',
  ],
  unknownOption: [
    'Không có tùy chọn {option}. Thêm --help để xem các tùy chọn.',
    'There is no option {option}. Add --help to see the options.',
  ],
  missingValue: ['Tùy chọn {option} cần một giá trị.', 'The option {option} needs a value.'],
  unexpectedValue: ['Tùy chọn {option} không nhận giá trị.', 'The option {option} takes no value.'],
  unexpectedOperand: ['Lệnh này không nhận tham số “{value}”.', 'This command takes no argument “{value}”.'],
  unknownLanguage: [
    'Không hỗ trợ ngôn ngữ “{value}”. Hãy chọn --lang vi hoặc --lang en.',
    'The language “{value}” is not supported. Choose --lang vi or --lang en.',
  ],
  fault: ['Candoi gặp lỗi ngoài dự kiến:', 'Candoi met an unexpected fault:'],
} as const satisfies Catalogue;
