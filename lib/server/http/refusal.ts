import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { publicOrigin } from '../environment';

/** Each key is that of its text. */
export const REFUSAL_STATUS = { foreignOrigin: 403, unknownMethod: 405, oversizedRequest: 413 } as const;

const READING_METHODS = ['GET', 'HEAD', 'OPTIONS'];
const CHANGING_METHODS = ['POST', 'PUT', 'PATCH', 'DELETE'];
const OWN_SITE = ['same-origin', 'none'];

/** next-auth would read a body of any size into memory, from anybody. */
const LARGEST_AUTH_BODY_BYTES = 64 * 1024;

/** A browser always names the origin of a change. A program need not, and has no cookie of another's to misuse. */
function isFromElsewhere(headers: IncomingHttpHeaders): boolean {
  const { origin, 'sec-fetch-site': site } = headers;
  if (site !== undefined && !OWN_SITE.includes(String(site))) return true;
  if (origin === undefined) return false;
  const ours = publicOrigin();
  if (ours) return origin !== ours.origin;
  const host = (headers['x-forwarded-host'] ?? headers.host)?.toString().split(',')[0]?.trim();
  return !URL.canParse(origin) || new URL(origin).host !== host;
}

function isOversized(url: string, headers: IncomingHttpHeaders): boolean {
  const base = 'http://localhost';
  if (!URL.canParse(url, base) || !new URL(url, base).pathname.startsWith('/api/auth/')) return false;
  return 'transfer-encoding' in headers || Number(headers['content-length']) > LARGEST_AUTH_BODY_BYTES;
}

export function refusalOf(
  request: Pick<IncomingMessage, 'method' | 'url' | 'headers'>,
): keyof typeof REFUSAL_STATUS | null {
  const { method = '', url = '', headers } = request;
  if (READING_METHODS.includes(method)) return null;
  if (!CHANGING_METHODS.includes(method)) return 'unknownMethod';
  if (isFromElsewhere(headers)) return 'foreignOrigin';
  return isOversized(url, headers) ? 'oversizedRequest' : null;
}
