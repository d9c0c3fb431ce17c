/** The parts of JSON Schema and of OpenAPI that the reference reads. */
export interface Schema {
  $ref?: string;
  type?: string;
  format?: string;
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
}

type Content = Record<string, { schema?: Schema }>;

interface Described {
  operationId: string;
  tags: string[];
  summary: string;
  description?: string;
  'x-roles'?: ('owner' | 'analyst' | 'viewer' | 'lender')[];
  parameters?: { name: string; in: string; required?: boolean; description?: string; schema: Schema }[];
  requestBody?: { content: Content };
  responses: Record<string, { description: string; content?: Content }>;
}

export interface OpenApi {
  info: { version: string; description: string };
  tags: { name: string; description: string }[];
  paths: Record<string, Record<string, Described>>;
  components: { schemas: Record<string, Schema> };
}

export interface Field {
  name: string;
  /** Such as `decimal[] | null`, in three parts, since the middle one may be a link to a named type. */
  type: { before: string; name: string; after: string; isNamed: boolean };
  isRequired: boolean;
  description?: string;
  default?: string;
  values: string[];
  fields: Field[];
}

const nameOf = ({ $ref }: Schema) => $ref?.split('/').at(-1);

/** Looks through nulls, lists and maps to what they hold. */
function unwrap(schema: Schema): { inner: Schema; before: string; after: string } {
  const { anyOf, items, properties, additionalProperties: values } = schema;
  const wrapped = (held: Schema, opening: string, closing: string) => {
    const { inner, before, after } = unwrap(held);
    return { inner, before: opening + before, after: after + closing };
  };
  if (anyOf) return wrapped(anyOf[0]!, '', anyOf.some(({ type }) => type === 'null') ? ' | null' : '');
  if (items) return wrapped(items, '', '[]');
  if (!properties && typeof values === 'object' && Object.keys(values).length > 0)
    return wrapped(values, '{ key: ', ' }');
  return { inner: schema, before: '', after: '' };
}

function fieldOf(name: string, schema: Schema, isRequired: boolean, marksRequired: boolean): Field {
  const { inner, before, after } = unwrap(schema);
  const { format, type = 'any', minimum, maximum } = inner;
  const range = minimum !== undefined && maximum !== undefined ? ` ${minimum}–${maximum}` : '';
  const plain = format === 'binary' ? 'file' : (format ?? [type].flat().join(' | ') + range);
  return {
    name,
    type: { before, name: nameOf(inner) ?? plain, after, isNamed: inner.$ref !== undefined },
    isRequired: marksRequired && isRequired,
    description: schema.description ?? inner.description,
    default: schema.default === undefined ? undefined : JSON.stringify(schema.default),
    values: (inner.enum ?? (inner.const === undefined ? [] : [inner.const])).map(String),
    fields: fieldsOf(inner, marksRequired),
  };
}

const fieldsOf = ({ properties = {}, required = [] }: Schema, marksRequired: boolean): Field[] =>
  Object.entries(properties).map(([name, each]) =>
    fieldOf(name, each, required.includes(name), marksRequired),
  );

const placeholder = (name: string) => `<${name}>`;

/** With only what is required, each value left for the reader to fill in. */
function commandOf(method: string, path: string, described: Described): string {
  const { parameters = [], requestBody, responses } = described;
  const query = parameters
    .filter((each) => each.in === 'query' && each.required)
    .map(({ name }) => `${name}=${placeholder(name)}`);
  const address = path.replace(/\{(\w+)\}/g, (_, name) => placeholder(name));
  const [mediaType, { schema = {} } = {}] = Object.entries(requestBody?.content ?? {})[0] ?? [];
  const fields = (schema.required ?? []).map((name) => {
    const isText = schema.properties?.[name]?.type === 'string';
    return `"${name}": ${isText ? `"${placeholder(name)}"` : placeholder(name)}`;
  });
  const isFile = Object.values(responses[200]?.content ?? {}).some((each) => !each.schema);
  return [
    `curl ${method === 'GET' ? '' : `-X ${method} `}"$CANDOI${address}${query.length > 0 ? `?${query.join('&')}` : ''}"`,
    described['x-roles'] && '-H "Authorization: Bearer $TOKEN"',
    mediaType &&
      (mediaType === 'application/json'
        ? `--json '{${fields.join(', ')}}'`
        : `-F "file=@${placeholder('file')}"`),
    isFile && `-o ${placeholder('file')}`,
  ]
    .filter(Boolean)
    .join(' \\\n  ');
}

export function referenceModel({ info, tags, paths, components: { schemas } }: OpenApi) {
  function contentOf(content: Content = {}, marksRequired: boolean) {
    const schema = Object.values(content)[0]?.schema ?? {};
    return {
      mediaTypes: Object.keys(content),
      fields: fieldsOf(schemas[nameOf(schema) ?? ''] ?? schema, marksRequired),
    };
  }

  const operations = Object.entries(paths).flatMap(([path, byMethod]) =>
    Object.entries(byMethod).map(([verb, described]) => {
      const { operationId, summary, description, parameters = [], requestBody } = described;
      const [success, ...problems] = Object.entries(described.responses);
      const method = verb.toUpperCase();
      return {
        id: operationId,
        group: described.tags[0],
        method,
        path,
        summary,
        description,
        roles: described['x-roles'] ?? null,
        parameters: parameters.map((each) =>
          fieldOf(each.name, { description: each.description, ...each.schema }, each.required ?? false, true),
        ),
        body: requestBody && contentOf(requestBody.content, true),
        reply: {
          status: `${success![0]} ${success![1].description}`,
          ...contentOf(success![1].content, false),
        },
        problems: problems
          .filter(([status]) => status !== 'default')
          .map(([status, { description: text }]) => ({ status, text })),
        command: commandOf(method, path, described),
      };
    }),
  );
  // A type that is only ever a whole reply is shown there.
  const everyField = (fields: Field[]): Field[] =>
    fields.flatMap((field) => [field, ...everyField(field.fields)]);
  const linked = everyField(
    operations
      .flatMap(({ reply }) => reply.fields)
      .concat(Object.values(schemas).flatMap((each) => fieldsOf(each, false))),
  );
  const shownApart = new Set(['Problem', ...linked.map(({ type }) => type.name)]);
  return {
    intro: info.description,
    groups: tags.map(({ name, description: title }) => ({
      name,
      title,
      operations: operations.filter(({ group }) => group === name),
    })),
    types: Object.entries(schemas)
      .filter(([name]) => shownApart.has(name))
      .map(([name, schema]) => ({ name, description: schema.description, fields: fieldsOf(schema, false) }))
      .sort((a, b) => a.name.localeCompare(b.name)),
  };
}

export type ReferenceModel = ReturnType<typeof referenceModel>;
export type OperationModel = ReferenceModel['groups'][number]['operations'][number];
