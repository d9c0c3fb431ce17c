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

/** Three characters on the exchanges; funds' codes are longer. */
export const TICKER = /^(?=.*[A-Z])[A-Z0-9]{3,10}$/;

export const SIZES = ['micro', 'small', 'medium', 'large'] as const;
export type Size = (typeof SIZES)[number];
