import { getLocale } from 'next-intl/server';
import { foldText } from '../../core/text';
import { translatorFor } from '../../i18n/translator';
import { AppError, type ErrorCode } from '../errors';

const STATUS: Partial<Record<ErrorCode, number>> = {
  signedOut: 401,
  notFound: 404,
  forbidden: 403,
  noWorkspace: 403,
  secondFactorNeeded: 403,
  tooManyTries: 429,
};

function attachment(name: string): string {
  const ascii = foldText(name).replace(/[^\w. -]/g, '_');
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${ascii}"; filename*=UTF-8''${encoded}`;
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
    if (!(error instanceof AppError)) throw error;
    const message = translatorFor(await getLocale())(`errors.${error.code}`, error.values);
    return new Response(message, { status: STATUS[error.code] ?? 422 });
  }
}
