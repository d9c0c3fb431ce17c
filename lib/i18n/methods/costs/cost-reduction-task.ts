import type { MethodTexts } from '../texts';
import { shared } from './product-costs';

export const texts: MethodTexts = {
  name: ['Nhiệm vụ hạ giá thành sản phẩm so sánh được', 'Cost-reduction task of comparable products'],
  question: [
    'Giá thành có hạ so với năm trước đúng như kế hoạch đề ra không, và vì sao?',
    'Was the planned cut in last year’s costs achieved, and what decided it?',
  ],
  inputs: {
    ...shared.inputs,
    products: [
      'Sản phẩm',
      'Products',
      'Nhập giá thành đơn vị, hoặc tỷ lệ so với năm trước (hạ 2% ghi −2). Chỉ sản phẩm có giá thành năm trước mới được tính.',
      'Give the unit cost, or its change on last year (−2 for a cut of 2%). Only products with a cost for last year count.',
    ],
  },
  labels: {
    ...shared.labels,
    amountBridge: ['Mức hạ giá thành (số âm là hạ)', 'The amount of the reduction (negative is a cut)'],
    rateBridge: ['Tỷ lệ hạ giá thành (số âm là hạ)', 'The rate of the reduction (negative is a cut)'],
    volume: ['Sản lượng', 'Volume'],
    mix: ['Kết cấu', 'Mix'],
    byProduct: ['Giá thành so với năm trước, theo sản phẩm', 'Cost against last year, by product'],
    amount: ['Mức tăng (hạ)', 'Rise (cut)'],
    rate: ['Tỷ lệ tăng (hạ)', 'Rate of rise (cut)'],
    summary: ['Thực hiện nhiệm vụ', 'The task'],
    volumeIndex: ['Tỷ lệ hoàn thành kế hoạch sản lượng', 'Output, of plan'],
    amountChange: ['Mức hạ kém (vượt) kế hoạch', 'Amount short of (beyond) the plan'],
    rateChange: ['Tỷ lệ hạ kém (vượt) kế hoạch', 'Rate short of (beyond) the plan'],
    taskMet: ['Hoàn thành nhiệm vụ', 'Task met'],
  },
  sayings: {
    met: ['Nhiệm vụ hoàn thành cả về mức hạ lẫn tỷ lệ hạ.', 'The task was met, in both amount and rate.'],
    missed: [
      'Nhiệm vụ không hoàn thành, cả về mức hạ lẫn tỷ lệ hạ.',
      'The task was missed, in both amount and rate.',
    ],
    rateMissed: [
      'Nhiệm vụ chưa hoàn thành: đạt về mức hạ nhưng không đạt về tỷ lệ hạ.',
      'The task was missed: the amount was reached, but not the rate.',
    ],
    amountMissed: [
      'Nhiệm vụ chưa hoàn thành: đạt về tỷ lệ hạ nhưng không đạt về mức hạ.',
      'The task was missed: the rate was reached, but not the amount.',
    ],
    plannedFallActualFall: [
      'Giá thành hạ {moved} ({movedRate}) so với năm trước; kế hoạch là hạ {planned} ({plannedRate}).',
      'Costs fell by {moved} ({movedRate}) on last year, against a planned cut of {planned} ({plannedRate}).',
    ],
    plannedFallActualRise: [
      'Giá thành tăng {moved} ({movedRate}) so với năm trước; kế hoạch là hạ {planned} ({plannedRate}).',
      'Costs rose by {moved} ({movedRate}) on last year, against a planned cut of {planned} ({plannedRate}).',
    ],
    plannedRiseActualFall: [
      'Giá thành hạ {moved} ({movedRate}) so với năm trước; kế hoạch là tăng {planned} ({plannedRate}).',
      'Costs fell by {moved} ({movedRate}) on last year, against a planned rise of {planned} ({plannedRate}).',
    ],
    plannedRiseActualRise: [
      'Giá thành tăng {moved} ({movedRate}) so với năm trước; kế hoạch là tăng {planned} ({plannedRate}).',
      'Costs rose by {moved} ({movedRate}) on last year, against a planned rise of {planned} ({plannedRate}).',
    ],
    plannedFallActualLevel: [
      'Giá thành không đổi so với năm trước; kế hoạch là hạ {planned} ({plannedRate}).',
      'Costs were level with last year, against a planned cut of {planned} ({plannedRate}).',
    ],
    plannedRiseActualLevel: [
      'Giá thành không đổi so với năm trước; kế hoạch là tăng {planned} ({plannedRate}).',
      'Costs were level with last year, against a planned rise of {planned} ({plannedRate}).',
    ],
    plannedLevelActualFall: [
      'Giá thành hạ {moved} ({movedRate}) so với năm trước; kế hoạch là giữ nguyên.',
      'Costs fell by {moved} ({movedRate}) on last year; the plan was to hold them level.',
    ],
    plannedLevelActualRise: [
      'Giá thành tăng {moved} ({movedRate}) so với năm trước; kế hoạch là giữ nguyên.',
      'Costs rose by {moved} ({movedRate}) on last year; the plan was to hold them level.',
    ],
    plannedLevelActualLevel: [
      'Giá thành không đổi so với năm trước; kế hoạch là giữ nguyên.',
      'Costs were level with last year; the plan was to hold them level.',
    ],
    saved: [
      'Riêng giá thành đơn vị giúp tiết kiệm {gap} so với kế hoạch.',
      'Unit costs alone saved {gap} against the plan.',
    ],
    overspent: [
      'Riêng giá thành đơn vị gây bội chi {gap} so với kế hoạch.',
      'Unit costs alone added {gap} against the plan.',
    ],
    even: ['Tính chung, giá thành đơn vị đúng như kế hoạch.', 'Taken together, unit costs were as planned.'],
    notByControl: [
      'Nhiệm vụ hoàn thành nhờ sản lượng và kết cấu, không phải nhờ kiểm soát chi phí.',
      'The task was met through volume and mix, not through control of costs.',
    ],
    excluded: [
      'Không tính, vì không có giá thành năm trước: {names}.',
      'Left out, having no cost for last year: {names}.',
    ],
  },
  refusals: {
    ...shared.refusals,
    noneComparable: [
      'Cần ít nhất một sản phẩm có giá thành năm trước.',
      'At least one product needs a cost for last year.',
    ],
    noneMade: [
      'Sản phẩm so sánh được phải có sản lượng ở cả kế hoạch lẫn thực tế.',
      'Comparable products must have some output, both planned and actual.',
    ],
  },
  formulas: [
    [
      'Mức hạ = Σ sản lượng × (giá thành đơn vị − giá thành năm trước)',
      'Amount = Σ output × (unit cost − last year’s unit cost)',
    ],
    [
      'Tỷ lệ hạ = mức hạ ÷ Σ sản lượng × giá thành năm trước',
      'Rate = amount ÷ Σ output × last year’s unit cost',
    ],
    [
      'Do sản lượng = mức hạ kế hoạch × (tỷ lệ hoàn thành kế hoạch sản lượng − 1)',
      'Volume effect = planned amount × (output as a share of plan − 1)',
    ],
    [
      'Do giá thành đơn vị = Σ sản lượng thực tế × (giá thành thực tế − giá thành kế hoạch)',
      'Unit-cost effect = Σ actual output × (actual − planned unit cost)',
    ],
    ['Do kết cấu = phần chênh lệch còn lại', 'Mix effect = the rest of the change'],
  ],
  reading: [
    'Mức hạ cho biết lợi nhuận được thêm bao nhiêu; tỷ lệ hạ cho biết chi phí được quản lý tốt đến đâu và không phụ thuộc sản lượng. Sản lượng và kết cấu có thể do thị trường, nên hãy đánh giá nhà máy theo giá thành đơn vị.',
    'The amount tells how much profit was gained; the rate tells how well costs were managed, and does not depend on volume. The market may drive volume and mix, so judge the factory by its unit costs.',
  ],
};
