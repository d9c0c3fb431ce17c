import type { Catalogue } from '../catalogue';

export const analyzeCommand = {} as const satisfies Catalogue;
