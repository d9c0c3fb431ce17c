import { z } from 'zod';
import { parsePeriod, sortPeriodIds } from '../../core/statements/periods';
import type { AuditValues } from '../audit/record';
import { checkbox, listOf, requiredText } from '../fields';
import type { Share } from '../generated/client';
import { DAY_MS } from '../time';

export const SHARE_LIFETIMES = ['7', '30', '90', '180', '365'] as const;

/** How long the link itself can be accepted. A forgotten mail should not open the books a year later. */
export const LINK_DAYS = 14;

const MOST_PERIODS = 600;

export const termsSchema = z.object({
  recipient: requiredText(100),
  periods: listOf(z.string().refine(parsePeriod, 'other'), MOST_PERIODS)
    .refine((periods) => periods.length > 0, 'noSharedPeriod')
    .transform(sortPeriodIds),
  includesPlans: checkbox,
  includesNotes: checkbox,
  includesFiles: checkbox,
});

export type ShareState = 'waiting' | 'active' | 'expired' | 'revoked';

export function stateOf({ revokedAt, expiresAt, acceptedAt, createdAt }: Share): ShareState {
  if (revokedAt) return 'revoked';
  const isUnclaimed = !acceptedAt && createdAt.getTime() + LINK_DAYS * DAY_MS <= Date.now();
  if (expiresAt <= new Date() || isUnclaimed) return 'expired';
  return acceptedAt ? 'active' : 'waiting';
}

export const auditedTerms = (share: Share) =>
  ({
    shareRecipient: share.recipient,
    sharedPeriods: share.periods,
    includesPlans: share.includesPlans,
    includesNotes: share.includesNotes,
    includesFiles: share.includesFiles,
    shareExpiresAt: share.expiresAt.toISOString(),
  }) satisfies AuditValues;
