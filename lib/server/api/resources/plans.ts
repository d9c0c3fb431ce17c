import { z } from 'zod';
import { assembleLines } from '../../../core/statements/assemble';
import { SCOPES } from '../../../core/statements/statement';
import { copyPlan, deletePlan, freezePlan, renamePlan, setPlanOfRecord } from '../../plans/manage-plans';
import { planNameField } from '../../plans/plan-name';
import { listPlans, readPlan } from '../../plans/read-plans';
import { savePlan, yearField } from '../../plans/save-plan';
import { id, lines, period, scope, time } from '../fields';
import { inCompany, operation } from '../operation';
import { idOf, pageOf, pageQuery, pageReply } from '../paging';
import { gridOf, planFigures } from '../plan-figures';
import { missing } from '../refusal';

const outline = {
  id,
  name: z.string(),
  createdAt: time,
  frozenAt: time.nullable().describe('Once this is set, the plan can only be copied.'),
  years: z.array(
    z.object({
      year: z.int(),
      periods: z.array(period),
      scopes: z.array(scope),
      isOfRecord: z.boolean().describe('The year is compared with this plan unless another is asked for.'),
    }),
  ),
};
const plan = z.object(outline).meta({ id: 'Plan' });
const withFigures = z
  .object({ ...outline, figures: z.array(z.object({ scope, lines })).describe('Its income statements.') })
  .meta({ id: 'PlanWithFigures' });

const named = z.strictObject({ name: planNameField });

type Reader = Parameters<typeof listPlans>[0];
type Plan = z.output<typeof plan>;

async function plansOf(access: Reader): Promise<Plan[]> {
  const plans = new Map<string, Plan>();
  for (const { year, plans: ofYear } of (await listPlans(access)).reverse())
    for (const { id, name, createdAt, frozenAt, periods, scopes, isOfRecord } of ofYear) {
      const times = { createdAt: createdAt.toISOString(), frozenAt: frozenAt?.toISOString() ?? null };
      const years = [...(plans.get(id)?.years ?? []), { year, periods, scopes, isOfRecord }];
      plans.set(id, { id, name, ...times, years });
    }
  return [...plans.values()];
}

async function shown(
  access: Reader,
  isWanted: (plan: Plan) => boolean,
): Promise<z.output<typeof withFigures>> {
  const found = (await plansOf(access)).find(isWanted);
  if (!found) throw missing('planId');
  const { statements } = await readPlan(access, found.id);
  const figures = SCOPES.flatMap((scope) => {
    const own = statements.filter((each) => each.scope === scope);
    return own.length > 0 ? { scope, lines: assembleLines(own) } : [];
  });
  return { ...found, figures };
}

const findPlan = (access: Reader, { planId }: { planId: string }) => shown(access, ({ id }) => id === planId);
const planNamed = (access: Reader, wanted: { name: string }) =>
  shown(access, ({ name }) => name === wanted.name);

async function findYear(access: Reader, params: { planId: string; year: string }): Promise<number> {
  const { data: year } = yearField.safeParse(params.year);
  await findPlan(access, params);
  if (!year) throw missing('year');
  return year;
}

export const plans = [
  operation({
    id: 'listPlans',
    route: 'GET /companies/{id}/plans',
    gate: inCompany('workspace:read'),
    query: pageQuery(),
    reply: pageReply(plan),
    run: async ({ access, query }) => pageOf(await plansOf(access), query, idOf),
  }),
  operation({
    id: 'createPlan',
    route: 'POST /companies/{id}/plans',
    notes: 'A plan can also be uploaded as a file, with `scenario` set to `plan`.',
    gate: inCompany('plans:write'),
    json: named.extend({
      year: z.int().min(yearField.minValue!).max(yearField.maxValue!),
      ...planFigures.shape,
    }),
    status: 201,
    reply: withFigures,
    async run(call) {
      const { access, body } = call;
      await savePlan(access, { name: body.name, ...(await gridOf(access, body.year, body, call)) });
      return planNamed(access, body);
    },
  }),
  operation({
    id: 'getPlan',
    route: 'GET /companies/{id}/plans/{planId}',
    gate: inCompany('workspace:read'),
    find: findPlan,
    reply: withFigures,
    run: ({ found }) => found,
  }),
  operation({
    id: 'updatePlan',
    route: 'PATCH /companies/{id}/plans/{planId}',
    gate: inCompany('plans:write'),
    find: findPlan,
    json: named,
    reply: withFigures,
    async run({ access, params, body }) {
      await renamePlan(access, { planId: params.planId, ...body });
      return findPlan(access, params);
    },
  }),
  operation({
    id: 'deletePlan',
    route: 'DELETE /companies/{id}/plans/{planId}',
    gate: inCompany('plans:write'),
    run: ({ access, params }) => deletePlan(access, params),
  }),
  operation({
    id: 'setPlanYear',
    route: 'PUT /companies/{id}/plans/{planId}/years/{year}',
    notes: 'They take the place of every income statement that the plan had for that year and scope.',
    gate: inCompany('plans:write'),
    find: findYear,
    json: planFigures,
    reply: withFigures,
    async run(call) {
      const { access, params, found: year, body } = call;
      await savePlan(access, { planId: params.planId, ...(await gridOf(access, year, body, call)) });
      return findPlan(access, params);
    },
  }),
  operation({
    id: 'choosePlan',
    route: 'POST /companies/{id}/plans/{planId}/years/{year}/choose',
    gate: inCompany('plans:write'),
    find: findYear,
    reply: withFigures,
    async run({ access, params, found: year }) {
      const { years } = await findPlan(access, params);
      if (!years.some((each) => each.year === year)) throw missing('year');
      await setPlanOfRecord(access, { planId: params.planId, year });
      return findPlan(access, params);
    },
  }),
  operation({
    id: 'freezePlan',
    route: 'POST /companies/{id}/plans/{planId}/freeze',
    notes: 'This cannot be undone.',
    gate: inCompany('plans:write'),
    find: findPlan,
    reply: withFigures,
    async run({ access, params, found }) {
      if (!found.frozenAt) await freezePlan(access, params);
      return findPlan(access, params);
    },
  }),
  operation({
    id: 'copyPlan',
    route: 'POST /companies/{id}/plans/{planId}/copy',
    gate: inCompany('plans:write'),
    find: findPlan,
    json: named,
    status: 201,
    reply: withFigures,
    async run({ access, params, body }) {
      await copyPlan(access, { planId: params.planId, ...body });
      return planNamed(access, body);
    },
  }),
];
