import { z } from 'zod';
import { MAX_UPLOAD_BYTES, toMegabytes } from '../../import/limits';
import { AppError } from '../errors';
import { language } from './fields';
import { refusalOfIssues } from './invalid-input';
import type { Operation, Voice } from './operation';
import { Refusal } from './refusal';

/** Room for the form around the largest upload. */
const MAX_BODY_BYTES = MAX_UPLOAD_BYTES + 1024 * 1024;

/** A misspelt parameter is refused: ignoring it would answer another question than the one that was asked. */
export const querySchemaOf = ({ query }: Operation) =>
  z.strictObject({ ...query?.shape, lang: query?.shape.lang ?? language });

function parse(schema: z.ZodType, given: unknown, part: 'query' | 'body', { locale }: Voice): unknown {
  const { data, error } = schema.safeParse(given, { reportInput: true });
  if (error) throw refusalOfIssues(error.issues, part, locale);
  return data;
}

/** A name that occurs several times gives a list, and `file` always does. */
const fieldsOf = (fields: URLSearchParams | FormData) =>
  Object.fromEntries(
    [...new Set(fields.keys())].map((name) => {
      const values = fields.getAll(name);
      return [name, values.length > 1 || name === 'file' ? values : values[0]];
    }),
  );

export const readQuery = (operation: Operation, { searchParams }: URL, voice: Voice) =>
  parse(querySchemaOf(operation), fieldsOf(searchParams), 'query', voice);

const malformed = (detail: string) => new Refusal('malformedBody', [{ pointer: '#', detail }]);

/** Counts the bytes as they come, since a client need not say how many there are. */
async function readLimited<T>(request: Request, read: (body: Response) => Promise<T>, ifBroken: string) {
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_BODY_BYTES) controller.error(new RangeError('body too large'));
      else controller.enqueue(chunk);
    },
  });
  try {
    return await read(new Response(request.body?.pipeThrough(counter), { headers: request.headers }));
  } catch {
    if (size <= MAX_BODY_BYTES) throw malformed(ifBroken);
    throw new AppError('importRefused', {
      code: 'uploadTooLarge',
      values: { limit: toMegabytes(MAX_UPLOAD_BYTES) },
    });
  }
}

async function readJson(request: Request, { t }: Voice): Promise<unknown> {
  const decode = async (body: Response) =>
    new TextDecoder('utf-8', { fatal: true }).decode(await body.arrayBuffer());
  const text = await readLimited(request, decode, t('api.malformed.encoding'));
  try {
    return JSON.parse(text);
  } catch (error) {
    // The engine gives a position for most faults, and for the others only quotes the text.
    const position = /at position (\d+)/.exec(String(error))?.[1];
    if (!position) throw malformed(t('api.malformed.json'));
    const before = text.slice(0, Number(position)).split('\n');
    throw malformed(t('api.malformed.jsonAt', { line: before.length, column: before.at(-1)!.length + 1 }));
  }
}

export async function readBody({ json, form }: Operation, request: Request, voice: Voice): Promise<unknown> {
  if (json) return parse(json, await readJson(request, voice), 'body', voice);
  if (!form) return undefined;
  const fields = await readLimited(request, (body) => body.formData(), voice.t('api.malformed.form'));
  return parse(form, fieldsOf(fields), 'body', voice);
}
