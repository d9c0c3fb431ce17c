import type { Catalogue } from '../catalogue';

export const serve = {} as const satisfies Catalogue;
