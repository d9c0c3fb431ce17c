import { whole } from '../fields';

export const YEAR_LENGTH = { min: 1, max: 36_600, default: 360 } as const;

export const daysInYear = whole('days', { ...YEAR_LENGTH, rare: true });
