const HOME = '/companies';
const SITE = 'http://site.invalid';
const LONGEST = 1000;

/** Where to go after signing in: the path asked for if it is a page of this site, and otherwise home. */
export function returnPath(asked: unknown): string {
  if (typeof asked !== 'string' || !asked.startsWith('/') || !URL.canParse(asked, SITE)) return HOME;
  const { origin, pathname, search } = new URL(asked, SITE);
  const path = pathname + search;
  // "/.//host" becomes "//host", which a browser takes for another site.
  return origin !== SITE || /^\/(\/|api\/)/.test(path) || path.length > LONGEST ? HOME : path;
}

/** A step of signing in, which remembers where to go afterwards. */
export function stepPath(step: '/sign-in' | '/sign-in/code', next: unknown, error?: string): string {
  const path = returnPath(next);
  const query = String(
    new URLSearchParams({ ...(path !== HOME && { next: path }), ...(error && { error }) }),
  );
  return query ? `${step}?${query}` : step;
}
