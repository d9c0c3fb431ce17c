import type { Catalogue } from '../catalogue';

export const workbook = {} as const satisfies Catalogue;
