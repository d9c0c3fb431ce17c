import { redirect } from 'next/navigation';
import NextAuth, { AuthError, CredentialsSignin, type NextAuthConfig } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { db } from '../db';
import { AppError } from '../errors';
import type { SignIn } from '../generated/client';
import { logFault } from '../log';
import { normalisedEmail } from './credentials';
import { signInByPassword } from './password-sign-in';
import { returnPath, stepPath } from './return-path';
import { signInByCode } from './second-factor/code-sign-in';
import { endSignIn, findLiveSignIn, SIGN_IN_MINUTES } from './sign-ins';
import { claimsOf, type Claims } from './sso/claims';
import { isHttps, keepErrand, readErrand } from './sso/errand';
import { linkIdentity, signInBySso } from './sso/identities';
import { ssoSettings } from './sso/settings';

// next-auth keeps the cookie and speaks OpenID Connect. What it calls a user's id is here the id of a `SignIn` row.

const SECURITY_PAGE = '/account/security';

/** Carries a refusal through next-auth, which takes any other error for a fault. */
class Refusal extends CredentialsSignin {
  constructor(readonly reason: AppError) {
    super();
    this.code = reason.code;
  }
}

/** The cookie is about to name a new sign-in, so the one that it named must not live on. */
async function replaceCurrent({ id }: SignIn): Promise<{ id: string }> {
  await endSignIn(await currentSignInId());
  return { id };
}

const authorize = (started: Promise<SignIn>) =>
  started.then(replaceCurrent, (error: unknown) => {
    throw error instanceof AppError ? new Refusal(error) : error;
  });

/** A new sign-in, or else the page to go to. */
async function returnFromProvider(claims: Claims, state: string): Promise<{ id: string } | string> {
  const errand = await readErrand(state);
  try {
    if (!errand?.linkTo) return await replaceCurrent(await signInBySso(claims));
    if (errand.linkTo !== (await currentSignInId())) throw new AppError('signedOut');
    await linkIdentity(errand.linkTo, claims);
    return SECURITY_PAGE;
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    return errand?.linkTo
      ? `${SECURITY_PAGE}?error=${error.code}`
      : stepPath('/sign-in', errand?.next, error.code);
  }
}

function logError(error: Error): void {
  // A wrong password is no fault of ours.
  if (error instanceof CredentialsSignin) return;
  logFault((error instanceof AuthError && error.cause?.err) || error);
}

/** Made for each request, so that the environment is read when the server runs, not when it is built. */
function configFor(request?: Request): NextAuthConfig {
  const sso = ssoSettings();
  const providers: NextAuthConfig['providers'] = [
    Credentials({ authorize: ({ email, password }) => authorize(signInByPassword(email, password)) }),
    Credentials({
      id: 'code',
      authorize: async ({ code }) => authorize(signInByCode(await currentSignInId(), code)),
    }),
  ];
  if (sso) {
    const { name, issuer, clientId, clientSecret } = sso;
    providers.push({
      id: 'sso',
      type: 'oidc',
      name,
      issuer,
      clientId,
      clientSecret,
      checks: ['pkce', 'state', 'nonce'],
      // The token's claims are still checked. This adds the call to the userinfo endpoint.
      idToken: false,
      profile: () => ({}),
    });
  }
  return {
    providers,
    trustHost: true,
    session: { strategy: 'jwt', maxAge: SIGN_IN_MINUTES * 60 },
    ...(isHttps() && {
      useSecureCookies: true,
      cookies: { sessionToken: { name: '__Host-authjs.session-token' } },
    }),
    pages: { signIn: '/sign-in', signOut: '/sign-in', error: '/sign-in' },
    logger: { error: logError, warn: (code) => logFault(Object.assign(new Error(), { code })) },
    callbacks: {
      redirect: ({ url }) => returnPath(url),
      async signIn({ user, account, profile }) {
        if (account?.type === 'credentials') return true;
        if (!sso || !request || !account?.id_token || !profile) return false;
        const state = new URL(request.url).searchParams.get('state') ?? '';
        const outcome = await returnFromProvider(
          claimsOf(sso.identityIssuer, account.id_token, profile),
          state,
        );
        if (typeof outcome === 'string') return outcome;
        // This same object is handed to `jwt`.
        user.id = outcome.id;
        return true;
      },
      // The cookie only names a row of the database, so deleting that row ends the sign-in.
      async jwt({ token, user }) {
        if (user?.id) return { signInId: user.id };
        return (await findLiveSignIn(token.signInId)) ? token : null;
      },
      session: ({ session, token }) => ({ expires: session.expires, user: { id: token.signInId as string } }),
    },
    events: {
      signOut: (message) => endSignIn('token' in message ? message.token?.signInId : null),
    },
  };
}

const nextAuth = NextAuth(configFor);

export const { handlers, signOut } = nextAuth;

/** The `SignIn` row that this browser's cookie names. It may still await a second factor. */
export async function currentSignInId(): Promise<string | null> {
  return (await nextAuth.auth())?.user?.id ?? null;
}

type Way =
  | ['credentials', { email: string; password: string; redirectTo?: string }]
  | ['code', { code: string; redirectTo?: string }]
  | ['sso', { redirectTo?: string; linkTo?: string }];

async function leaveForProvider(next: string, linkTo: string | undefined): Promise<never> {
  // The sign-in page sends the browser on, by way of the code if one is needed.
  const url: string = await nextAuth.signIn('sso', {
    redirect: false,
    redirectTo: stepPath('/sign-in', next),
  });
  const state = new URL(url).searchParams.get('state');
  if (!state) throw new AppError('ssoFailed');
  await keepErrand({ next, linkTo }, state);
  redirect(url);
}

/** Redirects, or throws an `AppError`. */
export async function signIn(...[way, options]: Way): Promise<never> {
  const next = returnPath(options.redirectTo);
  if (way === 'sso') return leaveForProvider(next, options.linkTo);
  await nextAuth.signIn(way, { ...options, redirect: false, redirectTo: '/' }).catch((error: unknown) => {
    throw error instanceof Refusal ? error.reason : error;
  });
  const awaitsCode =
    way === 'credentials' &&
    (await db.user.count({ where: { email: normalisedEmail(options.email), totpEnabledAt: { not: null } } }));
  redirect(awaitsCode ? stepPath('/sign-in/code', next) : next);
}
