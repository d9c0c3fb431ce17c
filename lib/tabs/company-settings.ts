import { z } from 'zod';
import { SETTING_CHOICES } from '../core/analysis/settings';

const rate = z.string().nullable();

/** What `Company.settings` holds. A key that was never saved takes its default. */
export const storedSettings = z.object({
  balanceBasis: z.enum(SETTING_CHOICES.balanceBasis).default('average'),
  daysInYear: z.literal(SETTING_CHOICES.daysInYear).default(360),
  // Not the library's default: against the previous quarter, growth mostly shows the season.
  compareWith: z.enum(SETTING_CHOICES.compareWith).default('priorYear'),
  waccWeights: z.enum(SETTING_CHOICES.waccWeights).default('book'),
  taxRate: z.string().default('0.2'),
  vatRate: z.string().default('0'),
  costOfEquity: rate.default(null),
  costOfDebt: rate.default(null),
  /** In percent: a variance asks for a note when over the first of its plan, and at least the second of revenue. */
  varianceThreshold: z.string().default('10'),
  varianceFloor: z.string().default('0.5'),
  /** Kept when the cost of equity was built from these, to show them again. */
  capm: z
    .object({ riskFreeRate: z.string(), beta: z.string(), marketPremium: z.string() })
    .nullable()
    .default(null),
});

export type CompanySettings = z.output<typeof storedSettings>;
