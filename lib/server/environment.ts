/** Where browsers reach us, when the operator has said so. */
export const publicOrigin = (): URL | null => (process.env.AUTH_URL ? new URL(process.env.AUTH_URL) : null);

/** Where links in mail point. Never taken from a request, whose sender could then steer another's reset link. */
export const publicUrl = (path: string): string =>
  new URL(path, publicOrigin() ?? `http://localhost:${process.env.PORT ?? 3000}`).href;

export const isMailSetUp = (): boolean => Boolean(process.env.SMTP_URL);

/** Closed, an account comes only from an invitation or from the operator. */
export const isSignUpOpen = (): boolean => (process.env.CANDOI_SIGN_UP || 'open') === 'open';

/** How many proxies of the operator's stand before the server. */
export const trustedProxies = (): number => Number(process.env.CANDOI_PROXIES) || 0;
