import type { Catalogue } from '../catalogue';

export const sharing = {} as const satisfies Catalogue;

export const errors = {} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {
  shareRead: ['Bên cho vay xem hồ sơ', 'A lender read the dossier'],
} as const satisfies Catalogue;

export const eventFields = {} as const satisfies Catalogue;
