import type { Catalogue } from '../catalogue';

export const reportCommand = {
  help: [
    `Đọc báo cáo tài chính của một doanh nghiệp và viết báo cáo phân tích ra tệp PDF, Word hoặc Excel.

Cách dùng: candoi report TỆP... --out TÊN.pdf|docx|xlsx [TÙY CHỌN]

  --template MẪU     full (đầy đủ, mặc định), summary (tóm tắt) hoặc plan (kế hoạch)
  --sections A,B     Các phần, thay cho các phần của mẫu
  --for KỲ           Kỳ được báo cáo; mặc định là kỳ mới nhất
  --periods N        Số kỳ trình bày, từ 1 đến 5
  --scale ĐV         Đơn vị trình bày: dong, thousand, million hoặc billion
  --company TÊN      Tên doanh nghiệp; mặc định là tên tệp đầu tiên
  --title, --author, --issuer CHỮ
                     Tiêu đề, người lập và đơn vị lập
  --commentary TỆP   Nhận xét tự viết cho từng phần, dạng JSON
  --worksheet PP=TỆP Thêm một phương pháp, với đầu vào JSON tính bằng đồng; có thể dùng nhiều lần
  --years N, --drivers TỆP
                     Kèm dự báo như ở candoi forecast; --for có thể là một năm dự báo

--settings, --plan, --unit, --period, --view và --answer giống như ở candoi analyze.`,
    `Reads one company’s statements and writes their analysis as a PDF, Word or Excel file.

Usage: candoi report FILE... --out NAME.pdf|docx|xlsx [OPTIONS]

  --template NAME    full (the default), summary or plan
  --sections A,B     The sections, in place of the template’s
  --for PERIOD       The period reported on; the latest by default
  --periods N        How many periods are shown, from 1 to 5
  --scale UNIT       The unit shown: dong, thousand, million or billion
  --company NAME     The company’s name; the first file’s by default
  --title, --author, --issuer TEXT
                     The title, who prepared it, and their organisation
  --commentary FILE  Your own commentary for each section, as JSON
  --worksheet ID=FILE Adds a method, with its JSON input in dong; may be repeated
  --years N, --drivers FILE
                     Adds a forecast as candoi forecast does; --for may name one of its years

--settings, --plan, --unit, --period, --view and --answer are as in candoi analyze.`,
  ],
  needsOut: [
    'Hãy dùng --out với tên tệp có đuôi .pdf, .docx hoặc .xlsx.',
    'Use --out with a file name that ends in .pdf, .docx or .xlsx.',
  ],
  outIsInput: [
    'Tệp “{file}” là tệp đầu vào nên không được ghi đè. Hãy chọn tên khác cho --out.',
    '“{file}” is an input, so it was not overwritten. Give --out another name.',
  ],
  cannotWrite: ['Không ghi được tệp “{file}” ({reason}).', 'Cannot write “{file}” ({reason}).'],
  badOption: ['--{option} chỉ nhận: {allowed}.', '--{option} takes: {allowed}.'],
  allowed: {
    title: ['tối đa {most} ký tự', 'at most {most} characters'],
    period: ['một kỳ như 2025, 2025-H1 hoặc 2025-Q3', 'a period such as 2025, 2025-H1 or 2025-Q3'],
    commentary: [
      'một tệp JSON, mỗi phần ({sections}) ứng với một đoạn chữ tối đa {most} ký tự',
      'a JSON file that gives sections ({sections}) a text of at most {most} characters each',
    ],
    worksheet: [
      'PHƯƠNG_PHÁP=TỆP, tối đa {most} lần; candoi method liệt kê các phương pháp',
      'METHOD=FILE, at most {most} times; candoi method lists the methods',
    ],
  },
  notJson: ['Tệp “{file}” không phải JSON hợp lệ.', '“{file}” is not valid JSON.'],
  noSuchPeriod: [
    'Không có đủ số liệu cho kỳ {period}. Các kỳ trong tệp: {periods}.',
    'There are no full figures for {period}. The files hold: {periods}.',
  ],
  noSuchView: [
    'Kỳ gần nhất không có đủ số liệu cho --view {view}. Hãy bỏ tùy chọn này, hoặc chọn kỳ khác bằng --for.',
    'The latest period has no full figures for --view {view}. Leave it out, or choose another period with --for.',
  ],
  written: ['Đã ghi {file}', 'Wrote {file}'],
} as const satisfies Catalogue;
