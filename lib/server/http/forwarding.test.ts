import { afterEach, expect, it, vi } from 'vitest';
import { settleForwarding } from './forwarding';

afterEach(() => vi.unstubAllEnvs());

function settled(headers, env = {}) {
  for (const [name, value] of Object.entries({ CANDOI_PROXIES: '', AUTH_URL: '', ...env }))
    vi.stubEnv(name, value);
  settleForwarding(headers, '::ffff:192.0.2.1');
  return headers;
}

it('believes only the socket when there is no proxy', () => {
  const forged = {
    host: 'localhost:3000',
    'x-candoi-address': '203.0.113.9',
    'x-forwarded-for': '203.0.113.9',
    'x-forwarded-host': 'elsewhere.test',
    'x-forwarded-proto': 'https',
    forwarded: 'for=203.0.113.9',
  };
  expect(settled(forged)).toEqual({ host: 'localhost:3000', 'x-candoi-address': '192.0.2.1' });
});

it.each([
  ['1', '203.0.113.9, 198.51.100.7', '198.51.100.7'],
  ['2', '203.0.113.9, 198.51.100.7,10.0.0.1', '198.51.100.7'],
  ['1', '::ffff:198.51.100.7', '198.51.100.7'],
  ['1', '198.51.100.7:51234', '198.51.100.7'],
  ['1', '[2001:DB8::7]:51234', '2001:db8::7'],
  ['1', '2001:db8::7', '2001:db8::7'],
  ['1', '203.0.113.9, <script>', '192.0.2.1'],
  ['2', '203.0.113.9', '192.0.2.1'],
  ['1', undefined, '192.0.2.1'],
])('behind %s proxies, reads %s as %s', (CANDOI_PROXIES, forwarded, address) => {
  expect(settled({ 'x-forwarded-for': forwarded }, { CANDOI_PROXIES })['x-candoi-address']).toBe(address);
});

it('takes the host and the protocol from AUTH_URL, whatever the proxy passed on', () => {
  const env = { CANDOI_PROXIES: '1', AUTH_URL: 'https://candoi.example.test' };
  expect(settled({ 'x-forwarded-host': 'elsewhere.test' }, env)).toMatchObject({
    'x-forwarded-host': 'candoi.example.test',
    'x-forwarded-proto': 'https',
  });
});
