import { z } from 'zod';
import { createDocument } from 'zod-openapi';
import { version } from '../../../package.json';
import { companyDetailsSchema } from '../companies/details';
import { READINGS } from '../uploads/upload-statements';
import { languageQuery, reportQuery, uploadBody } from './schemas';

const json = (description: string, schema: z.ZodType) => ({
  description,
  content: { 'application/json': { schema } },
});

const problemSchema = z
  .object({
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    refused: z.string().describe('The cause, or the input at fault.'),
    message: z.string(),
  })
  .meta({ id: 'Problem' });

const problem = (description: string) => ({
  description,
  content: { 'application/problem+json': { schema: problemSchema } },
});

const badToken = { 401: problem('The token is missing, revoked or expired.') };
const notFound = { 404: problem('No such company in the token’s workspace.') };
const forbidden = { 403: problem('The token is read-only, or its user’s role does not allow this.') };
const refused = { 422: problem('The input was refused, and nothing was stored.') };
const tooMany = {
  429: {
    ...problem(`The token’s user has sent more than ${READINGS.tries} uploads and previews in a minute.`),
    headers: z.object({ 'Retry-After': z.int().describe('Seconds to wait.') }),
  },
};

const path = z.object({ id: z.uuid() });
const warnings = z.array(z.string());
const byPeriod = <T extends z.ZodType>(value: T) => z.record(z.string(), value);

const reportSchema = z.looseObject({
  periods: z.array(z.string()),
  lines: z.record(z.string(), byPeriod(z.string())),
  metrics: z.record(z.string(), byPeriod(z.string().nullable())),
  reasons: z.record(z.string(), byPeriod(z.string())),
  warnings,
});

export const openApiDocument = () =>
  createDocument({
    openapi: '3.1.0',
    info: { title: 'Candoi', version },
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    security: [{ token: [] }],
    paths: {
      '/api/health': {
        get: {
          summary: 'Whether the database answers',
          security: [],
          responses: { 200: { description: 'It does.' }, 503: { description: 'It does not.' } },
        },
      },
      '/api/v1/openapi.json': {
        get: {
          summary: 'This description',
          security: [],
          responses: { 200: { description: 'OpenAPI 3.1.' } },
        },
      },
      '/api/v1/companies': {
        post: {
          summary: 'Add a company',
          requestParams: { query: languageQuery },
          requestBody: { required: true, content: { 'application/json': { schema: companyDetailsSchema } } },
          responses: { 201: json('Added.', path), ...badToken, ...forbidden, ...refused },
        },
      },
      '/api/v1/companies/{id}/uploads': {
        post: {
          summary: 'Store a set of statement files, whole or not at all',
          requestParams: { path, query: languageQuery },
          requestBody: { required: true, content: { 'multipart/form-data': { schema: uploadBody } } },
          responses: {
            201: json(
              'Stored. If every figure was stored already, the id is that of the earlier upload.',
              path.extend({ warnings }),
            ),
            ...badToken,
            ...notFound,
            ...forbidden,
            ...refused,
            ...tooMany,
          },
        },
      },
      '/api/v1/companies/{id}/report': {
        get: {
          summary: 'The whole analysis, as `candoi analyze --json` prints it',
          requestParams: { path, query: reportQuery },
          responses: {
            200: json(
              'Numbers are decimal strings, amounts are in dong and rates are fractions.',
              reportSchema,
            ),
            ...badToken,
            ...notFound,
            ...forbidden,
            ...refused,
          },
        },
      },
    },
  });
