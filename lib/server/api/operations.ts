import { z } from 'zod';
import { LOCALES, type Locale } from '../../i18n/locales';
import type { Messages } from '../../i18n/translator';
import { describeApi } from './openapi';
import { open, operation, parameterNames, type Operation, type Params } from './operation';
import { analysis } from './resources/analysis';
import { companies } from './resources/companies';
import { documents } from './resources/documents';
import { methods } from './resources/methods';
import { plans } from './resources/plans';
import { publications } from './resources/publications';
import { settings } from './resources/settings';
import { statements } from './resources/statements';
import { uploads } from './resources/uploads';
import { worksheets } from './resources/worksheets';

const description: Operation = operation({
  id: 'getOpenApi',
  route: 'GET /openapi.json',
  gate: open,
  query: z.object({ lang: z.enum(LOCALES).default('en').describe('The language of the summaries.') }),
  reply: z.looseObject({ openapi: z.string() }),
  run: ({ query }) => ({ ...openApiDocument(query.lang) }),
});

/** The whole API. */
export const OPERATION_GROUPS: Record<keyof Messages['api']['groups'], Operation[]> = {
  companies,
  uploads,
  statements,
  plans,
  settings,
  analysis,
  methods,
  worksheets,
  documents,
  publications,
  service: [description],
};

export const OPERATIONS = Object.values(OPERATION_GROUPS).flat();

const described: Partial<Record<Locale, ReturnType<typeof describeApi>>> = {};

export const openApiDocument = (locale: Locale) =>
  (described[locale] ??= describeApi(OPERATION_GROUPS, locale));

/** Those with fewer parameters come first, so that `uploads/preview` is never taken for an upload's id. */
const PATHS = [...new Set(OPERATIONS.map(({ path }) => path))]
  .sort((a, b) => parameterNames(a).length - parameterNames(b).length)
  .map((path) => ({
    pattern: new RegExp(`^${path.replaceAll('.', '\\.').replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
    operations: OPERATIONS.filter((each) => each.path === path),
  }));

/** What can be done at a path below `/api/v1`. */
export function operationsAt(path: string): { operations: Operation[]; params: Params } {
  const found = PATHS.find(({ pattern }) => pattern.test(path));
  return { operations: found?.operations ?? [], params: { ...found?.pattern.exec(path)?.groups } };
}
