import type { Catalogue } from '../i18n/catalogue';

// The importer reads these titles, captions and sheet names back, so they are worded as the forms word them.
export const TEMPLATE_TEXTS = {
  guide: {
    sheet: ['Hướng dẫn', 'Guide'],
    title: ['Mẫu nhập số liệu Candoi', 'Candoi data template'],
    steps: {
      fill: [
        'Chép số liệu từ báo cáo vào các ô trống, kể cả các dòng tổng in đậm. Candoi sẽ cộng lại và báo nếu có chênh lệch.',
        'Copy the figures of your statements into the blank cells, the bold totals included. Candoi adds them up again and reports any gap.',
      ],
      blank: [
        'Để trống những dòng, cột hoặc trang tính không có số liệu. Ô trống nghĩa là không có thông tin; số 0 nghĩa là bằng không.',
        'Leave blank any row, column or sheet that you do not have. A blank means unknown; 0 means zero.',
      ],
      signs: [
        'Chi phí ghi số dương. Dự phòng, hao mòn lũy kế, cổ phiếu quỹ và các khoản tiền chi ghi số âm.',
        'Expenses are positive. Allowances, accumulated depreciation, treasury shares and cash payments are negative.',
      ],
      scale: [
        'Nếu số liệu tính bằng nghìn, triệu hoặc tỷ, hãy sửa dòng thứ hai của từng trang tính. Lãi trên cổ phiếu luôn không nhân theo dòng này.',
        'If your figures are in thousands, millions or billions, change the second row of each sheet. Earnings per share are never scaled.',
      ],
      periods: [
        'Có thể sửa hoặc thêm cột cho kỳ khác, với tiêu đề như “2025”, “Quý 3/2025” hoặc “6 tháng đầu năm 2025”.',
        'Change or add columns for other periods, with headings such as “2025”, “Q3 2025” or “H1 2025”.',
      ],
      cashFlow: [
        'Chỉ cần điền một trong hai phương pháp của báo cáo dòng tiền, hoặc bỏ qua cả hai.',
        'Fill in one of the two cash-flow methods, or neither.',
      ],
      plan: [
        'Trang tính cuối dành cho số kế hoạch; chỉ cần điền vài chỉ tiêu, chẳng hạn doanh thu và lợi nhuận.',
        'The last sheet is for your plan; a few lines, such as revenue and profit, are enough.',
      ],
    },
  },
  forms: {
    tt200: ['Theo Thông tư 200/2014/TT-BTC', 'On the forms of Circular 200/2014/TT-BTC'],
    tt99: ['Theo Thông tư 99/2025/TT-BTC', 'On the forms of Circular 99/2025/TT-BTC'],
    tt133a: [
      'Theo Thông tư 133/2016/TT-BTC, mẫu B01a-DNN',
      'On the forms of Circular 133/2016/TT-BTC, with B01a-DNN',
    ],
    tt133b: [
      'Theo Thông tư 133/2016/TT-BTC, mẫu B01b-DNN',
      'On the forms of Circular 133/2016/TT-BTC, with B01b-DNN',
    ],
    qd15: ['Theo Quyết định 15/2006/QĐ-BTC', 'On the forms of Decision 15/2006/QD-BTC'],
  },
  unit: ['Đơn vị tính: đồng', 'Unit: VND'],
  line: ['Chỉ tiêu', 'Item'],
  code: ['Mã số', 'Code'],
  year: ['Năm', 'Year'],
  planned: ['KH', 'Plan'],
  sheets: {
    balance: ['Cân đối kế toán', 'Balance sheet'],
    income: ['Kết quả kinh doanh', 'Income statement'],
    indirect: ['LCTT gián tiếp', 'Cash flow (indirect)'],
    direct: ['LCTT trực tiếp', 'Cash flow (direct)'],
    plan: ['Kế hoạch', 'Plan'],
  },
  titles: {
    balance: ['BẢNG CÂN ĐỐI KẾ TOÁN', 'BALANCE SHEET'],
    position: ['BÁO CÁO TÌNH HÌNH TÀI CHÍNH', 'STATEMENT OF FINANCIAL POSITION'],
    income: ['BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH', 'INCOME STATEMENT'],
    indirect: ['BÁO CÁO LƯU CHUYỂN TIỀN TỆ (gián tiếp)', 'CASH FLOW STATEMENT (indirect method)'],
    direct: ['BÁO CÁO LƯU CHUYỂN TIỀN TỆ (trực tiếp)', 'CASH FLOW STATEMENT (direct method)'],
    plan: ['KẾ HOẠCH TÀI CHÍNH', 'FINANCIAL PLAN'],
  },
} as const satisfies Catalogue;
