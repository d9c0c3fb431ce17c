'use server';

import { z } from 'zod';
import { translatorFor } from '@/lib/i18n/translator';
import { companyAction } from '@/lib/server/doors/action';
import {
  changeShare,
  createShare,
  newShareSchema,
  revokeShare,
  shareChangeSchema,
} from '@/lib/server/sharing/manage-shares';
import { LINK_DAYS } from '@/lib/server/sharing/terms';

export const createShareAction = companyAction(
  'shares:manage',
  newShareSchema,
  async (access, terms, locale) => ({
    secret: await createShare(access, terms),
    message: translatorFor(locale)('sharing.linkMade', { days: Math.min(LINK_DAYS, Number(terms.days)) }),
  }),
);

export const changeShareAction = companyAction('shares:manage', shareChangeSchema, changeShare);
export const revokeShareAction = companyAction('shares:manage', z.object({ id: z.string() }), revokeShare);
