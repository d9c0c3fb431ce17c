import { z } from 'zod';
import { assessmentInputsOf, type AssessmentInputs } from '../../core/credit/assessment';
import { assessmentForm } from '../../core/credit/assessment-form';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import { standardStresses } from '../../tabs/credit/stress';
import type { CompanyAccess } from '../access/gate';
import { changesBetween, record } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import type { Prisma } from '../generated/client';
import { openAssessmentForm } from './assessment-form';
import { readForm, sheetFields } from './read-form';

export const assessmentSchema = z.object(sheetFields);

/** As `key value` pairs in one order, whatever order Postgres keeps them in. What is blank is left out. */
function inBrief(value: unknown): string {
  if (Array.isArray(value)) return value.map((each) => `(${inBrief(each)})`).join(' ');
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  return Object.entries(value)
    .flatMap(([key, each]) => (inBrief(each) ? `${key} ${inBrief(each)}` : []))
    .sort()
    .join(', ');
}

const logged = ({
  request,
  collateral,
  sector,
  size,
  years,
  scenarioId,
  minimumDscr,
  stresses,
  ...limit
}: AssessmentInputs) => ({
  creditRequest: inBrief(request) || null,
  creditCollateral: inBrief(collateral) || null,
  creditScoring: inBrief({ sector, size, years }) || null,
  creditLimit: inBrief(limit),
  creditCover: inBrief({ scenarioId, minimumDscr, stresses }),
});

/** It is the workspace's own record, so the company's revision stays as it is. */
export async function saveAssessment(
  access: CompanyAccess<'credit:write'>,
  { revision, input }: z.output<typeof assessmentSchema>,
  locale: Locale,
): Promise<void> {
  const { choices, words } = await openAssessmentForm(access, locale);
  const inputs = readForm<AssessmentInputs>(assessmentForm(choices), input, words);
  // Left as they were offered, the standard stresses keep their names in each reader's language.
  if (inBrief(inputs.stresses) === inBrief(standardStresses(translatorFor(locale)))) inputs.stresses = [];

  const key = { workspaceId: access.workspaceId, companyId: access.company.id };
  const data = {
    inputs: inputs as unknown as Prisma.InputJsonObject,
    revision: revision + 1,
    updatedAt: new Date(),
  };
  await db.$transaction(async (tx) => {
    const before = await tx.assessment.findFirst({ where: key });
    const { count } =
      revision === 0
        ? await tx.assessment.createMany({ data: { ...key, ...data }, skipDuplicates: true })
        : await tx.assessment.updateMany({ where: { ...key, revision }, data });
    if (count === 0) throw new AppError('changedMeanwhile');
    await record(tx, access, {
      action: 'assessmentSaved',
      ...changesBetween(logged(assessmentInputsOf(before?.inputs)), logged(inputs)),
    });
  });
}
