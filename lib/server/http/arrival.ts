import type { IncomingMessage, ServerResponse } from 'node:http';
import { LOCALES } from '../../i18n/locales';
import { faults } from '../../i18n/messages/interface';
import { API_ROOT, localeOf, PROBLEM_TYPE, problemBody } from '../api/problem-body';
import { log } from '../log';
import { hashOf, newSecret } from '../secrets';
import { ADDRESS_HEADER, settleForwarding } from './forwarding';
import { REFUSAL_STATUS, refusalOf } from './refusal';
import { contentSecurityPolicy, securityHeaders } from './security-headers';

/** After an action, Next may send a request to itself with the same headers. This one shows that it did. */
const RELAY_HEADER = 'x-candoi-relay';
const relayKey = newSecret();

/** Returns whether the request may go on to Next. */
function receive(request: IncomingMessage, response: ServerResponse): boolean {
  const { headers, method, url = '' } = request;

  const isRelayed = hashOf(String(headers[RELAY_HEADER])) === hashOf(relayKey);
  if (!isRelayed) settleForwarding(headers, request.socket.remoteAddress);
  headers[RELAY_HEADER] = relayKey;

  const policy = contentSecurityPolicy();
  // Next takes the nonce for its scripts from the request's header.
  headers['content-security-policy'] = policy;
  response.setHeader('Content-Security-Policy', policy);
  for (const [name, value] of Object.entries(securityHeaders(url))) response.setHeader(name, value);

  const refusal = refusalOf(request);
  if (!refusal) return true;
  log.warn({ refusal, method, address: headers[ADDRESS_HEADER] }, 'request refused');
  const status = REFUSAL_STATUS[refusal];
  if (url.startsWith(`${API_ROOT}/`)) {
    const address = new URL(url, 'http://localhost');
    const detail = faults[refusal][LOCALES.indexOf(localeOf(address))]!;
    response.writeHead(status, { 'Content-Type': PROBLEM_TYPE });
    response.end(JSON.stringify(problemBody(address, { status, refused: refusal, detail })));
  } else {
    response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' });
    response.end(faults[refusal].join('\n'));
  }
  return false;
}

/**
 * Sees every request before Next does, by way of bin/reception.mjs. A `proxy.ts` could not do this work: it has no
 * socket, and Next copies into memory the whole body of each request that it is run for, whoever sent it.
 */
export function receiveRequests(): void {
  const { candoiReceiveWith } = globalThis as { candoiReceiveWith?: (receiver: typeof receive) => void };
  if (!candoiReceiveWith) throw new Error('Start Candoi with `candoi serve`, `npm start` or `npm run dev`.');
  candoiReceiveWith(receive);
}
