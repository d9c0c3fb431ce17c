import type { Catalogue } from '../catalogue';

export const problems = {} as const satisfies Catalogue;
