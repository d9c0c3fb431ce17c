import type { Catalogue } from '../catalogue';

export const audit = {} as const satisfies Catalogue;

export const errors = {} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = { refused: ['Từ chối truy cập', 'Access refused'] } as const satisfies Catalogue;

export const eventFields = { permission: ['Quyền', 'Permission'] } as const satisfies Catalogue;
