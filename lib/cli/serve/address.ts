import { isIPv6 } from 'node:net';
import type { Translator } from '../../i18n/translator';
import { Refusal } from '../command';
import { codeOf, reasonOf } from '../errors';
import { acceptsConnections, LOOPBACK, probePort } from '../network';

export interface Address {
  host: string;
  port: number;
}

const DEFAULT_PORT = '3000';
const HIGHEST_PORT = 65535;
const LOOPBACK_HOSTS = [LOOPBACK, '::1', 'localhost'];
const ALL_INTERFACES = ['0.0.0.0', '::'];

export function readAddress(
  options: { host?: string; port?: string },
  env: Partial<Record<string, string>>,
  t: Translator,
): Address {
  const port = options.port || env.PORT || DEFAULT_PORT;
  if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT)
    throw new Refusal('port', t('serve.badPort', { port }));
  return { host: options.host || env.HOST || LOOPBACK, port: Number(port) };
}

export const isLoopback = ({ host }: Address): boolean => LOOPBACK_HOSTS.includes(host);

const isOnLocalhost = (address: Address) => isLoopback(address) || ALL_INTERFACES.includes(address.host);

/** Says `localhost` where it can, because sign-in redirects there and cookies belong to the name. */
export function urlOf(address: Address): string {
  const { host, port } = address;
  if (isOnLocalhost(address)) return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** Where a program on this machine reaches the server. */
export const localAddressOf = ({ host, port }: Address): Address => ({
  host: ALL_INTERFACES.includes(host) ? LOOPBACK : host,
  port,
});

/** Refuses an address that is taken, and turns port 0 into a free one. */
export async function checkAddress(address: Address, t: Translator): Promise<Address> {
  const { host } = address;
  const busy = () => new Refusal('port_in_use', t('serve.portInUse', { port: String(address.port) }));
  const port = await probePort(address.port, host).catch((error: unknown) => {
    if (codeOf(error) === 'EADDRINUSE') throw busy();
    throw new Refusal(
      'address',
      t('serve.cannotListen', { host, port: String(address.port), reason: reasonOf(error) }),
    );
  });
  // `localhost` has two addresses, and a browser would open a program that listens on the other one.
  if (isOnLocalhost(address) && (await acceptsConnections({ host: '::1', port }))) throw busy();
  return { host, port };
}
