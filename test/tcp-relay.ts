import { once } from 'node:events';
import net, { type AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { LOOPBACK } from '../lib/cli/network';

/** Gives a database an address that stays the same over restarts, and that can be made to fall silent. */
export async function relayTo(databaseUrl: string) {
  const sockets = new Set<net.Socket>();
  let target = new URL(databaseUrl);
  const server = net.createServer((client) => {
    const upstream = net.connect(Number(target.port), LOOPBACK);
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from);
      from.on('error', () => to.destroy()).pipe(to);
    }
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });

  const url = new URL(databaseUrl);
  url.port = String((server.address() as AddressInfo).port);
  return {
    url: url.href,
    switchTo: (nextUrl: string) => void (target = new URL(nextUrl)),
    freeze: () => sockets.forEach((socket) => socket.unpipe()),
  };
}
