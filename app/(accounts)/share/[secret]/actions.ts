'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { passGateInto } from '@/lib/server/access/gate';
import { userAction } from '@/lib/server/doors/action';
import { acceptShare } from '@/lib/server/sharing/accept-share';

export const acceptShareAction = userAction(
  z.object({ secret: z.string(), workspaceId: z.string() }),
  async (_, { secret, workspaceId }) =>
    redirect(`/companies/${await acceptShare(await passGateInto('shares:accept', workspaceId), secret)}`),
);
