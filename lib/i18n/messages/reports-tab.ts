import type { Catalogue } from '../catalogue';

export const reportsTab = {} as const satisfies Catalogue;
