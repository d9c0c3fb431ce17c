import type { MethodTexts } from '../texts';
import { assortmentSayings, planLabels } from './production';

export const texts: MethodTexts = {
  name: ['Hoàn thành kế hoạch tiêu thụ', 'Sales plan completion'],
  question: [
    'Bán hàng có đạt kế hoạch không, và hàng có bị ứ đọng không?',
    'Did sales reach the plan, and are goods piling up?',
  ],
  inputs: {
    products: [
      'Sản phẩm',
      'Products',
      'Mỗi dòng cũng có thể là một thị trường, kênh bán hay hợp đồng. Tồn đầu kỳ và nhập trong kỳ: nhập cho mọi dòng hoặc bỏ trống cả.',
      'A row may also be a market, a channel or a contract. Give opening stock and receipts for every row or for none.',
    ],
    price: ['Giá bán kế hoạch', 'Planned price'],
    sold: ['Khối lượng tiêu thụ', 'Quantity sold'],
    openingStock: ['Tồn đầu kỳ', 'Opening stock'],
    receipts: ['Nhập trong kỳ', 'Made or bought'],
    isMain: ['Mặt hàng chủ yếu', 'Main product'],
  },
  labels: {
    ...planLabels,
    '@ground': ['Cà phê bột', 'Ground coffee'],
    '@instant': ['Cà phê hòa tan', 'Instant coffee'],
    '@beans': ['Cà phê hạt rang', 'Roasted beans'],
    chart: ['Tiêu thụ từng sản phẩm, theo giá kế hoạch', 'Sales by product, at planned prices'],
    largestChart: [
      'Tiêu thụ của các sản phẩm lớn nhất, theo giá kế hoạch',
      'Sales of the largest products, at planned prices',
    ],
    balanceChart: [
      'Chênh lệch tiêu thụ theo cân đối nhập, xuất, tồn',
      'The change in sales, by stock and receipts',
    ],
    byProduct: ['Theo sản phẩm', 'By product'],
    atPlanPrices: ['Giá trị theo giá kế hoạch', 'Values at planned prices'],
    stockByProduct: ['Khối lượng nhập và tồn theo sản phẩm', 'Quantities received and in stock'],
    closingStock: ['Tồn cuối kỳ', 'Closing stock'],
    soldValue: ['Tiêu thụ', 'Sold'],
    openingStockValue: ['Tồn đầu kỳ', 'Opening stock'],
    receiptsValue: ['Nhập trong kỳ', 'Made or bought'],
    closingStockValue: ['Tồn cuối kỳ', 'Closing stock'],
    mainProductCompletion: ['Hoàn thành kế hoạch mặt hàng chủ yếu', 'Completion of the main products'],
  },
  sayings: {
    ...assortmentSayings,
    reached: [
      'Tính theo giá kế hoạch, tiêu thụ đạt {soldValue}, bằng {completion} kế hoạch.',
      'At planned prices, sales were {soldValue}, or {completion} of the plan.',
    ],
    noPlan: [
      'Tiêu thụ đạt {soldValue}; kế hoạch bằng 0 nên không có tỷ lệ hoàn thành.',
      'Sales were {soldValue}; none were planned, so there is no completion rate.',
    ],
    stockAbove: [
      'Tồn cuối kỳ theo giá bán là {closingStockValue}, cao hơn kế hoạch {size}.',
      'Closing stock at selling prices is {closingStockValue}, which is {size} above plan.',
    ],
    stockBelow: [
      'Tồn cuối kỳ theo giá bán là {closingStockValue}, thấp hơn kế hoạch {size}.',
      'Closing stock at selling prices is {closingStockValue}, which is {size} below plan.',
    ],
    stockAsPlanned: [
      'Tồn cuối kỳ theo giá bán là {closingStockValue}, đúng kế hoạch.',
      'Closing stock at selling prices is {closingStockValue}, as planned.',
    ],
    pilingUp: [
      'So với kế hoạch, hàng nhập đi nhanh hơn hàng bán nên tồn kho đang dồn lại.',
      'Against the plan, receipts are running ahead of sales, so stock is building up.',
    ],
  },
  refusals: {
    stockOnAll: [
      'Hãy nhập cả tồn đầu kỳ và nhập trong kỳ cho mọi dòng, hoặc bỏ trống cả.',
      'Give both opening stock and receipts for every row, or for none.',
    ],
    aboveStock: [
      'Không thể bán nhiều hơn tồn đầu kỳ cộng nhập trong kỳ.',
      'Sales cannot exceed opening stock plus receipts.',
    ],
  },
  formulas: [
    [
      'Tỷ lệ hoàn thành = Σ (lượng bán thực tế × giá kế hoạch) ÷ Σ (lượng bán kế hoạch × giá kế hoạch)',
      'Completion = Σ (actual quantity × planned price) ÷ Σ (planned quantity × planned price)',
    ],
    [
      'Hoàn thành kế hoạch mặt hàng = Σ (số nhỏ hơn giữa kế hoạch và thực tế × giá) ÷ Σ (kế hoạch × giá)',
      'Completion of the main products = Σ (the lesser of plan and actual × price) ÷ Σ (plan × price)',
    ],
    [
      'Tồn cuối kỳ = tồn đầu kỳ + nhập trong kỳ − tiêu thụ',
      'Closing stock = opening stock + receipts − sold',
    ],
  ],
  reading: [
    'Mọi giá trị đều tính theo giá kế hoạch nên chỉ phản ánh khối lượng. Tổng số vượt kế hoạch mà mặt hàng chủ yếu dưới 100% nghĩa là vẫn có cam kết chưa thực hiện. Hàng ngoài kế hoạch chỉ được tính vào tỷ lệ chung.',
    'Everything is valued at planned prices, so only volume shows. A total above plan with the main products under 100% means that some commitments went unmet. Unplanned goods count in the overall rate alone.',
  ],
};
