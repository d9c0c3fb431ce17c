import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Nhân tố ảnh hưởng doanh thu, lợi nhuận theo sản phẩm', 'Revenue and profit factors by product'],
  question: [
    'Doanh thu và lợi nhuận thay đổi do sản lượng, kết cấu, giá bán hay chi phí?',
    'Was it volume, mix, price or cost that moved revenue and profit?',
  ],
  inputs: {
    products: [
      'Sản phẩm',
      'Products',
      'Bỏ trống giá vốn nếu chỉ phân tích doanh thu; ba khoản cuối là tùy chọn. Mặt hàng chỉ bán ở một kỳ: kỳ kia nhập số lượng 0 và giữ nguyên các đơn giá.',
      'Leave unit costs blank to analyse revenue alone; the last three items are optional. If a product sold in just one period, give the other a quantity of 0 and the same unit figures.',
    ],
    quantity: ['Số lượng bán', 'Quantity sold'],
    price: ['Giá bán', 'Price'],
    unitCost: ['Giá vốn đơn vị', 'Unit cost'],
    unitDeduction: ['Giảm trừ đơn vị', 'Deductions per unit'],
    unitOperatingCost: ['Chi phí bán hàng, quản lý đơn vị', 'Selling and admin per unit'],
    unitFinancialIncome: ['Thu nhập tài chính đơn vị', 'Net financial income per unit'],
    revenueDeductions: [
      'Các khoản giảm trừ',
      'Revenue deductions',
      'Số tổng, trừ phần đã nhập theo đơn vị.',
      'The total, less any entered per unit.',
    ],
    sellingExpenses: [
      'Chi phí bán hàng',
      'Selling expenses',
      'Số tổng, trừ phần đã nhập theo đơn vị.',
      'The total, less any entered per unit.',
    ],
    adminExpenses: [
      'Chi phí quản lý doanh nghiệp',
      'Administrative expenses',
      'Số tổng, trừ phần đã nhập theo đơn vị.',
      'The total, less any entered per unit.',
    ],
  },
  labels: {
    '@fan': ['Quạt điện', 'Electric fan'],
    '@cooker': ['Nồi cơm điện', 'Rice cooker'],
    '@kettle': ['Ấm đun nước', 'Kettle'],
    'factor.volume': ['Sản lượng', 'Volume'],
    'factor.quantity': ['Số lượng bán', 'Quantity sold'],
    'factor.mix': ['Kết cấu mặt hàng', 'Product mix'],
    'factor.price': ['Giá bán', 'Price'],
    'factor.deductions': ['Các khoản giảm trừ', 'Deductions'],
    'factor.unitCost': ['Giá vốn đơn vị', 'Unit cost'],
    'factor.financialIncome': ['Thu nhập tài chính', 'Financial income'],
    'factor.unitOperatingCost': ['Chi phí hoạt động đơn vị', 'Operating cost per unit'],
    'factor.sellingExpenses': ['Chi phí bán hàng', 'Selling expenses'],
    'factor.adminExpenses': ['Chi phí quản lý', 'Admin expenses'],
    profitBridge: ['Lợi nhuận, từ kỳ gốc đến kỳ phân tích', 'Profit, from base to actual'],
    revenueBridge: ['Doanh thu thuần, từ kỳ gốc đến kỳ phân tích', 'Net revenue, from base to actual'],
    overview: ['Doanh thu và lợi nhuận', 'Revenue and profit'],
    grossRevenue: ['Tổng doanh thu', 'Gross revenue'],
    netRevenue: ['Doanh thu thuần', 'Net revenue'],
    revenue: ['Doanh thu', 'Revenue'],
    profit: ['Lợi nhuận', 'Profit'],
    margin: ['Lợi nhuận trên tổng doanh thu', 'Profit to gross revenue'],
    completion: ['Mức hoàn thành so với kỳ gốc', 'Achieved against the base'],
    volumeIndex: ['Khối lượng tiêu thụ, theo giá kỳ gốc', 'Volume, at base prices'],
    profitCompletion: ['Lợi nhuận', 'Profit'],
    profitEffects: ['Ảnh hưởng của từng nhân tố đến lợi nhuận', 'Each factor’s effect on profit'],
    revenueByProduct: ['Doanh thu theo sản phẩm', 'Revenue by product'],
    byQuantity: ['Do số lượng', 'From quantity'],
    byPrice: ['Do giá bán', 'From price'],
    profitByProduct: [
      'Lợi nhuận theo sản phẩm, trước các khoản nhập số tổng',
      'Profit by product, before the items entered as totals',
    ],
  },
  sayings: {
    profitRose: ['Lợi nhuận tăng {by}, từ {from} lên {to}.', 'Profit rose by {by}, from {from} to {to}.'],
    profitFell: ['Lợi nhuận giảm {by}, từ {from} xuống {to}.', 'Profit fell by {by}, from {from} to {to}.'],
    profitHeld: ['Lợi nhuận không đổi, ở mức {to}.', 'Profit is unchanged at {to}.'],
    revenueRose: [
      'Doanh thu thuần tăng {by}, từ {from} lên {to}.',
      'Net revenue rose by {by}, from {from} to {to}.',
    ],
    revenueFell: [
      'Doanh thu thuần giảm {by}, từ {from} xuống {to}.',
      'Net revenue fell by {by}, from {from} to {to}.',
    ],
    revenueHeld: ['Doanh thu thuần không đổi, ở mức {to}.', 'Net revenue is unchanged at {to}.'],
    helped: [
      'Nhân tố thuận lợi nhất là {factor}, làm tăng {by}.',
      'The most help came from {factor}, which added {by}.',
    ],
    hurt: [
      'Nhân tố bất lợi nhất là {factor}, làm giảm {by}.',
      'The most harm came from {factor}, which took away {by}.',
    ],
    revenueOnly: [
      'Chưa có giá vốn đơn vị nên chưa phân tích lợi nhuận.',
      'Profit is not analysed, since there are no unit costs.',
    ],
  },
  refusals: {
    costOnAllOrNone: [
      'Hãy nhập giá vốn cho mọi sản phẩm, hoặc bỏ trống tất cả.',
      'Give a unit cost for every product, or for none.',
    ],
    noBaseRevenue: ['Doanh thu kỳ gốc phải lớn hơn 0.', 'The base period’s revenue must be above zero.'],
  },
  formulas: [
    [
      'Lãi đơn vị = giá bán − giảm trừ − giá vốn + thu nhập tài chính − chi phí bán hàng, quản lý đơn vị',
      'Unit margin = price − deductions − unit cost + financial income − selling and admin per unit',
    ],
    [
      'Tỷ lệ hoàn thành khối lượng = Σ (lượng kỳ phân tích × giá kỳ gốc) ÷ tổng doanh thu kỳ gốc',
      'Volume index = Σ (actual quantity × base price) ÷ base gross revenue',
    ],
    [
      'Ảnh hưởng của sản lượng = (tỷ lệ hoàn thành − 1) × Σ (lượng kỳ gốc × lãi đơn vị kỳ gốc)',
      'Volume effect = (volume index − 1) × Σ (base quantity × base unit margin)',
    ],
    [
      'Ảnh hưởng của kết cấu = Σ (chênh lệch lượng × lãi đơn vị kỳ gốc) − ảnh hưởng của sản lượng',
      'Mix effect = Σ (change in quantity × base unit margin) − volume effect',
    ],
    [
      'Ảnh hưởng của giá bán = Σ (lượng kỳ phân tích × chênh lệch giá); chi phí đơn vị tính tương tự, với dấu ngược lại',
      'Price effect = Σ (actual quantity × change in price); unit costs likewise, with the opposite sign',
    ],
  ],
  reading: [
    'Số dương làm tăng lợi nhuận, nên chi phí tăng mang dấu âm. Kết cấu dương nghĩa là đã bán nhiều hơn những mặt hàng có tỷ suất lãi cao. Mặt hàng tăng giá mà vẫn bán được nhiều hơn là mặt hàng mạnh; giữ giá mà lượng giảm thì cần xem lại.',
    'A positive effect adds to profit, so a higher cost shows as negative. The mix helps when higher-margin products take more of the sales. A product that sells more at a higher price is strong; one that sells less at the same price needs a look.',
  ],
};
