import { randomUUID } from 'node:crypto';
import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { log } from '../log';
import { hashOf } from '../secrets';
import { settleForwarding } from './forwarding';
import { ADDRESS_HEADER, REFUSAL_HEADER, RELAY_HEADER } from './header-names';
import { refusalOf } from './refusal';
import { contentSecurityPolicy, securityHeaders } from './security-headers';

interface Arrival {
  request: IncomingMessage;
  response: ServerResponse;
}

/** Filled by bin/early-requests.mjs. */
const shared = globalThis as { candoiEarlyRequests?: Arrival[] };

const relayKey = randomUUID();

function receive({ request, response }: Arrival): void {
  const { headers, method, url = '' } = request;

  // After an action's redirect, Next fetches the page from itself with these headers. The client is still the same.
  const isRelayed = hashOf(String(headers[RELAY_HEADER])) === hashOf(relayKey);
  if (!isRelayed) settleForwarding(headers, request.socket.remoteAddress);
  headers[RELAY_HEADER] = relayKey;

  const refusal = refusalOf(request);
  if (refusal) {
    headers[REFUSAL_HEADER] = refusal;
    log.warn({ refusal, method, address: headers[ADDRESS_HEADER] }, 'request refused');
  } else delete headers[REFUSAL_HEADER];

  // Next takes the nonce for its scripts from the request's header.
  const policy = contentSecurityPolicy();
  headers['content-security-policy'] = policy;
  if (response.headersSent) return;
  response.setHeader('Content-Security-Policy', policy);
  for (const [name, value] of Object.entries(securityHeaders(url))) response.setHeader(name, value);
}

/**
 * Sees every request before Next does. `proxy.ts` could not do this work: it has no socket, and Next copies
 * into memory the whole body of each request that it is run for.
 */
export function receiveRequests(): void {
  subscribe('http.server.request.start', (arrival) => receive(arrival as Arrival));
  shared.candoiEarlyRequests?.forEach(receive);
  delete shared.candoiEarlyRequests;
}
