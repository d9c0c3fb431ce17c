import type { Catalogue } from '../catalogue';

export const meanings = {} as const satisfies Catalogue;

export const reference = {} as const satisfies Catalogue;
