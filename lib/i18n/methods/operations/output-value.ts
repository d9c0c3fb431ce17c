import type { MethodTexts } from '../texts';
import { assortmentSayings, planLabels } from './production';

export const texts: MethodTexts = {
  name: ['Giá trị sản xuất và kế hoạch mặt hàng', 'Output value and product plan'],
  question: [
    'Sản xuất có đạt kế hoạch, cả về tổng giá trị lẫn từng mặt hàng?',
    'Did production meet its plan, overall and for each product?',
  ],
  inputs: {
    basis: [
      'Nhập thành phẩm theo',
      'Enter finished goods',
      'Số tổng không cho biết mặt hàng nào bị hụt.',
      'Totals cannot show which product fell short.',
    ],
    products: [
      'Sản phẩm',
      'Products',
      'Định mức giờ công dùng để tách ảnh hưởng của kết cấu: nhập cho mọi dòng hoặc bỏ trống cả cột.',
      'Standard hours separate out the mix: fill in the whole column or none of it.',
    ],
    quantity: ['Khối lượng sản xuất', 'Quantity made'],
    fixedPrice: ['Giá cố định', 'Fixed price'],
    standardHours: ['Định mức giờ công', 'Standard hours a unit'],
    isMain: ['Mặt hàng chủ yếu', 'Main product'],
    productValue: [
      'Giá trị thành phẩm',
      'Finished goods',
      'Cả hai cột tính theo cùng một giá cố định.',
      'Both at the same fixed prices.',
    ],
    totalStandardHours: [
      'Tổng giờ công định mức',
      'Total standard hours',
      'Dùng để tách ảnh hưởng của kết cấu.',
      'To separate out the mix.',
    ],
    industrialServices: [
      'Công việc có tính chất công nghiệp',
      'Industrial services',
      'Gia công, sửa chữa cho bên ngoài.',
      'Processing and repairs done for others.',
    ],
    byProducts: [
      'Phụ phẩm, phế phẩm',
      'By-products and scrap',
      'Giá trị thu hồi được trong kỳ.',
      'The value recovered in the period.',
    ],
    equipmentRental: [
      'Cho thuê máy móc',
      'Equipment rental',
      'Tiền cho thuê thiết bị sản xuất.',
      'Income from hiring out production equipment.',
    ],
    workInProgressChange: [
      'Chênh lệch sản phẩm dở dang',
      'Change in work in progress',
      'Cuối kỳ trừ đầu kỳ; có thể âm.',
      'Closing less opening; it may be negative.',
    ],
  },
  labels: {
    ...planLabels,
    'basis.products': ['Từng sản phẩm', 'By product'],
    'basis.totals': ['Số tổng', 'As totals'],
    '@standFan': ['Quạt đứng', 'Pedestal fan'],
    '@wallFan': ['Quạt treo tường', 'Wall fan'],
    '@ceilingFan': ['Quạt trần', 'Ceiling fan'],
    completionChart: ['Hoàn thành kế hoạch từng sản phẩm', 'Completion by product'],
    lowestChart: ['Các sản phẩm đạt kế hoạch thấp nhất', 'The products with the lowest completion'],
    elementsChart: ['Giá trị sản xuất, từ kế hoạch đến thực tế', 'Output value, from plan to actual'],
    byProduct: ['Theo sản phẩm', 'By product'],
    elements: ['Các yếu tố của giá trị sản xuất', 'The elements of output value'],
    ratios: ['Các tỷ số', 'Ratios'],
    outputValue: ['Giá trị sản xuất', 'Output value'],
    productCompletion: ['Hoàn thành kế hoạch thành phẩm', 'Completion of finished goods'],
    mainProductCompletion: ['Hoàn thành kế hoạch mặt hàng chủ yếu', 'Completion of the main products'],
    byProductRatio: ['Phụ phẩm, phế phẩm so với thành phẩm', 'By-products and scrap to finished goods'],
    valuePerStandardHour: ['Giá trị một giờ công định mức', 'Value per standard hour'],
    mixEffect: ['Ảnh hưởng của kết cấu', 'Effect of the mix'],
    valueExcludingMix: ['Thành phẩm, đã loại trừ kết cấu', 'Finished goods without the mix'],
    completionExcludingMix: ['Hoàn thành kế hoạch, đã loại trừ kết cấu', 'Completion without the mix'],
  },
  sayings: {
    ...assortmentSayings,
    reached: [
      'Giá trị sản xuất đạt {outputValue}, bằng {completion} kế hoạch.',
      'Output was worth {outputValue}, or {completion} of the plan.',
    ],
    noPlan: [
      'Giá trị sản xuất là {outputValue}; kế hoạch không dương nên không có tỷ lệ hoàn thành.',
      'Output was worth {outputValue}; the plan is not above zero, so there is no completion rate.',
    ],
    mixAdded: [
      'Có {size} đến từ thay đổi kết cấu; loại trừ phần này, thành phẩm đạt {completionExcludingMix} kế hoạch.',
      'A shift of mix added {size}; without it, finished goods were {completionExcludingMix} of the plan.',
    ],
    mixTook: [
      'Thay đổi kết cấu làm giảm {size}; loại trừ phần này, thành phẩm đạt {completionExcludingMix} kế hoạch.',
      'A shift of mix took away {size}; without it, finished goods were {completionExcludingMix} of the plan.',
    ],
    moreScrap: [
      'Tỷ lệ phụ phẩm, phế phẩm cao hơn kế hoạch: cần xem lại chất lượng sản xuất.',
      'By-products and scrap are a larger share than planned: look into quality.',
    ],
    moreRental: [
      'Thu cho thuê máy móc vượt kế hoạch trong khi thành phẩm bị hụt.',
      'Equipment rental is above plan while finished goods are below it.',
    ],
  },
  refusals: {
    productsOrTotal: [
      'Hãy nhập danh sách sản phẩm hoặc tổng giá trị thành phẩm, và chỉ một trong hai.',
      'Give either the products or the total of finished goods, not both.',
    ],
    hoursOnAll: [
      'Hãy nhập định mức giờ công cho mọi sản phẩm, hoặc bỏ trống cả cột.',
      'Give standard hours for every product, or for none.',
    ],
  },
  formulas: [
    [
      'Giá trị sản xuất = thành phẩm + công việc công nghiệp + phụ phẩm, phế phẩm + cho thuê máy móc + chênh lệch dở dang',
      'Output value = finished goods + industrial services + by-products + rental + change in work in progress',
    ],
    [
      'Hoàn thành kế hoạch mặt hàng = Σ (số nhỏ hơn giữa kế hoạch và thực tế × giá) ÷ Σ (kế hoạch × giá)',
      'Completion of the main products = Σ (the lesser of plan and actual × price) ÷ Σ (plan × price)',
    ],
    [
      'Ảnh hưởng của kết cấu = chênh lệch giá trị một giờ công định mức × tổng giờ công định mức thực tế',
      'Effect of the mix = change in value per standard hour × standard hours of actual output',
    ],
  ],
  reading: [
    'Mặt hàng vượt không bù cho mặt hàng hụt, nên tỷ lệ hoàn thành kế hoạch mặt hàng không quá 100%. Ảnh hưởng kết cấu dương nghĩa là doanh nghiệp chuyển sang hàng có giá trị cao hơn trên mỗi giờ công, chứ không phải đã làm nhiều hơn.',
    'Making extra of one product does not make up for another, so completion of the main products stops at 100%. A positive mix effect means that hours went to goods worth more per hour, not that more work was done.',
  ],
};
