import type { Catalogue } from '../catalogue';

export const forecast = {} as const satisfies Catalogue;
