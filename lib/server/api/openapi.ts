import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import { createDocument, type ZodOpenApiOperationObject, type ZodOpenApiPathsObject } from 'zod-openapi';
import { version } from '../../../package.json';
import type { Locale } from '../../i18n/locales';
import { messagesFor, type Messages } from '../../i18n/translator';
import { DOCUMENT_FORMATS } from '../../reports/options';
import { PERMISSIONS } from '../access/permissions';
import { id, period } from './fields';
import { parameterNames, statusOf, type Operation } from './operation';
import { API_ROOT, PROBLEM_TYPE } from './problem-body';
import { querySchemaOf } from './read-input';
import { problem } from './refusal';

type Texts = Messages['api'];
type Group = keyof Texts['groups'];

/** Any other is an id. */
const PATH_PARAMETERS: Record<string, z.ZodType> = {
  id: id.describe('The id of the company.'),
  period,
  year: z.int().describe('A financial year.'),
  method: z.string().describe('The id of a method, such as `break-even`.'),
  format: z.enum(DOCUMENT_FORMATS),
};

function problemsOf({ gate, path, problems = [] }: Operation, { statuses }: Texts) {
  const all = [
    ...(gate.permission ? ([401, 403] as const) : []),
    ...(path.includes('{') ? ([404] as const) : []),
    ...problems,
    422 as const,
    'default' as const,
  ];
  const retryAfter = z.object({ 'Retry-After': z.int().describe('Seconds to wait.') });
  return Object.fromEntries(
    all.map((status) => [
      status,
      {
        description: statuses[status],
        content: { [PROBLEM_TYPE]: { schema: problem } },
        ...(status === 429 && { headers: retryAfter }),
      },
    ]),
  );
}

function describeOperation(operation: Operation, group: Group, texts: Texts): ZodOpenApiOperationObject {
  const { id: operationId, notes, gate, path, json, form, reply, sends } = operation;
  const [status, body] = [statusOf(operation), json ?? form];
  const content = reply
    ? { 'application/json': { schema: reply } }
    : sends && Object.fromEntries(sends.map((type) => [type, {}]));
  return {
    operationId,
    tags: [group],
    summary: texts.operations[operationId],
    description: notes,
    ...(gate.permission ? { 'x-roles': PERMISSIONS[gate.permission] } : { security: [] }),
    requestParams: {
      path: z.object(
        Object.fromEntries(parameterNames(path).map((name) => [name, PATH_PARAMETERS[name] ?? id])),
      ),
      query: querySchemaOf(operation),
    },
    requestBody: body && {
      required: true,
      content: { [json ? 'application/json' : 'multipart/form-data']: { schema: body } },
    },
    responses: { [status]: { description: STATUS_CODES[status], content }, ...problemsOf(operation, texts) },
  };
}

function healthPath({ health }: Texts) {
  const answer = (status: string) => ({
    'application/json': { schema: z.object({ status: z.literal(status) }) },
  });
  const responses = {
    200: { description: STATUS_CODES[200], content: answer('ok') },
    503: { description: STATUS_CODES[503], content: answer('database_unavailable') },
  };
  return { get: { operationId: 'getHealth', tags: ['service'], summary: health, security: [], responses } };
}

export function describeApi(groups: Record<Group, Operation[]>, locale: Locale) {
  const texts = messagesFor(locale).api;
  const names = Object.keys(groups) as Group[];
  const paths: ZodOpenApiPathsObject = {};
  for (const group of names)
    for (const operation of groups[group])
      Object.assign((paths[API_ROOT + operation.path] ??= {}), {
        [operation.method.toLowerCase()]: describeOperation(operation, group, texts),
      });
  return createDocument(
    {
      openapi: '3.1.0',
      info: { title: 'Candoi', version, description: texts.intro },
      servers: [{ url: '/' }],
      tags: names.map((name) => ({ name, description: texts.groups[name] })),
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
      security: [{ token: [] }],
      paths: { ...paths, '/api/health': healthPath(texts) },
    },
    {
      override({ jsonSchema, io }) {
        // A reply may gain fields, which a generated client must not take for a fault.
        if (io === 'output' && jsonSchema.additionalProperties === false)
          delete jsonSchema.additionalProperties;
        if (jsonSchema.format === 'uuid' || jsonSchema.format === 'date-time') delete jsonSchema.pattern;
        if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
        if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      },
    },
  );
}
