import { z } from 'zod';
import { Decimal, toText } from '../../core/decimal';
import { addGrid, isFault } from '../../core/plans/grid';
import { PART_COUNTS, partsOfYear, PLAN_FORM, PLAN_KEYS, PLAN_LINES, SPLITS } from '../../core/plans/lines';
import type { LineKey } from '../../core/statements/keys';
import { SCOPES } from '../../core/statements/statement';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import { changeCompany, seenRevision } from '../companies/change-company';
import { AppError } from '../errors';
import { jsonField } from '../fields';
import { planNameField, refuseIfNamed } from './plan-name';
import { findPlan, refuseIfFrozen, WITH_FIGURES } from './stored-plans';
import { writePlan } from './write-plan';

export const yearField = z.coerce.number().int().min(1990).max(2100);

const column = z
  .partialRecord(z.enum(PLAN_KEYS), z.string().regex(/^-?\d{1,18}$/))
  .transform(
    (typed) => new Map(Object.entries(typed).map(([key, dong]) => [key as LineKey, new Decimal(dong!)])),
  );

const figures = {
  year: yearField,
  scope: z.enum(SCOPES),
  split: z.enum(SPLITS),
  /** In whole dong: the year, and then its parts. */
  grid: jsonField(z.tuple([column], column)),
};

const fitsSplit = ({ grid, split }: z.output<z.ZodObject<typeof figures>>) =>
  grid.length === PART_COUNTS[split] + 1;

export const newPlanSchema = z.object({ ...figures, name: planNameField }).refine(fitsSplit);
export const editPlanSchema = z
  .object({ ...figures, planId: z.string(), revision: seenRevision })
  .refine(fitsSplit);

export type PlanInput = z.output<typeof newPlanSchema | typeof editPlanSchema>;

function statementsOf({ year, scope, split, grid }: PlanInput) {
  const { columns, remarks } = addGrid(grid);
  if (remarks.some(isFault)) throw new AppError('planDoesNotAdd');
  const lines = PLAN_LINES.filter(({ key }) => columns[0]!.has(key));
  if (lines.length === 0) throw new AppError('planEmpty');
  return [String(year), ...partsOfYear(year, split)].map((period, at) => ({
    kind: PLAN_FORM.kind,
    form: PLAN_FORM.id,
    period,
    scope,
    failedChecks: 0,
    lines: lines.map(({ code, label, key }) => ({
      code,
      formCode: code,
      label: label.vi,
      key,
      source: null,
      amount: toText(columns[at]!.get(key)!),
    })),
  }));
}

/** The grid becomes the plan's income statements for that year, in place of all that it had. */
export function savePlan(access: CompanyAccess<'plans:write'>, input: PlanInput): Promise<void> {
  const companyId = access.company.id;
  const revision = 'planId' in input ? input.revision : undefined;
  return changeCompany({ id: companyId, revision }, async (tx, company) => {
    const { name } = 'planId' in input ? await findPlan(tx, companyId, input.planId) : input;
    if ('planId' in input) await refuseIfFrozen(tx, [input.planId]);
    else await refuseIfNamed(tx, { companyId, name, ...WITH_FIGURES });
    const statements = statementsOf(input);
    const id = await writePlan(tx, { company, userId: access.userId, name, statements, replacesYear: true });
    const after = { planPeriods: statements.map(({ period }) => period) };
    await record(tx, access, { action: 'planSaved', subjectId: id, subject: name, after });
  });
}
