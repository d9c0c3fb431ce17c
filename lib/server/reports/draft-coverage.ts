import type { ReportOptions } from '../../reports/options';
import { openSource } from '../../reports/source';
import type { CompanyAccess } from '../access/gate';
import { lackingIn, needsOf } from './coverage';
import { currentShares, type ShareCoverage } from './publications';
import { finalReport } from './read-source';
import { worksheetAddresses } from './worksheet-addresses';

/** Which of the company's shares would cover this report, for its author to know before it is frozen. */
export async function draftCoverage(
  access: CompanyAccess<'reports:publish'>,
  options: ReportOptions,
): Promise<Omit<ShareCoverage, 'isCovered'>[]> {
  const shares = await currentShares(access);
  if (shares.length === 0) return [];
  const { source, options: settled } = await finalReport(access, options);
  const needs = needsOf(
    source,
    openSource(source, settled)!,
    await worksheetAddresses(access, options.worksheets),
  );
  return shares.map((share) => ({
    id: share.id,
    recipient: share.recipient,
    lacking: lackingIn(share, needs),
  }));
}
