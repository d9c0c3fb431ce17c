'use server';

import { companyAction } from '@/lib/server/doors/action';
import { saveSettings } from '@/lib/server/dossier/save-settings';
import { appliedRateSchema } from '@/lib/server/worksheets/apply-rate';

export const applyRateAction = companyAction('settings:write', appliedRateSchema, saveSettings);
