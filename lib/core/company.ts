export const SECTORS = [
  'manufacturing',
  'trade',
  'services',
  'construction',
  'realEstate',
  'agriculture',
  'energy',
  'transport',
  'technology',
  'other',
] as const;
export type Sector = (typeof SECTORS)[number];

export const SIZES = ['micro', 'small', 'medium', 'large'] as const;
export type Size = (typeof SIZES)[number];
