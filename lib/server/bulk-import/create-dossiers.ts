import { randomUUID } from 'node:crypto';
import type { Sector } from '../../core/company';
import { sortPeriodIds } from '../../core/statements/periods';
import type { Locale } from '../../i18n/locales';
import { printedTaxId } from '../../import/company-tables/identifiers';
import { recordEach } from '../audit/record';
import { loggedDetails, withSearchText } from '../companies/details';
import type { Prisma } from '../generated/client';
import { placeInEmptyDossier } from '../uploads/placement';
import { uploadEvent } from '../uploads/upload-event';
import { fileRow, statementRow, writeLines } from '../uploads/write-upload';
import type { Item, Step, Verdict } from './items';
import { withRowContents } from './row-contents';

const FIRST_REVISION = 1;

const detailsOf = ({ name, taxId, ticker, sector }: Item) => ({
  name: (name ?? ticker ?? taxId)!,
  taxId: printedTaxId(taxId),
  ticker,
  sector: sector as Sector | null,
  size: null,
  fiscalYearStart: 1,
});

/**
 * New companies with their rows' statements. An empty dossier has no versions to settle and no locks, so a whole
 * batch takes the handful of queries that one ordinary upload does.
 */
export async function createDossiers(
  { tx, job, by, changed }: Step,
  items: readonly Item[],
): Promise<Verdict[]> {
  if (items.length === 0) return [];
  const locale = job.locale as Locale;
  const { workspaceId, userId } = by;
  const companies = await tx.company.createManyAndReturn({
    data: items.map((item) => ({
      workspaceId,
      revision: FIRST_REVISION,
      ...withSearchText(detailsOf(item)),
    })),
  });
  const dossiers = (await withRowContents(tx, items)).map((contents) => {
    const { name, taxId, ticker } = detailsOf(contents.item);
    const { statements } = placeInEmptyDossier(contents.draft, {
      scope: null,
      origin: null,
      planName: null,
      locale,
    });
    return {
      ...contents,
      company: companies.find(
        (each) => each.name === name && each.taxId === taxId && each.ticker === ticker,
      )!,
      userId,
      planName: null,
      statements: statements.map((each) => ({
        ...each,
        id: randomUUID(),
        chosenIn: each.isSetAside ? null : FIRST_REVISION,
      })),
    };
  });
  const uploads = await tx.upload.createManyAndReturn({
    data: dossiers.map(({ company, draft }) => ({
      companyId: company.id,
      userId,
      warnings: draft.warnings as unknown as Prisma.InputJsonArray,
    })),
    select: { id: true, companyId: true },
  });
  const stored = dossiers.map((each) => ({
    ...each,
    uploadId: uploads.find(({ companyId }) => companyId === each.company.id)!.id,
  }));

  await tx.uploadFile.createMany({
    data: stored.map(({ uploadId, files, draft }) => fileRow(uploadId, files[0], draft)),
  });
  await tx.statement.createMany({
    data: stored.flatMap(({ uploadId, company, statements }) =>
      statements.map((each) => ({
        ...statementRow(uploadId, company.id, each),
        supersededAt: each.isSetAside ? new Date() : null,
      })),
    ),
  });
  await writeLines(
    tx,
    stored.flatMap(({ statements }) => statements),
  );
  await recordEach(
    tx,
    stored.flatMap((upload) => [
      {
        by: { ...by, company: upload.company },
        entry: { action: 'companyCreated', after: loggedDetails(upload.company) },
      },
      { by: { ...by, company: upload.company }, entry: uploadEvent(upload.uploadId, upload, locale) },
    ]),
  );
  for (const { id } of companies) changed.add(id);
  return stored.map(({ item, company, draft }) => ({
    id: item.id,
    state: 'stored',
    companyId: company.id,
    outcome: {
      isNewCompany: true,
      periods: sortPeriodIds(draft.statements.map(({ period }) => period)),
      warnings: draft.warnings,
    },
  }));
}
