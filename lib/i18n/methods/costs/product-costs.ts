import type { MethodTexts } from '../texts';

/** The words that the two analyses of product cost share. */
export const shared = {
  inputs: {
    quantity: ['Sản lượng', 'Output'],
    priorUnitCost: ['Giá thành năm trước', 'Last year’s unit cost'],
    unitCost: ['Giá thành đơn vị', 'Unit cost'],
    costChangeRate: [
      'Hoặc tỷ lệ tăng, hạ',
      'Or its change',
      'So với năm trước; hạ 2% thì ghi −2.',
      'On last year; enter −2 for a cut of 2%.',
    ],
  },
  labels: {
    base: ['Kế hoạch', 'Plan'],
    actual: ['Thực tế', 'Actual'],
    '@deskFan': ['Quạt bàn', 'Desk fan'],
    '@standFan': ['Quạt đứng', 'Stand fan'],
    '@ceilingFan': ['Quạt trần', 'Ceiling fan'],
  },
  refusals: {
    costOrRate: [
      'Hãy nhập giá thành đơn vị hoặc tỷ lệ tăng, hạ, và chỉ một trong hai.',
      'Give either the unit cost or its change, not both.',
    ],
  },
} satisfies Partial<MethodTexts>;
