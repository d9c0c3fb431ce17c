import type { Catalogue } from '../catalogue';

export const downloads = {
  open: {
    table: ['Xuất bảng', 'Export the table'],
    chart: ['Xuất biểu đồ', 'Export the chart'],
    worksheet: ['Xuất bảng tính', 'Export the worksheet'],
  },
  choices: {
    png: ['Tải ảnh PNG', 'Download as PNG'],
    svg: ['Tải ảnh véc-tơ SVG', 'Download as SVG'],
    copy: ['Sao chép số liệu', 'Copy the figures'],
    xlsx: ['Tải tệp Excel', 'Download for Excel'],
    csv: ['Tải tệp CSV', 'Download as CSV'],
  },
  copied: ['Đã sao chép', 'Copied'],
  notCopied: [
    'Trình duyệt không cho sao chép. Hãy tải tệp Excel.',
    'The browser does not allow copying. Download for Excel instead.',
  ],
  failed: [
    'Chưa tạo được tệp. Hãy kiểm tra kết nối, tải lại trang rồi thử lại.',
    'The file could not be made. Check the connection, reload the page and try again.',
  ],
  amountsIn: [
    'Số tiền tính bằng {unit}, trừ nơi ghi đơn vị khác.',
    'Amounts are in {unit}, unless another unit is given.',
  ],
  code: ['Mã số', 'Code'],
  remarks: ['Ghi chú', 'Remarks'],
  hasExample: [
    'Có {count} ô số liệu lấy từ ví dụ của Candoi.',
    '{count, plural, one {# input is} other {# inputs are}} from Candoi’s example.',
  ],
  companies: {
    sector: ['Ngành', 'Sector'],
    taxId: ['Mã số thuế', 'Tax id'],
  },
} as const satisfies Catalogue;
