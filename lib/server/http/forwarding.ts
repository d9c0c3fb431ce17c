import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { publicOrigin, trustedProxies } from '../environment';

/** Set on every request as it arrives, over whatever the sender put there. */
export const ADDRESS_HEADER = 'x-candoi-address';

const FORWARDING_HEADER = /^(x-forwarded-|forwarded$|x-real-ip$)/;
/** Some proxies add the port, as in `203.0.113.7:51234` and `[2001:db8::7]:51234`. */
const WITH_PORT = /^(?:([\d.]+):\d+|\[(.+)\](?::\d+)?)$/;

function asAddress(text = ''): string | undefined {
  const address = text
    .trim()
    .toLowerCase()
    .replace(WITH_PORT, '$1$2')
    .replace(/%.*/, '')
    .replace(/^::ffff:(?=\d+\.)/, '');
  return isIP(address) ? address : undefined;
}

/** Leaves only what can be believed about who sent the request and where to, as Next and next-auth believe it all. */
export function settleForwarding(headers: IncomingHttpHeaders, socketAddress: string | undefined): void {
  const proxies = trustedProxies();
  if (proxies === 0) {
    for (const name of Object.keys(headers)) if (FORWARDING_HEADER.test(name)) delete headers[name];
  }

  // Each proxy appends its peer, so all that stands further left is the sender's own word.
  const forwarded = headers['x-forwarded-for']?.toString().split(',').at(-proxies);
  const address = asAddress(forwarded) ?? asAddress(socketAddress);
  if (address) headers[ADDRESS_HEADER] = address;
  else delete headers[ADDRESS_HEADER];

  const origin = publicOrigin();
  if (origin) {
    headers['x-forwarded-host'] = origin.host;
    headers['x-forwarded-proto'] = origin.protocol.replace(':', '');
  }
}
