import type { Catalogue } from '../catalogue';

export const commentary = {} as const satisfies Catalogue;
