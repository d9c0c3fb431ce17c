import { translatorFor } from '../../i18n/translator';
import { describeCause } from '../api/describe-cause';
import {
  parameterNames,
  statusOf,
  type Operation,
  type Params,
  type SentFile,
  type Voice,
} from '../api/operation';
import { operationsAt } from '../api/operations';
import { API_ROOT, localeOf, PROBLEM_TYPE, problemBody, type Cause } from '../api/problem-body';
import { readBody, readQuery } from '../api/read-input';
import { Refusal } from '../api/refusal';
import { AppError } from '../errors';
import { attachment } from '../http/attachment';

const PRIVATE = { 'Cache-Control': 'private, no-store' };

const problem = (url: URL, cause: Cause, headers: Record<string, string> = {}) =>
  Response.json(problemBody(url, cause), {
    status: cause.status,
    headers: {
      ...PRIVATE,
      ...headers,
      'Content-Type': PROBLEM_TYPE,
      ...(cause.status === 401 && { 'WWW-Authenticate': 'Bearer' }),
    },
  });

/** A rate limit says when it ends. Files that are being made take a few seconds. */
const secondsToWait = (error: unknown) =>
  Number(error instanceof AppError && error.values?.minutes) * 60 || 5;

function reply(operation: Operation, result: unknown): Response {
  const status = statusOf(operation);
  if (operation.reply) return Response.json(result, { status, headers: PRIVATE });
  if (!operation.sends) return new Response(null, { status, headers: PRIVATE });
  const { name, bytes, mediaType = 'application/octet-stream' } = result as SentFile;
  return new Response(new Uint8Array(bytes), {
    headers: { ...PRIVATE, 'Content-Type': mediaType, 'Content-Disposition': attachment(name) },
  });
}

/** The token, the record, the permission and then the input. */
async function perform(operation: Operation, params: Params, request: Request, voice: Voice) {
  const names = parameterNames(operation.path);
  // A use case does not say what it failed to find: it is the innermost record that the path names.
  const blaming = (likeliest?: string) => (error: unknown) => {
    const isMissing = error instanceof AppError && error.code === 'notFound';
    const parameter = isMissing && (error.values?.parameter?.toString() ?? likeliest);
    if (!parameter) throw error;
    throw new Refusal(parameter, [{ parameter, detail: voice.t('api.notFound') }], { status: 404 });
  };
  const access = await operation.gate.pass(request, params).catch(blaming(names[0]));
  const work = async () => {
    const found = await operation.find?.(access, params);
    const query = readQuery(operation, new URL(request.url), voice);
    const body = await readBody(operation, request, voice);
    return operation.run({ ...voice, access, params, found, query, body });
  };
  return reply(operation, await work().catch(blaming(names.findLast((name) => /id$/i.test(name)))));
}

/** Answers any request below `/api/v1`. */
export async function answerApi(request: Request): Promise<Response> {
  const url = new URL(request.url);
  const locale = localeOf(url);
  const t = translatorFor(locale);
  const { operations, params } = operationsAt(url.pathname.slice(API_ROOT.length));
  if (operations.length === 0)
    return problem(url, {
      status: 404,
      refused: 'unknownPath',
      detail: t('api.unknownPath', { path: url.pathname }),
    });

  const method = request.method === 'HEAD' ? 'GET' : request.method;
  const operation = operations.find((each) => each.method === method);
  if (!operation) {
    const allowed = operations.map((each) => each.method).join(', ');
    if (method === 'OPTIONS') return new Response(null, { status: 204, headers: { Allow: allowed } });
    const detail = t('api.wrongMethod', { method, allowed });
    return problem(url, { status: 405, refused: 'unknownMethod', detail }, { Allow: allowed });
  }

  try {
    return await perform(operation, params, request, { locale, t });
  } catch (error) {
    const cause = describeCause(error, { locale, t });
    return problem(url, cause, cause.status === 429 ? { 'Retry-After': String(secondsToWait(error)) } : {});
  }
}
