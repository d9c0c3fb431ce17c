'use server';

import { z } from 'zod';
import { workspaceAction } from '@/lib/server/doors/action';
import { checkbox } from '@/lib/server/fields';
import { brandingSchema, saveBranding } from '@/lib/server/reports/branding';
import { saveWorkspaceSettings, workspaceSettingsSchema } from '@/lib/server/team/workspaces';

export const saveWorkspaceAction = workspaceAction(
  'workspace:manage',
  workspaceSettingsSchema,
  saveWorkspaceSettings,
);

export const saveBrandingAction = workspaceAction(
  'workspace:manage',
  brandingSchema.extend({ logo: z.file().optional(), removesLogo: checkbox }),
  async (access, { name, logo, removesLogo }) => {
    // A file field that was left alone still sends an empty file.
    const chosen = logo?.size ? new Uint8Array(await logo.arrayBuffer()) : undefined;
    await saveBranding(access, { name, logo: chosen ?? (removesLogo ? null : undefined) });
  },
);
