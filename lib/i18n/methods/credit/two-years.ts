import type { MethodTexts } from '../texts';

/** The inputs that the scores of two years' statements share. */
export const TWO_YEARS: MethodTexts['inputs'] = {
  base: [
    'Năm trước',
    'The year before',
    'Số dư cuối năm và số phát sinh của đủ 12 tháng.',
    'Balances at year end, and flows for twelve months.',
  ],
  actual: [
    'Năm đánh giá',
    'The year assessed',
    'Lỗ và dòng tiền âm ghi số âm.',
    'A loss or a cash outflow is negative.',
  ],
  totalAssets: ['Tổng tài sản', 'Total assets'],
  currentAssets: ['Tài sản ngắn hạn', 'Current assets'],
  currentLiabilities: ['Nợ ngắn hạn', 'Current liabilities'],
  longTermBorrowings: ['Vay dài hạn', 'Long-term borrowings'],
  convertibleBonds: ['Trái phiếu chuyển đổi', 'Convertible bonds'],
  netRevenue: ['Doanh thu thuần', 'Net revenue'],
  costOfGoodsSold: ['Giá vốn hàng bán', 'Cost of goods sold'],
  netProfit: ['Lợi nhuận sau thuế', 'Net profit'],
  operatingCashFlow: ['Dòng tiền kinh doanh', 'Operating cash flow'],
};
