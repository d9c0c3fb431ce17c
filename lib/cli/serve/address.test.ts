import { expect, it } from 'vitest';
import { translatorFor } from '../../i18n/translator';
import { readAddress, urlOf } from './address';

const t = translatorFor('en');

it('listens on loopback unless told otherwise, and prefers an option to a variable', () => {
  const env = { HOST: '0.0.0.0', PORT: '8080' };
  expect(readAddress({}, {}, t)).toEqual({ host: '127.0.0.1', port: 3000 });
  expect(readAddress({}, env, t)).toEqual({ host: '0.0.0.0', port: 8080 });
  expect(readAddress({ host: '::1', port: '0' }, env, t)).toEqual({ host: '::1', port: 0 });
});

it.each(['http', '-1', '80.5', '65536'])('refuses the port %s', (port) => {
  expect(() => readAddress({ port }, {}, t)).toThrow(`not “${port}”`);
});

it.each([
  ['127.0.0.1', 'http://localhost:3000'],
  ['0.0.0.0', 'http://localhost:3000'],
  ['192.0.2.7', 'http://192.0.2.7:3000'],
  ['2001:db8::7', 'http://[2001:db8::7]:3000'],
])('shows the host %s as %s', (host, url) => {
  expect(urlOf({ host, port: 3000 })).toBe(url);
});
