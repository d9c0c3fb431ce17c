import { once } from 'node:events';
import net, { type AddressInfo, type ListenOptions, type NetConnectOpts, type Server } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** Holds an address without serving anything on it. */
export async function occupy(address: ListenOptions): Promise<Server> {
  const server = net.createServer((socket) => socket.destroy()).listen(address);
  await once(server, 'listening');
  return server;
}

export const release = (server: Server): Promise<void> =>
  new Promise((resolve) => server.close(() => resolve()));

/** Returns the port if it can be listened on, and throws if not. Port 0 finds a free one. */
export async function probePort(port = 0, host = LOOPBACK): Promise<number> {
  const server = await occupy({ port, host });
  const address = server.address() as AddressInfo;
  await release(server);
  return address.port;
}

export async function acceptsConnections(address: NetConnectOpts): Promise<boolean> {
  const socket = net.connect(address);
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
