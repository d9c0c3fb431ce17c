// Loaded before Next, to put `receive` of lib/server/http/arrival.ts in front of it. Next listens, and even routes,
// before it has run `instrumentation.ts`, so requests wait here until that has handed the function over.
import { subscribe } from 'node:diagnostics_channel';

const receiver = new Promise((resolve) => Object.assign(globalThis, { candoiReceiveWith: resolve }));
const guarded = new WeakSet();

// Node tells of a request just before it calls the server's listeners.
subscribe('http.server.request.start', (arrival) => {
  const { server } = /** @type {{ server: import('node:http').Server }} */ (arrival);
  if (guarded.has(server)) return;
  guarded.add(server);
  const listeners = server.listeners('request');
  server.removeAllListeners('request').on('request', async (request, response) => {
    const receive = await receiver;
    if (receive(request, response))
      for (const listener of listeners) listener.call(server, request, response);
  });
});
