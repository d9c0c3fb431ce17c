'use server';

import { workspaceAction } from '@/lib/server/doors/action';
import { findCompaniesToCompare } from '@/lib/server/peers/comparable';
import { deletePeerGroup, groupChoiceSchema, groupSchema, savePeerGroup } from '@/lib/server/peers/groups';
import { companySearchSchema } from '@/lib/server/team/named-companies';

export const findCompaniesToCompareAction = workspaceAction(
  'company:read',
  companySearchSchema,
  findCompaniesToCompare,
);
export const savePeerGroupAction = workspaceAction('peers:manage', groupSchema, savePeerGroup);
export const deletePeerGroupAction = workspaceAction('peers:manage', groupChoiceSchema, deletePeerGroup);
