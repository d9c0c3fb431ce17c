import { z } from 'zod';
import type { SettingsChange } from '../dossier/save-settings';

/** A worksheet's result as a change of settings. A new cost of equity no longer comes from the stored CAPM inputs. */
export const appliedRateSchema = z
  .object({
    setting: z.enum(['costOfEquity', 'costOfDebt']),
    value: z.string().regex(/^0(\.\d{1,6})?$/, 'rate'),
  })
  .transform(({ setting, value }): SettingsChange => ({
    settings: setting === 'costOfEquity' ? { costOfEquity: value, capm: null } : { costOfDebt: value },
  }));
