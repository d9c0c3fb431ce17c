import { z } from 'zod';
import { focusOf } from '../../core/analysis/focus';
import type { PeriodId } from '../../core/statements/periods';
import { reportOptions, type ReportOptions } from '../../reports/options';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { readWithForecast } from '../dossier/with-forecast';
import { AppError } from '../errors';
import { requiredText } from '../fields';
import { isId } from '../ids';
import { chosenWorksheets, worksheetsFor } from './chosen-worksheets';
import { asJson } from './files';

export const MOST_TEMPLATES = 100;

const EVERY_PERIOD = '';

type Reader = CompanyAccess<'company:read' | 'reports:export' | 'reports:templates'>;
type Writer = CompanyAccess<'reports:templates'>;

export interface ReportTemplate {
  id: string;
  name: string;
  updatedAt: Date;
  /** With commentary come the period, view and scope that it was written for. Otherwise they name no period. */
  options: ReportOptions;
}

export const templateNameSchema = z.object({ name: requiredText(100) });

async function findTemplates(
  access: Reader,
  period: PeriodId | undefined,
  id?: string,
): Promise<ReportTemplate[]> {
  const [templates, worksheets] = await Promise.all([
    db.reportTemplate.findMany({
      where: { workspaceId: access.workspaceId, ...(id && { id }) },
      include: {
        parts: {
          where: { companyId: access.company.id, period: { in: [EVERY_PERIOD, period ?? EVERY_PERIOD] } },
        },
      },
    }),
    db.worksheet.findMany({ where: worksheetsFor(access), select: { id: true } }),
  ]);
  const standing = new Set(worksheets.map((worksheet) => worksheet.id));
  return templates
    .map(({ id, name, updatedAt, options: general, parts }) => {
      const options = reportOptions.parse(Object.assign({}, general, ...parts.map((part) => part.options)));
      return {
        id,
        name,
        updatedAt,
        options: { ...options, worksheets: options.worksheets.filter((each) => standing.has(each)) },
      };
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'vi'));
}

/** The workspace's templates, as they apply to this company and to `period`, which is the one that `focusOf` settles on. */
export const listTemplates = (access: Reader, period?: PeriodId): Promise<ReportTemplate[]> =>
  findTemplates(access, period);

function changeTemplates<T>(access: Writer, change: (tx: Transaction) => Promise<T>): Promise<T> {
  return db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`templates ${access.workspaceId}`}, 0))`;
    return change(tx);
  });
}

/** `jsonb` takes neither a NUL nor half a character. */
const storable = (text: string) => text.toWellFormed().replaceAll('\0', '');

/**
 * Replaces the template of the same name. The title, plan, scenario and worksheets are kept with this company, and the
 * commentary also with the period: elsewhere they would be wrong, or tell of a company that the reader may not see.
 */
export async function saveTemplate(
  access: Writer,
  { name, options }: z.output<typeof templateNameSchema> & { options: ReportOptions },
): Promise<ReportTemplate> {
  const { workspaceId, company } = access;
  const { period: _asked, title, plan, forecast, worksheets, commentary, ...general } = options;
  await chosenWorksheets(access, worksheets);
  const { analysis, scope } = (await readWithForecast(access, options)).dossier;
  const focus = analysis && focusOf(analysis, options);
  const period = focus?.figures.id;
  const written = Object.entries(commentary).map(([section, text]) => [section, storable(text)]);
  const parts = [
    {
      period: EVERY_PERIOD,
      options: asJson({
        title: title && storable(title),
        plan: isId(plan) ? plan : undefined,
        forecast: forecast && storable(forecast),
        worksheets,
      }),
    },
    ...(period && written.length > 0
      ? [
          {
            period,
            options: asJson({ period, view: focus?.view, scope, commentary: Object.fromEntries(written) }),
          },
        ]
      : []),
  ];

  const id = await changeTemplates(access, async (tx) => {
    if ((await tx.reportTemplate.count({ where: { workspaceId, name: { not: name } } })) >= MOST_TEMPLATES)
      throw AppError.quoting('tooManyTemplates', { most: MOST_TEMPLATES });
    const data = { options: asJson(general), updatedAt: new Date() };
    const { id } = await tx.reportTemplate.upsert({
      where: { workspaceId_name: { workspaceId, name } },
      create: { workspaceId, name, ...data },
      update: data,
    });
    const own = { templateId: id, companyId: company.id };
    await tx.reportTemplatePart.deleteMany({
      where: { ...own, period: { in: [EVERY_PERIOD, period ?? EVERY_PERIOD] } },
    });
    await tx.reportTemplatePart.createMany({ data: parts.map((part) => ({ ...own, ...part })) });
    await record(tx, access, { action: 'reportTemplateSaved', subjectId: id, subject: name });
    return id;
  });
  const [saved] = await findTemplates(access, period, id);
  if (!saved) throw new AppError('notFound');
  return saved;
}

export async function deleteTemplate(access: Writer, id: unknown): Promise<void> {
  await changeTemplates(access, async (tx) => {
    const found =
      isId(id) && (await tx.reportTemplate.findFirst({ where: { id, workspaceId: access.workspaceId } }));
    if (!found) throw new AppError('notFound');
    await tx.reportTemplate.delete({ where: { id: found.id } });
    await record(tx, access, { action: 'reportTemplateDeleted', subjectId: found.id, subject: found.name });
  });
}
