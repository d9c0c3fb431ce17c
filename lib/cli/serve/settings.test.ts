import { expect, it } from 'vitest';
import { translatorFor } from '../../i18n/translator';
import { checkSettings } from './settings';

const t = translatorFor('en');
const CLIENT = { OIDC_CLIENT_ID: 'candoi', OIDC_CLIENT_SECRET: 'hunter2' };

it.each([
  ['CANDOI_PROXIES', { CANDOI_PROXIES: 'true' }],
  ['CANDOI_PROXIES', { CANDOI_PROXIES: '-1' }],
  ['CANDOI_SIGN_UP', { CANDOI_SIGN_UP: 'off' }],
  ['CANDOI_IDLE_MINUTES', { CANDOI_IDLE_MINUTES: '4' }],
  ['AUTH_URL', { AUTH_URL: 'candoi.example.test:3000' }],
  ['AUTH_URL', { AUTH_URL: 'https://example.test/candoi' }],
  ['SMTP_URL', { SMTP_URL: 'https://me:hunter2@mail.example.test' }],
  ['OIDC_ISSUER', { ...CLIENT, OIDC_ISSUER: 'http://id.example.test' }],
  ['OIDC_ISSUER', CLIENT],
  ['OIDC_CLIENT_SECRET', { ...CLIENT, OIDC_ISSUER: 'https://id.example.test', OIDC_CLIENT_SECRET: '' }],
])('refuses a bad %s by name in both languages, and quotes no password: %j', (name, env) => {
  for (const locale of ['vi', 'en'] as const) {
    const check = () => checkSettings(env, translatorFor(locale));
    expect(check).toThrow(expect.objectContaining({ refused: name, message: expect.stringContaining(name) }));
    expect(check).toThrow(/^(?!.*hunter2)/);
  }
});

it.each([
  {},
  { CANDOI_PROXIES: '', CANDOI_SIGN_UP: '', AUTH_URL: '', SMTP_URL: '', OIDC_ISSUER: '' },
  { CANDOI_PROXIES: '2', CANDOI_SIGN_UP: 'closed', AUTH_SECRET: 'x'.repeat(32) },
  { AUTH_URL: 'https://candoi.example.test/', SMTP_URL: 'smtps://me:hunter2@mail.example.test:465' },
  { ...CLIENT, OIDC_ISSUER: 'https://id.example.test/realms/staff' },
  { ...CLIENT, OIDC_ISSUER: 'http://127.0.0.1:4000' },
])('has nothing to say about %j', (env) => {
  expect(checkSettings(env, t)).toEqual([]);
});

it.each([
  [{ AUTH_SECRET: 'x'.repeat(31) }, 'AUTH_SECRET is shorter than 32'],
  [{ SMTP_URL: 'smtp://localhost:25' }, 'AUTH_URL is not,'],
  [{ AUTH_URL: 'http://candoi.example.test' }, 'AUTH_URL is not https'],
])('warns about %j', (env, text) => {
  expect(checkSettings(env, t)).toEqual([expect.stringContaining(text)]);
});
