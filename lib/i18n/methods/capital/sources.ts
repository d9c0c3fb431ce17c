import type { MethodTexts } from '../texts';

export const sourceTexts = {
  inputs: {
    kind: ['Loại vốn', 'Kind', 'Chỉ lãi vay mới làm giảm thuế.', 'Only debt saves tax.'],
    taxRate: [
      'Thuế suất thuế TNDN',
      'Income tax rate',
      'Dùng để tính chi phí nợ sau thuế.',
      'For the cost of debt after tax.',
    ],
    deductibleShare: [
      'Tỷ lệ lãi vay được trừ',
      'Deductible share of interest',
      'Để 0 nếu đang lỗ; dưới 100% nếu lãi vay bị khống chế.',
      '0 while making losses; under 100% if deductible interest is capped.',
    ],
  },
  labels: {
    'kind.debt': ['Vốn vay', 'Debt'],
    'kind.preferred': ['Cổ phiếu ưu đãi', 'Preferred shares'],
    'kind.equity': ['Vốn chủ sở hữu', 'Equity'],
    '@loans': ['Vay ngân hàng', 'Bank loans'],
    '@equity': ['Vốn chủ sở hữu', 'Equity'],
    source: ['Nguồn vốn', 'Source'],
  },
  refusals: {
    weightsNotWhole: ['Các tỷ trọng phải cộng lại bằng 100%.', 'The weights must add up to 100%.'],
  },
} satisfies Partial<MethodTexts>;
