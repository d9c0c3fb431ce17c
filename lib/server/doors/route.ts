import { getLocale } from 'next-intl/server';
import { attachment } from '../http/attachment';
import { describeError, type ActionError } from './describe-error';

const STATUS: Partial<Record<ActionError['code'], number>> = {
  signedOut: 401,
  notFound: 404,
  forbidden: 403,
  noWorkspace: 403,
  secondFactorNeeded: 403,
  tooManyTries: 429,
  fault: 500,
};

export async function refusalOf(error: unknown): Promise<Response> {
  const { code, message } = describeError(error, await getLocale());
  return new Response(message, { status: STATUS[code] ?? 422 });
}

/** Sends a file to be saved. It is never shown inline, where an uploaded page could run as ours. */
export async function download(read: () => Promise<{ name: string; bytes: Uint8Array }>): Promise<Response> {
  try {
    const { name, bytes } = await read();
    return new Response(new Uint8Array(bytes), {
      headers: {
        'Content-Type': 'application/octet-stream',
        'Content-Disposition': attachment(name),
        'X-Content-Type-Options': 'nosniff',
        'Cache-Control': 'private, no-store',
      },
    });
  } catch (error) {
    return refusalOf(error);
  }
}
