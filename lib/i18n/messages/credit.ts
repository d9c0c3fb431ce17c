import type { Catalogue } from '../catalogue';

export const credit = {} as const satisfies Catalogue;

export const errors = {} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {} as const satisfies Catalogue;

export const eventFields = {} as const satisfies Catalogue;
