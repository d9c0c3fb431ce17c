import type { Translator } from '../../i18n/translator';
import { Refusal } from '../command';

type Environment = Partial<Record<string, string>>;

const SHORTEST_SECRET = 32;
const OIDC_SETTINGS = ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET'];
const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];

function urlWith(protocols: string[], text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url?.hostname && protocols.includes(url.protocol) ? url : undefined;
}

const isExposed = (url: URL) => url.protocol === 'http:' && !LOOPBACK_NAMES.includes(url.hostname);

function isOrigin(text: string): boolean {
  const url = urlWith(['http:', 'https:'], text);
  return url !== undefined && url.href === `${url.origin}/`;
}

function isIssuer(text: string): boolean {
  const url = urlWith(['http:', 'https:'], text);
  return url !== undefined && !isExposed(url);
}

const RULES = [
  ['CANDOI_PROXIES', 'badProxies', (text: string) => /^\d$/.test(text)],
  ['CANDOI_SIGN_UP', 'badSignUp', (text: string) => text === 'open' || text === 'closed'],
  ['CANDOI_IDLE_MINUTES', 'badIdleMinutes', (text: string) => /^\d{1,5}$/.test(text) && Number(text) >= 5],
  ['AUTH_URL', 'badAuthUrl', isOrigin],
  ['SMTP_URL', 'badSmtpUrl', (text: string) => urlWith(['smtp:', 'smtps:'], text) !== undefined],
  ['OIDC_ISSUER', 'badIssuer', isIssuer],
] as const;

/** Refuses a setting that cannot be meant, and returns warnings. No value is quoted, as some hold passwords. */
export function checkSettings(env: Environment, t: Translator): string[] {
  for (const [name, text, isValid] of RULES) {
    const value = env[name];
    if (value && !isValid(value)) throw new Refusal(name, t(`serve.${text}`));
  }
  const missing = OIDC_SETTINGS.filter((name) => !env[name]);
  if (missing[0] && missing.length < OIDC_SETTINGS.length)
    throw new Refusal(missing[0], t('serve.partialOidc', { missing: missing.join(', ') }));

  const { AUTH_SECRET, AUTH_URL, SMTP_URL } = env;
  const warnings = [
    // Not refused: a new secret would sign everybody out, and make their second factors unreadable.
    AUTH_SECRET && AUTH_SECRET.length < SHORTEST_SECRET && t('serve.shortSecret', { least: SHORTEST_SECRET }),
    SMTP_URL && !AUTH_URL && t('serve.mailWithoutAuthUrl'),
    AUTH_URL && isExposed(new URL(AUTH_URL)) && t('serve.unencryptedAuthUrl'),
  ];
  return warnings.filter((warning): warning is string => Boolean(warning));
}
