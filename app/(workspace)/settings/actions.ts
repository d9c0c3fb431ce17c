'use server';

import { z } from 'zod';
import { workspaceAction } from '@/lib/server/doors/action';
import { createToken, revokeToken } from '@/lib/server/tokens/manage-tokens';
import { newTokenSchema } from '@/lib/server/tokens/token-store';

export const createTokenAction = workspaceAction('tokens:manage', newTokenSchema, createToken);
export const revokeTokenAction = workspaceAction('tokens:manage', z.object({ id: z.string() }), revokeToken);
