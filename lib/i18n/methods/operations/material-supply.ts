import type { MethodTexts } from '../texts';
import { planLabels } from './production';

export const texts: MethodTexts = {
  name: ['Cung ứng vật tư và sản xuất đồng bộ', 'Material and parts supply'],
  question: [
    'Vật liệu hay chi tiết nào đang giới hạn sản lượng?',
    'Which material or part is holding output back?',
  ],
  inputs: {
    materials: [
      'Vật liệu',
      'Materials',
      'Các vật liệu của cùng một sản phẩm, mỗi loại theo đơn vị hiện vật của nó.',
      'The materials of one product, each in its own physical unit.',
    ],
    openingStock: ['Tồn đầu kỳ', 'Opening stock'],
    purchases: ['Thu mua', 'Purchases'],
    closingStock: ['Tồn cuối kỳ', 'Closing stock'],
    usagePerUnit: ['Mức tiêu hao', 'Usage per product'],
    parts: [
      'Chi tiết lắp ráp',
      'Parts',
      'Bỏ trống nếu chỉ phân tích vật liệu.',
      'Leave this empty to look at materials alone.',
    ],
    perUnit: ['Số chi tiết một sản phẩm', 'Parts per product'],
    actualProduction: ['Sản xuất thực tế', 'Parts made'],
    plannedClosingStock: ['Dự trữ cuối kỳ kế hoạch', 'Planned closing stock'],
    plannedUnits: [
      'Sản lượng kế hoạch',
      'Planned output',
      'Số sản phẩm phải lắp; cần nhập khi có chi tiết.',
      'The products to be assembled; needed with parts.',
    ],
    periodDays: [
      'Số ngày trong kỳ',
      'Days in the period',
      'Dùng để tính số ngày dự trữ.',
      'For the days of stock.',
    ],
  },
  labels: {
    ...planLabels,
    '@tube': ['Thép ống (kg)', 'Steel tube (kg)'],
    '@paint': ['Sơn (kg)', 'Paint (kg)'],
    '@frame': ['Khung xe', 'Frame'],
    '@wheel': ['Bánh xe', 'Wheel'],
    '@saddle': ['Yên xe', 'Saddle'],
    material: ['Vật liệu', 'Material'],
    part: ['Chi tiết', 'Part'],
    plannedOutput: ['Số sản phẩm kế hoạch', 'Products, planned'],
    actualOutput: ['Số sản phẩm thực tế', 'Products, actual'],
    completionChart: ['Mức đáp ứng nhu cầu của từng chi tiết', 'How far each part meets its need'],
    lowestChart: ['Các chi tiết đáp ứng nhu cầu thấp nhất', 'The parts that meet the least of their need'],
    outputByMaterial: ['Số sản phẩm mà từng vật liệu bảo đảm', 'The output that each material supports'],
    supply: ['Cung ứng, tiêu dùng và dự trữ', 'Supply, use and stock'],
    byPart: ['Theo chi tiết', 'By part'],
    assembly: ['Tính đồng bộ', 'Complete sets'],
    output: ['Số sản phẩm', 'Products'],
    effects: ['Chênh lệch do', 'Change due to'],
    supportedOutput: ['Sản lượng được bảo đảm', 'Output supported'],
    supplyCompletion: ['Hoàn thành kế hoạch cung ứng', 'Purchases, of plan'],
    consumed: ['Lượng tiêu dùng', 'Consumed'],
    daysOfStock: ['Số ngày dự trữ', 'Days of stock'],
    required: ['Nhu cầu', 'Needed'],
    available: ['Có thể sử dụng', 'Available'],
    plannedProduction: ['Sản xuất kế hoạch', 'Planned to make'],
    productionCompletion: ['Sản xuất so với kế hoạch', 'Made, of plan'],
    sets: ['Số bộ', 'Sets'],
    synchronisationRate: ['Tỷ lệ đồng bộ', 'Lowest completion'],
    completeSets: ['Số sản phẩm lắp được', 'Products that can be assembled'],
    limitingPart: ['Chi tiết giới hạn', 'Limiting part'],
  },
  sayings: {
    supported: [
      'Vật liệu bảo đảm được {supportedOutput} sản phẩm, so với {output} theo kế hoạch; vật liệu giới hạn là {limitingMaterial}.',
      'Materials support {supportedOutput} products, against {output} planned; the limit is set by {limitingMaterial}.',
    ],
    setsShort: [
      'Chi tiết chỉ đủ lắp {completeSets} trong {plannedUnits} sản phẩm kế hoạch; thiếu nhất là {limitingPart}.',
      'The parts make only {completeSets} of the {plannedUnits} products planned; the scarcest is {limitingPart}.',
    ],
    setsEnough: [
      'Chi tiết đủ lắp {completeSets} sản phẩm, đáp ứng kế hoạch {plannedUnits}; chi tiết hết trước là {limitingPart}.',
      'The parts make {completeSets} products, which covers the plan of {plannedUnits}; the first to run out is {limitingPart}.',
    ],
    stockShort: [
      'Lắp đủ kế hoạch thì có chi tiết không còn đủ mức dự trữ cuối kỳ.',
      'Assembling the whole plan leaves a part below its planned closing stock.',
    ],
  },
  refusals: {
    eitherList: [
      'Hãy nhập vật liệu, chi tiết lắp ráp, hoặc cả hai.',
      'Give the materials, the parts, or both.',
    ],
    aboveSupply: [
      'Tồn cuối kỳ không thể lớn hơn tồn đầu kỳ cộng thu mua.',
      'Closing stock cannot exceed opening stock plus purchases.',
    ],
  },
  formulas: [
    [
      'Số sản phẩm = (tồn đầu kỳ + thu mua − tồn cuối kỳ) ÷ mức tiêu hao',
      'Products = (opening stock + purchases − closing stock) ÷ usage per product',
    ],
    [
      'Số ngày dự trữ = tồn cuối kỳ × số ngày trong kỳ ÷ lượng tiêu dùng',
      'Days of stock = closing stock × days in the period ÷ consumed',
    ],
    [
      'Nhu cầu chi tiết = sản lượng kế hoạch × số chi tiết một sản phẩm + dự trữ cuối kỳ kế hoạch',
      'Parts needed = planned output × parts per product + planned closing stock',
    ],
    [
      'Số bộ = (tồn đầu kỳ thực tế + sản xuất thực tế) ÷ số chi tiết một sản phẩm, làm tròn xuống',
      'Sets = (actual opening stock + parts made) ÷ parts per product, rounded down',
    ],
  ],
  reading: [
    'Thứ thiếu nhất quyết định sản lượng; các thứ khác có dư cũng chỉ làm đọng vốn. Đồ thị vẽ tối đa ba vật liệu bảo đảm được ít sản phẩm nhất; bảng có đủ mọi vật liệu.',
    'Output is set by whatever is shortest, and spare amounts of the rest are idle money. Up to three materials are charted, those that support the least; the table has them all.',
  ],
};
