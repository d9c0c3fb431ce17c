import type { Catalogue } from '../catalogue';

export const cli = {} as const satisfies Catalogue;
