import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { METHOD_IDS } from '../../../core/methods/registry';
import { parsePeriod } from '../../../core/statements/periods';
import type { Contents } from '../../../worksheets/start';
import { passGate, type Access } from '../../access/gate';
import { db } from '../../db';
import { AppError } from '../../errors';
import {
  findWorksheet,
  OUTLINE,
  worksheetsInReach,
  type SavedWorksheet,
  type WorksheetOutline,
} from '../../worksheets/read-worksheets';
import {
  addWorksheet,
  changeWorksheet,
  deleteWorksheet,
  renameWorksheet,
  worksheetNameSchema,
} from '../../worksheets/write-worksheets';
import { id, period, scope, seenRevision, time } from '../fields';
import { inWorkspace, operation, type Gate, type Voice } from '../operation';
import { idOf, pageFrom, pageInDatabase, pageQuery, pageReply } from '../paging';
import { Refusal, refusedField } from '../refusal';
import { methodInput, moneyUnit, outcome, outcomeOf, spendRun } from '../run-method';

const outline = {
  id,
  method: z.string(),
  name: z.string(),
  companyId: id.nullable(),
  period: period.nullable().describe('The year of the company that its figures are of.'),
  scope: scope.nullable(),
  createdBy: z.string().nullable(),
  updatedAt: time,
};

const withOutcome = z
  .object({
    ...outline,
    revision: z.int().describe('Rises whenever its figures are saved.'),
    unit: moneyUnit,
    input: methodInput,
    outcome: outcome
      .nullable()
      .describe('Worked out afresh. Null if the method no longer accepts the input.'),
  })
  .meta({ id: 'WorksheetWithOutcome' });

const { name } = worksheetNameSchema.shape;

function outlineOf({ id, method, name, company, period, scope, author, updatedAt }: WorksheetOutline) {
  const made = { createdBy: author?.name ?? null, updatedAt: updatedAt.toISOString() };
  return { id, method, name, companyId: company?.id ?? null, period, scope, ...made };
}

async function shown(saved: SavedWorksheet, voice: Voice): Promise<z.output<typeof withOutcome>> {
  const { unit, input } = saved.contents;
  const outcome = await outcomeOf(saved.method, saved.contents, voice).catch((error: unknown) => {
    if (error instanceof Refusal) return null;
    throw error;
  });
  return { ...outlineOf(saved), revision: saved.revision, unit, input, outcome };
}

const find = (access: Access, { worksheetId }: { worksheetId?: string }) =>
  findWorksheet(db, worksheetsInReach(access), worksheetId);

/** Another workspace's worksheet is not found, whatever the token may do in its own. */
const asWriter: Gate<Access<'worksheets:write'>> = {
  permission: 'worksheets:write',
  async pass(request, params) {
    await find(await passGate('workspace:read', request), params);
    return passGate('worksheets:write', request);
  },
};

const valueAt = (input: unknown, path: string): unknown =>
  path.split('.').reduce((value, step) => (value as Record<string, unknown> | undefined)?.[step], input);

/** A figure that was changed no longer comes from the company's statements, nor from the example. */
function withFigures(
  old: Contents,
  { unit = old.unit, input = old.input }: { unit?: Contents['unit']; input?: unknown },
) {
  const isKept = (path: string) =>
    unit === old.unit && isDeepStrictEqual(valueAt(input, path), valueAt(old.input, path));
  const sources = Object.fromEntries(Object.entries(old.sources).filter(([path]) => isKept(path)));
  return { unit, input, sources, examples: old.examples.filter(isKept) };
}

export const worksheets = [
  operation({
    id: 'listWorksheets',
    route: 'GET /worksheets',
    gate: inWorkspace('workspace:read'),
    query: pageQuery().extend({ companyId: id.optional(), method: z.enum(METHOD_IDS).optional() }),
    reply: pageReply(z.object(outline).meta({ id: 'Worksheet' })),
    async run({ access, query: { companyId, method, ...page } }) {
      const where = {
        AND: [worksheetsInReach(access), { ...(companyId && { companyId }), ...(method && { method }) }],
      };
      const rows = await db.worksheet.findMany({ ...pageInDatabase(where, page), select: OUTLINE });
      return pageFrom((rows as WorksheetOutline[]).map(outlineOf), page.limit, idOf);
    },
  }),
  operation({
    id: 'createWorksheet',
    route: 'POST /worksheets',
    notes: 'On a shared dossier it belongs to the lender’s workspace, and the company never sees it.',
    gate: inWorkspace('worksheets:write'),
    json: z.strictObject({
      method: z.enum(METHOD_IDS),
      name,
      input: methodInput,
      unit: moneyUnit.default('dong'),
      companyId: id.optional(),
      period: z
        .string()
        .refine((text) => parsePeriod(text)?.months === 12, 'year')
        .optional()
        .describe('With `companyId`: the year that its figures are of.'),
      scope: scope.optional(),
    }),
    status: 201,
    reply: withOutcome,
    problems: [404, 429],
    async run(call) {
      const { access, locale, t } = call;
      const { input, unit, period = null, scope = null, ...given } = call.body;
      await spendRun(access);
      await outcomeOf(given.method, call.body, call);
      const contents = JSON.stringify({ unit, input, sources: {}, examples: [] });
      const added = await addWorksheet(access, { ...given, period, scope, contents }, locale).catch(
        (error: unknown) => {
          const isOutOfReach = error instanceof AppError && error.code === 'notFound';
          throw isOutOfReach ? refusedField(['companyId'], t('api.notFound'), 404) : error;
        },
      );
      return shown(await find(access, { worksheetId: added.id }), call);
    },
  }),
  operation({
    id: 'getWorksheet',
    route: 'GET /worksheets/{worksheetId}',
    gate: inWorkspace('workspace:read'),
    find,
    reply: withOutcome,
    problems: [429],
    async run(call) {
      await spendRun(call.access);
      return shown(call.found, call);
    },
  }),
  operation({
    id: 'updateWorksheet',
    route: 'PATCH /worksheets/{worksheetId}',
    notes:
      'A field that is left out stays as it is. `input` is replaced whole, and a new `unit` converts no figure.',
    gate: asWriter,
    find,
    json: z
      .strictObject({ name, input: methodInput, unit: moneyUnit })
      .partial()
      .extend({ revision: seenRevision }),
    reply: withOutcome,
    problems: [409, 429],
    async run(call) {
      const { access, found, body, params, locale } = call;
      const { id } = found;
      await spendRun(access);
      if (body.input || body.unit || body.revision !== undefined) {
        const contents = withFigures(found.contents, body);
        await outcomeOf(found.method, contents, call);
        const revision = body.revision ?? found.revision;
        await changeWorksheet(access, { id, revision, contents: JSON.stringify(contents) }, locale);
      }
      if (body.name) await renameWorksheet(access, { id, name: body.name });
      return shown(await find(access, params), call);
    },
  }),
  operation({
    id: 'deleteWorksheet',
    route: 'DELETE /worksheets/{worksheetId}',
    gate: asWriter,
    async run({ access, params, locale }) {
      await deleteWorksheet(access, params.worksheetId, locale);
    },
  }),
];
