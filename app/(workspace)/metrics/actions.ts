'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { previewModel } from '@/components/measures/preview-model';
import { workspaceAction } from '@/lib/server/doors/action';
import { deleteMeasure, measureSchema, saveMeasure } from '@/lib/server/measures/manage-measures';
import { deleteTarget, saveTarget, targetMetricSchema, targetSchema } from '@/lib/server/measures/targets';
import { draftSchema, tryMeasure } from '@/lib/server/measures/try-measure';

export const previewMeasureAction = workspaceAction('measures:manage', draftSchema, async (access, draft) =>
  previewModel(await tryMeasure(access, draft), draft.locale),
);

export const saveMeasureAction = workspaceAction(
  'measures:manage',
  measureSchema,
  async (access, measure, locale) => {
    await saveMeasure(access, measure, locale);
    redirect('/metrics');
  },
);

export const deleteMeasureAction = workspaceAction(
  'measures:manage',
  z.object({ code: z.string() }),
  deleteMeasure,
);

export const saveWorkspaceTargetAction = workspaceAction('measures:manage', targetSchema, saveTarget);
export const deleteWorkspaceTargetAction = workspaceAction(
  'measures:manage',
  targetMetricSchema,
  deleteTarget,
);
