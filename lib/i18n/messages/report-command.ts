import type { Catalogue } from '../catalogue';

export const reportCommand = {} as const satisfies Catalogue;
