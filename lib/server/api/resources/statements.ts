import { z } from 'zod';
import type { CellSource, FiledLine } from '../../../core/statements/statement';
import { AppError } from '../../errors';
import { isId } from '../../ids';
import { listUploads, type StoredUpload } from '../../uploads/list-uploads';
import { chooseVersion } from '../../versions/change-versions';
import { readFiledStatements, readVersionsOf, type StoredVersion } from '../../versions/read-versions';
import { cellSource, decimal, id, kind, origin, period, scenario, scope, time } from '../fields';
import { inCompany, operation } from '../operation';
import { pageOf, pageQuery, pageReply } from '../paging';

const outline = {
  id,
  kind,
  period,
  scope,
  origin,
  form: z.string().describe('The statutory form, such as `tt200.balance`.'),
  planId: id.nullable().describe('Null for actual figures.'),
  uploadId: id,
  isCurrent: z.boolean().describe('It is the version in use for its kind, period, scope, origin and plan.'),
  createdAt: time,
};

export const statement = z
  .object(outline)
  .meta({ id: 'Statement', description: 'One version of a statement. Its figures never change.' });

export const line = z
  .object({
    label: z.string(),
    code: z.string().nullable().describe('As the file prints it.'),
    formCode: z.string().nullable().describe('The line of the form that it was read as.'),
    key: z
      .string()
      .nullable()
      .describe('Its name in formulas and in the report. Lines that share one are summed.'),
    amount: decimal.describe('In dong, signed as the form prints it.'),
    source: cellSource.nullable().describe('Null for a derived line, or where a share withholds the file.'),
    isDerived: z.boolean().describe('The file lacks it, and it follows from other lines.'),
    isEstimate: z.boolean(),
    isCorrected: z.boolean().describe('A user replaced the figure that the cell holds.'),
  })
  .meta({ id: 'Line' });

const withLines = z.object({ ...outline, lines: z.array(line) }).meta({ id: 'StatementWithLines' });

type Outline = z.output<typeof statement>;

/** A file that the reader may not see comes without a name. */
export const shownSource = (source: CellSource | null) => (source?.file ? source : null);

export const shownLine = (filed: FiledLine): z.output<typeof line> => ({
  label: filed.label,
  code: filed.code,
  formCode: filed.formCode,
  key: filed.key,
  amount: filed.amount,
  source: shownSource(filed.source),
  isDerived: filed.source === null,
  isEstimate: filed.isEstimate ?? false,
  isCorrected: filed.isCorrected ?? false,
});

function outlineOf(version: Omit<Outline, 'createdAt'> & { storedAt: Date }): Outline {
  const { id, kind, period, scope, origin, form, planId, uploadId, isCurrent, storedAt } = version;
  return {
    id,
    kind,
    period,
    scope,
    origin,
    form,
    planId,
    uploadId,
    isCurrent,
    createdAt: storedAt.toISOString(),
  };
}

const shown = (version: StoredVersion) => ({ ...outlineOf(version), lines: version.lines.map(shownLine) });

export const statementsOfUpload = ({
  id: uploadId,
  createdAt: storedAt,
  statements,
}: StoredUpload): Outline[] =>
  statements.map((each) => outlineOf({ ...each, uploadId, storedAt, isCurrent: each.supersededAt === null }));

async function findStatement(
  access: Parameters<typeof readFiledStatements>[0],
  { statementId }: { statementId: string },
) {
  const found = (await readFiledStatements(access, [statementId])).get(statementId);
  if (!found) throw new AppError('notFound');
  return found;
}

/** A statement's own id says nothing of its time, but its upload's does. */
const keyOf = ({ uploadId, id }: Outline) => `${uploadId} ${id}`;
const page = pageQuery((key) => isId(key.slice(0, 36)) && isId(key.slice(37)));

export const statements = [
  operation({
    id: 'listStatements',
    route: 'GET /companies/{id}/statements',
    gate: inCompany('company:read'),
    query: page.extend(z.object({ kind, period, scope, origin, scenario, planId: id }).partial().shape),
    reply: pageReply(statement),
    async run({ access, query: { limit, cursor, scenario, ...wanted } }) {
      const fields = ['kind', 'period', 'scope', 'origin', 'planId'] as const;
      const found = (await listUploads(access))
        .flatMap(statementsOfUpload)
        .filter(
          (each) => each.isCurrent && fields.every((name) => (wanted[name] ?? each[name]) === each[name]),
        )
        .filter(({ planId }) => !scenario || scenario === (planId ? 'plan' : 'actual'));
      return pageOf(found, { limit, cursor }, keyOf);
    },
  }),
  operation({
    id: 'getStatement',
    route: 'GET /companies/{id}/statements/{statementId}',
    gate: inCompany('company:read'),
    find: findStatement,
    reply: withLines,
    run: ({ found }) => shown(found),
  }),
  operation({
    id: 'listVersions',
    route: 'GET /companies/{id}/statements/{statementId}/versions',
    notes:
      'Every statement of the same kind, period and plan, in all scopes and origins. Those of undone uploads are left out.',
    gate: inCompany('company:read'),
    find: (access, { statementId }) => readVersionsOf(access, statementId),
    query: page,
    reply: pageReply(statement),
    run: ({ found, query }) => pageOf(found.map(outlineOf), query, keyOf),
  }),
  operation({
    id: 'chooseVersion',
    route: 'POST /companies/{id}/statements/{statementId}/choose',
    notes: 'Among origins, the analysis still prefers `audited` to `tax`, and that to `management`.',
    gate: inCompany('statements:upload'),
    find: findStatement,
    reply: statement,
    async run({ access, params }) {
      await chooseVersion(access, params);
      return outlineOf(await findStatement(access, params));
    },
  }),
];
