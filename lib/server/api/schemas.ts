import { z } from 'zod';
import { SETTING_CHOICES } from '../../core/analysis/settings';
import { CUMULATIVE_VIEWS, parsePeriod } from '../../core/statements/periods';
import { ORIGINS, SCOPES } from '../../core/statements/statement';
import { LOCALES } from '../../i18n/locales';
import { optionalText } from '../fields';

// The routes parse their input with these, and openapi.json is generated from them.

export const languageQuery = z.object({
  lang: z.enum(LOCALES).optional().describe('The language of messages and warnings. The default is vi.'),
});

export const uploadBody = z.object({
  file: z.array(z.file()).min(1, 'required'),
  unit: z
    .string()
    .regex(/^[1-9]\d{0,11}$/)
    .optional()
    .describe('Dong per unit, for the files that state no credible unit.'),
  period: z
    .string()
    .refine(parsePeriod)
    .optional()
    .describe('Such as 2025 or 2025-Q3, for a statement that names no period.'),
  scope: z.enum(SCOPES).optional(),
  origin: z.enum(ORIGINS).optional(),
  planName: optionalText(100).describe('The plan that planned figures go into.'),
  overlap: z
    .enum(['new', 'stored'])
    .optional()
    .describe(
      'Which version counts where the files differ from what is stored. The default is the new one, unless it has fewer lines or is the comparative column of a locked period. Both are kept.',
    ),
});

export const reportQuery = languageQuery.extend({
  scope: z.enum(SCOPES).optional(),
  origin: z.enum(ORIGINS).optional().describe('Taken before the others where a period has several.'),
  compare: z
    .enum(SETTING_CHOICES.compareWith)
    .default('previous')
    .describe('The base of quarters and months.'),
  view: z
    .enum(CUMULATIVE_VIEWS)
    .optional()
    .describe('Adds the years to date, or the trailing twelve months, that follow from the filed periods.'),
});
