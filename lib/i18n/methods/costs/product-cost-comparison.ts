import type { MethodTexts } from '../texts';
import { shared } from './product-costs';

export const texts: MethodTexts = {
  name: ['Giá thành đơn vị và tổng giá thành', 'Unit and total product cost'],
  question: [
    'Giá thành cao hay thấp hơn kế hoạch và năm trước?',
    'Did products cost more or less to make than planned, and than last year?',
  ],
  inputs: {
    ...shared.inputs,
    products: [
      'Sản phẩm',
      'Products',
      'Nhập giá thành đơn vị, hoặc tỷ lệ so với năm trước (hạ 2% ghi −2). Sản phẩm mới bỏ trống năm trước. Có thể bỏ trống toàn bộ sản lượng.',
      'Give the unit cost, or its change on last year (−2 for a cut of 2%). Leave last year blank for a new product. Output may be left out altogether.',
    ],
  },
  labels: {
    ...shared.labels,
    prior: ['Năm trước', 'Last year'],
    bars: ['Giá thành đơn vị', 'Unit cost'],
    largestBars: [
      'Giá thành đơn vị: các sản phẩm lệch kế hoạch nhiều nhất',
      'Unit cost of the products furthest from plan',
    ],
    bridge: ['Tổng giá thành, từ kế hoạch đến thực tế', 'Total cost, from plan to actual'],
    onPlan: ['Giá thành đơn vị so với kế hoạch', 'Unit cost against the plan'],
    onPrior: ['Giá thành đơn vị so với năm trước', 'Unit cost against last year'],
    changeOnPlan: ['Chênh lệch', 'Change'],
    growthOnPlan: ['Tăng, giảm', 'Growth'],
    totalChangeOnPlan: ['Chênh lệch trên cả sản lượng', 'On all units made'],
    changeOnPrior: ['Chênh lệch', 'Change'],
    growthOnPrior: ['Tăng, giảm', 'Growth'],
    plannedGrowth: ['Tăng, giảm theo kế hoạch', 'Planned growth'],
    totals: ['Tổng giá thành của sản lượng thực tế', 'Total cost of the actual output'],
    benchmark: ['Theo giá thành gốc', 'At the benchmark'],
    againstPlan: ['Mọi sản phẩm, so với kế hoạch', 'All products, against the plan'],
    againstPrior: ['Sản phẩm so sánh được, so với năm trước', 'Comparable products, against last year'],
  },
  sayings: {
    savedOnPlan: [
      'Tính theo sản lượng thực tế, tổng giá thành thấp hơn kế hoạch {gap}.',
      'The actual output cost {gap} less than it would have at the planned unit costs.',
    ],
    overspentOnPlan: [
      'Tính theo sản lượng thực tế, tổng giá thành cao hơn kế hoạch {gap}.',
      'The actual output cost {gap} more than it would have at the planned unit costs.',
    ],
    evenOnPlan: [
      'Tính theo sản lượng thực tế, tổng giá thành đúng bằng kế hoạch.',
      'In total, the actual output cost just what the plan allows.',
    ],
    savedOnPrior: [
      'Các sản phẩm so sánh được hạ {gap} so với giá thành năm trước.',
      'Comparable products cost {gap} less than at last year’s unit costs.',
    ],
    overspentOnPrior: [
      'Các sản phẩm so sánh được tăng {gap} so với giá thành năm trước.',
      'Comparable products cost {gap} more than at last year’s unit costs.',
    ],
    evenOnPrior: [
      'Tính chung, các sản phẩm so sánh được giữ nguyên giá thành năm trước.',
      'Together, comparable products cost the same as at last year’s unit costs.',
    ],
    dearer: ['Giá thành đơn vị vượt kế hoạch ở: {names}.', 'Unit cost is over plan for: {names}.'],
    noneDearer: [
      'Không sản phẩm nào có giá thành đơn vị vượt kế hoạch.',
      'No product’s unit cost is over plan.',
    ],
    dearerThanBoth: [
      'Cần xem trước tiên, vì đắt hơn cả kế hoạch lẫn năm trước: {names}.',
      'Look first at what is dearer than both the plan and last year: {names}.',
    ],
    newOverPlan: [
      'Sản phẩm mới vượt kế hoạch, nên cũng cần xem kế hoạch có sát không: {names}.',
      'New and over plan, so the plan itself may have been too low: {names}.',
    ],
  },
  refusals: {
    ...shared.refusals,
    allOrNone: [
      'Hãy nhập sản lượng cho mọi sản phẩm, hoặc bỏ trống tất cả.',
      'Give the output of every product, or of none.',
    ],
  },
  formulas: [
    [
      'Tăng, giảm = giá thành thực tế ÷ giá thành gốc (kế hoạch hoặc năm trước) − 1',
      'Growth = actual unit cost ÷ benchmark (the plan or last year) − 1',
    ],
    [
      'Chênh lệch tổng giá thành = Σ sản lượng thực tế × (giá thành thực tế − giá thành gốc)',
      'Change in total cost = Σ actual output × (actual unit cost − benchmark)',
    ],
    [
      'Do sản lượng = Σ chênh lệch sản lượng × giá thành kế hoạch',
      'Output effect = Σ change in output × planned unit cost',
    ],
  ],
  reading: [
    'Số âm, ghi trong ngoặc, là giá thành hạ. Sản phẩm so sánh được là sản phẩm có giá thành năm trước. Tổng giá thành được so trên cùng sản lượng thực tế, để việc làm nhiều hay ít không che mất chênh lệch.',
    'A negative figure, in brackets, is a lower cost. A product is comparable if it has a cost for last year. Totals are compared at the actual output, so that making more or less hides nothing.',
  ],
};
