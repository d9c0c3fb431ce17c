import { STATUS_CODES } from 'node:http';
import { DEFAULT_LOCALE, isLocale, type Locale } from '../../i18n/locales';
import { MAX_UPLOAD_BYTES, toMegabytes } from '../../import/limits';
import { AppError } from '../errors';
import { describeError, type ActionError } from './describe-error';

const STATUS: Partial<Record<ActionError['code'], number>> = {
  badToken: 401,
  notFound: 404,
  forbidden: 403,
  secondFactorNeeded: 403,
  tooManyTries: 429,
  fault: 500,
};
const PRIVATE = { 'Cache-Control': 'private, no-store' };

/** Room for the form around the largest upload. */
const MAX_BODY_BYTES = MAX_UPLOAD_BYTES + 1024 * 1024;

/** RFC 9457 problem details, with the `refused` and `message` that the command line gives too. */
function problem(error: unknown, locale: Locale): Response {
  const { code, message: summary, fields = {} } = describeError(error, locale);
  const status = STATUS[code] ?? 422;
  const cause = error instanceof AppError ? error.problem : undefined;
  const faults = Object.entries(fields);
  const message = faults.length > 0 ? faults.map(([field, text]) => `${field}: ${text}`).join(' ') : summary;
  const refused = faults[0]?.[0] ?? cause?.needs ?? cause?.code ?? code;
  const minutes = status === 429 && error instanceof AppError ? Number(error.values?.minutes) : 0;
  const headers = {
    ...PRIVATE,
    'Content-Type': 'application/problem+json',
    ...(status === 401 && { 'WWW-Authenticate': 'Bearer' }),
    ...(minutes > 0 && { 'Retry-After': String(minutes * 60) }),
  };
  return Response.json(
    { title: STATUS_CODES[status], status, detail: message, refused, message },
    { status, headers },
  );
}

export async function respond(
  request: Request,
  status: 200 | 201,
  work: (locale: Locale) => Promise<unknown>,
): Promise<Response> {
  const asked = new URL(request.url).searchParams.get('lang');
  const locale = isLocale(asked) ? asked : DEFAULT_LOCALE;
  try {
    return Response.json(await work(locale), { status, headers: PRIVATE });
  } catch (error) {
    return problem(error, locale);
  }
}

/** Counts the bytes as they come, since a client need not say how many there are. */
export async function readBody<Kind extends 'json' | 'formData'>(
  request: Request,
  kind: Kind,
): Promise<Awaited<ReturnType<Response[Kind]>>> {
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_BODY_BYTES) controller.error(new RangeError('body too large'));
      else controller.enqueue(chunk);
    },
  });
  try {
    return await new Response(request.body?.pipeThrough(counter), { headers: request.headers })[kind]();
  } catch {
    if (size <= MAX_BODY_BYTES) throw new AppError('malformedBody');
    throw new AppError('importRefused', {
      code: 'uploadTooLarge',
      values: { limit: toMegabytes(MAX_UPLOAD_BYTES) },
    });
  }
}
