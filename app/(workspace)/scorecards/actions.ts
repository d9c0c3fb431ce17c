'use server';

import { redirect } from 'next/navigation';
import {
  retireSchema,
  retireScorecard,
  saveScorecard,
  scorecardSchema,
} from '@/lib/server/credit/save-scorecard';
import { workspaceAction } from '@/lib/server/doors/action';

export const saveScorecardAction = workspaceAction(
  'scorecards:manage',
  scorecardSchema,
  async (access, given, locale) => {
    await saveScorecard(access, given, locale);
    redirect('/scorecards');
  },
);

export const retireScorecardAction = workspaceAction('scorecards:manage', retireSchema, retireScorecard);
