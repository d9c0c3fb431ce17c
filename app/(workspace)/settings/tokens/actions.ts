'use server';

import { z } from 'zod';
import { translatorFor } from '@/lib/i18n/translator';
import { workspaceAction } from '@/lib/server/doors/action';
import { createToken, revokeToken } from '@/lib/server/tokens/manage-tokens';
import { newTokenSchema } from '@/lib/server/tokens/token-store';

export const createTokenAction = workspaceAction(
  'tokens:manage',
  newTokenSchema,
  async (access, token, locale) => ({
    message: translatorFor(locale)('tokens.shownOnce'),
    secret: await createToken(access, token),
  }),
);

export const revokeTokenAction = workspaceAction('tokens:manage', z.object({ id: z.string() }), revokeToken);
