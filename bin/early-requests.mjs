// Next listens before it has run `instrumentation.ts`, and holds the requests that come in between.
// This is loaded before Next, and keeps them for `receiveRequests` in lib/server/http/arrival.ts.
import { subscribe } from 'node:diagnostics_channel';

/** @type {{ candoiEarlyRequests?: unknown[] }} */
const shared = /** @type {object} */ (globalThis);

shared.candoiEarlyRequests = [];
subscribe('http.server.request.start', (arrival) => shared.candoiEarlyRequests?.push(arrival));
