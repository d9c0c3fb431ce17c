import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Chi phí trên 1.000 đồng sản phẩm', 'Cost per 1,000 dong of output'],
  question: [
    'Để có 1.000 đồng sản phẩm phải bỏ ra bao nhiêu, và vì sao con số đó thay đổi?',
    'How much is spent to make 1,000 dong of goods, and what moved it?',
  ],
  inputs: {
    products: [
      'Sản phẩm',
      'Products',
      'Gồm cả sản phẩm mới. Kỳ không sản xuất thì ghi sản lượng 0, nhưng vẫn nhập giá thành và giá bán dự kiến.',
      'New ones too. For a period in which none was made, enter an output of 0 and the cost and price expected.',
    ],
    quantity: ['Sản lượng', 'Output'],
    unitCost: ['Giá thành đơn vị', 'Unit cost'],
    price: ['Giá bán', 'Selling price'],
  },
  labels: {
    '@floorTile': ['Gạch lát (m²)', 'Floor tiles (m²)'],
    '@wallTile': ['Gạch ốp (m²)', 'Wall tiles (m²)'],
    '@roofTile': ['Ngói (m²)', 'Roof tiles (m²)'],
    bridge: ['Chi phí trên 1.000 đồng sản phẩm (đồng)', 'Cost per 1,000 dong of output (dong)'],
    volume: ['Sản lượng', 'Volume'],
    mix: ['Kết cấu', 'Mix'],
    summary: ['Toàn bộ sản phẩm', 'All products'],
    totalCost: ['Tổng giá thành', 'Total cost'],
    outputValue: ['Giá trị sản phẩm theo giá bán', 'Output at selling prices'],
    costPerThousand: ['Chi phí trên 1.000 đồng (đồng)', 'Cost per 1,000 dong (dong)'],
    overspend: ['Bội chi (tiết kiệm)', 'Overspent (saved)'],
    byProduct: [
      'Chi phí trên 1.000 đồng của từng sản phẩm (đồng)',
      'Each product’s cost per 1,000 dong (dong)',
    ],
  },
  sayings: {
    saved: [
      'Mỗi 1.000 đồng sản phẩm tốn {now} đồng, giảm từ {before} đồng, tương đương tiết kiệm {gap}.',
      'Each 1,000 dong of output cost {now} dong, down from {before}, which is worth a saving of {gap}.',
    ],
    overspent: [
      'Mỗi 1.000 đồng sản phẩm tốn {now} đồng, tăng từ {before} đồng, tương đương bội chi {gap}.',
      'Each 1,000 dong of output cost {now} dong, up from {before}, which amounts to an overspend of {gap}.',
    ],
    even: [
      'Mỗi 1.000 đồng sản phẩm tốn {now} đồng, như kỳ gốc.',
      'Each 1,000 dong of output cost {now} dong, as in the base period.',
    ],
    raisedBy: [
      'Tác động lớn nhất là {factor}, làm tăng {size} đồng.',
      'The largest effect was {factor}, which added {size} dong.',
    ],
    loweredBy: [
      'Tác động lớn nhất là {factor}, làm giảm {size} đồng.',
      'The largest effect was {factor}, which took off {size} dong.',
    ],
    loss: ['Trên 1.000 đồng nghĩa là đang lỗ.', 'Above 1,000 dong, the output is made at a loss.'],
    notByControl: [
      'Giá thành đơn vị thực ra đã tăng. Chỉ tiêu giảm là nhờ giá bán hoặc kết cấu, không phải nhờ kiểm soát chi phí.',
      'Unit costs in fact rose. The fall comes from prices or mix, not from control of costs.',
    ],
    belowCost: ['Giá bán thấp hơn giá thành: {names}.', 'Priced below cost: {names}.'],
  },
  refusals: {
    noValue: [
      'Giá trị sản phẩm phải lớn hơn 0 ở cả hai kỳ, kể cả khi tính sản lượng kỳ phân tích theo giá bán kỳ gốc.',
      'Output must have some value in both periods, and so must the actual output at base prices.',
    ],
  },
  formulas: [
    [
      'Chi phí trên 1.000 đồng = 1.000 × Σ sản lượng × giá thành ÷ Σ sản lượng × giá bán',
      'Cost per 1,000 dong = 1,000 × Σ output × unit cost ÷ Σ output × price',
    ],
    [
      'Thứ tự thay thế: sản lượng, kết cấu, giá thành đơn vị, giá bán',
      'Order of substitution: volume, mix, unit cost, selling price',
    ],
    [
      'Bội chi = chênh lệch chi phí trên 1.000 đồng × giá trị sản phẩm kỳ phân tích ÷ 1.000',
      'Overspend = change in cost per 1,000 dong × actual value of output ÷ 1,000',
    ],
  ],
  reading: [
    'Càng thấp càng tốt; vượt 1.000 đồng là lỗ. Sản lượng làm tử số và mẫu số đổi cùng tỷ lệ nên ảnh hưởng luôn bằng 0. Chỉ phần do giá thành đơn vị mới phản ánh việc quản lý chi phí.',
    'The lower the better; past 1,000 dong there is a loss. Volume scales cost and value alike, so its effect is always 0. Only the unit-cost effect speaks of how costs were managed.',
  ],
};
