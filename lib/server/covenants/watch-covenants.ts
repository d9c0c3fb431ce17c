import { onCompanyChange } from '../companies/change-listeners';
import { inBackground } from '../jobs/background';
import { mailNotices } from '../notices/mail-notices';
import { onNoticeMail } from '../notices/mail-wake';
import { MINUTE_MS } from '../time';
import { testStaleBorrowers } from './standings';

/** Beyond this many changed companies, one look at all borrowers is cheaper than one for each. */
const MOST_NAMED = 20;

/**
 * Tests a company's covenants as soon as this process changes it. Each minute it also looks for what it could not
 * hear of: another process's change, a share that ran out, a deadline that passed.
 */
export function watchCovenants(): { stop(): Promise<void> } {
  const changed = new Set<string>();
  const mailing = inBackground(mailNotices, MINUTE_MS);
  const sweeping = inBackground(async (stopping) => {
    await testStaleBorrowers({}, stopping);
    mailing.wake();
  }, MINUTE_MS);
  const following = inBackground(async (stopping) => {
    const companyIds = [...changed];
    changed.clear();
    if (companyIds.length > MOST_NAMED) return sweeping.wake();
    for (const companyId of companyIds) await testStaleBorrowers({ companyId }, stopping);
    if (companyIds.length > 0) mailing.wake();
  }, MINUTE_MS);

  onNoticeMail(mailing.wake);
  onCompanyChange((companyId) => {
    changed.add(companyId);
    following.wake();
  });
  return {
    stop: async () => void (await Promise.all([following, sweeping, mailing].map((each) => each.stop()))),
  };
}
