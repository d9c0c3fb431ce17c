'use server';

import { workspaceAction } from '@/lib/server/doors/action';
import { deleteView, saveView, viewChoiceSchema, viewSchema } from '@/lib/server/portfolio/views';

export const savePortfolioViewAction = workspaceAction('company:read', viewSchema, saveView);
export const deletePortfolioViewAction = workspaceAction('company:read', viewChoiceSchema, deleteView);
