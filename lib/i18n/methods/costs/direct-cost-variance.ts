import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Biến động chi phí nguyên vật liệu và nhân công trực tiếp', 'Direct material and labour variance'],
  question: [
    'Chi phí vật liệu, nhân công thay đổi do sản lượng, mức tiêu hao hay đơn giá?',
    'Was it output, usage or prices that moved the cost of materials and labour?',
  ],
  inputs: {
    products: [
      'Sản phẩm',
      'Products',
      'Kỳ gốc là định mức, kế hoạch hoặc kỳ trước.',
      'The base is the standard, the plan or an earlier period.',
    ],
    quantity: [
      'Sản lượng',
      'Output',
      'Ghi 0 cho kỳ không sản xuất.',
      'Enter 0 for a period in which none was made.',
    ],
    resources: [
      'Vật liệu và nhân công',
      'Materials and labour',
      'Các dòng cùng tên được cộng chung. Kỳ không dùng thì ghi tiêu hao 0 nhưng vẫn nhập đơn giá.',
      'Lines of one name are added up across products. If unused in a period, enter a usage of 0 and still give a price.',
    ],
    usage: ['Tiêu hao cho một sản phẩm', 'Usage per unit'],
    price: ['Đơn giá', 'Price'],
    outputIndex: [
      'Tỷ lệ hoàn thành kế hoạch sản lượng',
      'Output as a share of the base',
      'Nếu nhập, chi phí cho phép là chi phí kỳ gốc nhân với tỷ lệ này.',
      'If given, the cost allowed is the base cost times this share.',
    ],
  },
  labels: {
    '@shirt': ['Áo sơ mi', 'Shirt'],
    '@trousers': ['Quần âu', 'Trousers'],
    '@fabric': ['Vải (m)', 'Fabric (m)'],
    '@sewing': ['Công may (giờ)', 'Sewing (hours)'],
    bridge: ['Vì sao chi phí trực tiếp thay đổi', 'Why direct cost changed'],
    'factor.quantity': ['Sản lượng và kết cấu', 'Output and mix'],
    'factor.usage': ['Mức tiêu hao', 'Usage'],
    owedTo: ['Trong đó do', 'Owed to'],
    'owedTo.usage': ['Tiêu hao', 'Usage'],
    byProduct: ['Theo sản phẩm', 'By product'],
    byResource: ['Theo vật liệu và nhân công', 'By material and labour'],
    resource: ['Yếu tố', 'Resource'],
    summary: ['So với chi phí cho phép', 'Against the cost allowed'],
    spent: ['Chi phí kỳ phân tích', 'Actual cost'],
    allowedCost: ['Chi phí cho phép theo sản lượng thực tế', 'Cost allowed for the actual output'],
    overspend: ['Bội chi (tiết kiệm)', 'Overspent (saved)'],
  },
  sayings: {
    overspent: [
      'Chi phí trực tiếp là {spent}, bội chi {gap} so với mức {allowedCost} mà sản lượng thực tế cho phép.',
      'Direct cost was {spent}, which is {gap} over the {allowedCost} allowed for the actual output.',
    ],
    saved: [
      'Chi phí trực tiếp là {spent}, tiết kiệm {gap} so với mức {allowedCost} mà sản lượng thực tế cho phép.',
      'Direct cost was {spent}, which is {gap} under the {allowedCost} allowed for the actual output.',
    ],
    even: [
      'Chi phí trực tiếp là {spent}, đúng bằng mức mà sản lượng thực tế cho phép.',
      'Direct cost was {spent}, just what the actual output allows.',
    ],
    raisedBy: [
      'Không kể sản lượng, tác động lớn nhất là {factor}, làm chi phí tăng {size}.',
      'Output aside, the largest effect was {factor}, which added {size}.',
    ],
    loweredBy: [
      'Không kể sản lượng, tác động lớn nhất là {factor}, làm chi phí giảm {size}.',
      'Output aside, the largest effect was {factor}, which saved {size}.',
    ],
    ownIndex: [
      'Mức bội chi, tiết kiệm được tính theo tỷ lệ sản lượng bạn nhập, nên khác tổng ảnh hưởng của mức tiêu hao và đơn giá.',
      'The overspend or saving rests on the share of output that you entered, so it differs from the usage and price effects together.',
    ],
  },
  formulas: [
    ['Chi phí = Σ sản lượng × mức tiêu hao × đơn giá', 'Cost = Σ output × usage × price'],
    [
      'Do sản lượng = Σ chênh lệch sản lượng × tiêu hao gốc × đơn giá gốc',
      'Output effect = Σ change in output × base usage × base price',
    ],
    [
      'Do tiêu hao = Σ sản lượng thực tế × chênh lệch tiêu hao × đơn giá gốc',
      'Usage effect = Σ actual output × change in usage × base price',
    ],
    [
      'Do đơn giá = Σ sản lượng thực tế × tiêu hao thực tế × chênh lệch đơn giá',
      'Price effect = Σ actual output × actual usage × change in price',
    ],
    [
      'Bội chi = chi phí thực tế − chi phí cho phép theo sản lượng thực tế',
      'Overspend = actual cost − cost allowed for the actual output',
    ],
  ],
  reading: [
    'Làm nhiều hơn thì tốn nhiều hơn, nên ảnh hưởng của sản lượng không nói lên tốt hay xấu. Hãy hỏi phân xưởng về mức tiêu hao, và hỏi bộ phận mua hàng về đơn giá, vốn cũng tùy thị trường.',
    'Making more costs more, so the output effect is no verdict. Ask the workshop about usage, and the buyers about prices, which also follow the market.',
  ],
};
