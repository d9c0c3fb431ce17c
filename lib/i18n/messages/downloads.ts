import type { Catalogue } from '../catalogue';

export const downloads = {} as const satisfies Catalogue;
