import { scenarioName } from '../../i18n/scenarios';
import { DOCUMENT_FORMATS, type ReportOptions } from '../../reports/options';
import { openSource, type ReportSource, type SourceStatement } from '../../reports/source';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { TRANSACTION_LIMITS, type Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { cleanText } from '../fields';
import type { Company } from '../generated/client';
import { enqueue, openQueue, wakeWorker } from '../jobs/queue';
import { spendTry, type Limit } from '../rate-limit';
import { WITHHELD } from '../versions/read-versions';
import { needsOf, type Needs } from './coverage';
import { asJson, fileNameOf } from './files';
import { finalReport } from './read-source';
import { footingOf, type Footing } from './restatements';
import { worksheetAddresses } from './worksheet-addresses';

/** `standing` counts for one company. */
export const PUBLISHING_LIMITS = { perHour: 20, standing: 500 } as const;

const PUBLISHING: Limit = { name: 'report-publish', tries: PUBLISHING_LIMITS.perHour, minutes: 60 };

/** What `Publication.basis` holds, so it may only gain optional parts. */
export interface Basis {
  needs: Needs;
  footing: Footing;
  /** The period reported on is a forecast year. */
  isForecast?: true;
}

const withoutCells = (statement: SourceStatement): SourceStatement => ({
  ...statement,
  lines: statement.lines.map((line) => ({ ...line, source: line.source && WITHHELD })),
});

/** A file's name can tell of periods and matters that no share covers. */
const withoutFileNames = (source: ReportSource): ReportSource => ({
  ...source,
  statements: source.statements.map(withoutCells),
  planStatements: source.planStatements.map(withoutCells),
});

/** Holds off changes until the commit, and refuses if one came while the report was being read. */
async function holdStill(tx: Transaction, { id, revision }: Company): Promise<void> {
  const held = await tx.$executeRaw`
    SELECT FROM "Company" WHERE id = ${id}::uuid AND revision = ${revision} AND "deletedAt" IS NULL FOR NO KEY UPDATE`;
  if (held === 0) throw new AppError('changedMeanwhile');
  const { standing } = PUBLISHING_LIMITS;
  if ((await tx.publication.count({ where: { companyId: id, withdrawnAt: null } })) >= standing)
    throw AppError.quoting('tooManyPublications', { most: standing });
}

/** Gives the publication's id. */
export async function freezeReport(
  access: CompanyAccess<'reports:publish'>,
  options: ReportOptions,
  isForLenders: boolean,
): Promise<string> {
  await spendTry(PUBLISHING, access.userId);
  const company = await db.company.findUniqueOrThrow({ where: { id: access.company.id } });
  const report = await finalReport(
    { ...access, company },
    options,
    isForLenders ? withoutFileNames : undefined,
  );
  const view = openSource(report.source, report.options)!;
  const needs = needsOf(report.source, view, await worksheetAddresses(access, options.worksheets));
  const { forecast } = report.source;
  const boss = await openQueue();

  const id = await db.$transaction(async (tx) => {
    await holdStill(tx, company);
    const basis: Basis = {
      needs,
      footing: await footingOf(tx, company.id, report, view),
      ...(view.figures.isForecast && { isForecast: true }),
    };
    const { id, title, period } = await tx.publication.create({
      data: {
        companyId: company.id,
        title: cleanText(report.document.title),
        period: view.figures.id,
        document: asJson(report.document),
        options: asJson(report.options),
        source: asJson(report.source),
        basis: asJson(basis),
        isForLenders,
        authorId: access.userId,
        authorName: access.userName,
        publishedAt: report.source.createdAt,
      },
      select: { id: true, title: true, period: true },
    });
    for (const format of DOCUMENT_FORMATS) {
      const file = { format, name: fileNameOf(report, format), jobId: await enqueue(boss, tx) };
      await tx.document.createMany({ data: { ...file, companyId: company.id, publicationId: id } });
    }
    await record(tx, access, {
      action: 'reportPublished',
      subjectId: id,
      subject: title,
      after: {
        reportPeriod: period,
        isForLenders,
        ...(forecast && { reportScenario: scenarioName(forecast, options.language) }),
      },
    });
    return id;
  }, TRANSACTION_LIMITS);
  wakeWorker();
  return id;
}
