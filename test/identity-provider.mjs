import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

const SECONDS = 600;

const LOGIN_PAGE = `<!doctype html><html lang="en"><title>Provider</title><link rel="icon" href="data:,">
<form><label>Account <input name="email"></label>
<label><input type="checkbox" name="verified"> Verified</label><button>Allow</button></form>`;

/**
 * A real OpenID Connect provider on loopback, for the site at `siteUrl` and its `OIDC_` settings.
 * Its login page believes whatever it is told: `email`, `verified`, and optionally `subject`.
 * As the standard says, it gives the address only at userinfo.
 */
export async function startIdentityProvider(siteUrl, settings) {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = settings;
  const accounts = new Map();
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: clientId,
        client_secret: clientSecret,
        redirect_uris: [`${siteUrl}/api/auth/callback/sso`],
      },
    ],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [randomUUID()] },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    ttl: { AccessToken: SECONDS, Grant: SECONDS, IdToken: SECONDS, Interaction: SECONDS, Session: SECONDS },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts.get(sub) }) }),
  });

  async function logIn(request, response) {
    const given = new URL(request.url, issuer).searchParams;
    const email = given.get('email');
    if (email === null) return response.setHeader('Content-Type', 'text/html').end(LOGIN_PAGE);
    const accountId = given.get('subject') ?? `id-${email}`;
    accounts.set(accountId, { email, email_verified: given.has('verified'), name: 'Trần Thị Mai' });
    const grant = new provider.Grant({ accountId, clientId });
    grant.addOIDCScope('openid email profile');
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  }

  const answer = provider.callback();
  const server = createServer((request, response) => {
    if (!request.url.startsWith('/interaction/')) return answer(request, response);
    logIn(request, response).catch(() => response.writeHead(400).end());
  });
  await once(server.listen(Number(new URL(issuer).port), '127.0.0.1'), 'listening');
  return () => server.close().closeAllConnections();
}
