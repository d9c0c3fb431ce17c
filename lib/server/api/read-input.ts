import { z } from 'zod';
import { MAX_UPLOAD_BYTES, toMegabytes } from '../../import/limits';
import { AppError } from '../errors';
import { valuesByName } from '../fields';
import { language } from './fields';
import { refusalOfIssues } from './invalid-input';
import type { Operation, Voice } from './operation';
import { Refusal } from './refusal';

interface BodyLimit {
  bytes: number;
  refusal(voice: Voice): Error;
}

const FORM_LIMIT: BodyLimit = {
  // Room for the form around the largest upload.
  bytes: MAX_UPLOAD_BYTES + 2 ** 20,
  refusal: () =>
    new AppError('importRefused', {
      code: 'uploadTooLarge',
      values: { limit: toMegabytes(MAX_UPLOAD_BYTES) },
    }),
};

/** Room for the largest worksheet. JSON is parsed and checked while every other request waits. */
const JSON_MEGABYTES = 2;

const JSON_LIMIT: BodyLimit = {
  bytes: JSON_MEGABYTES * 2 ** 20,
  refusal: ({ t }) =>
    new Refusal('bodyTooLarge', [{ pointer: '#', detail: t('api.bodyTooLarge', { limit: JSON_MEGABYTES }) }]),
};

/** A misspelt parameter is refused: ignoring it would answer another question than the one that was asked. */
export const querySchemaOf = ({ query }: Operation) =>
  z.strictObject({ ...query?.shape, lang: query?.shape.lang ?? language });

function parse(schema: z.ZodType, given: unknown, part: 'query' | 'body', { locale }: Voice): unknown {
  const { data, error } = schema.safeParse(given, { reportInput: true });
  if (error) throw refusalOfIssues(error.issues, part, locale);
  return data;
}

/** `file` is always a list. */
const fieldsOf = (fields: URLSearchParams | FormData) => ({
  ...valuesByName(fields),
  ...(fields.has('file') && { file: fields.getAll('file') }),
});

export const readQuery = (operation: Operation, { searchParams }: URL, voice: Voice) =>
  parse(querySchemaOf(operation), fieldsOf(searchParams), 'query', voice);

const malformed = (detail: string) => new Refusal('malformedBody', [{ pointer: '#', detail }]);

/** Counts the bytes as they come, since a client need not say how many there are. */
async function readLimited<T>(
  request: Request,
  limit: BodyLimit,
  read: (body: Response) => Promise<T>,
  voice: Voice,
  ifBroken: 'encoding' | 'form',
) {
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > limit.bytes) controller.error(new RangeError('body too large'));
      else controller.enqueue(chunk);
    },
  });
  try {
    return await read(new Response(request.body?.pipeThrough(counter), { headers: request.headers }));
  } catch {
    throw size > limit.bytes ? limit.refusal(voice) : malformed(voice.t(`api.malformed.${ifBroken}`));
  }
}

async function readJson(request: Request, voice: Voice): Promise<unknown> {
  const { t } = voice;
  const decode = async (body: Response) =>
    new TextDecoder('utf-8', { fatal: true }).decode(await body.arrayBuffer());
  const text = await readLimited(request, JSON_LIMIT, decode, voice, 'encoding');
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
  const fields = await readLimited(request, FORM_LIMIT, (body) => body.formData(), voice, 'form');
  return parse(form, fieldsOf(fields), 'body', voice);
}
