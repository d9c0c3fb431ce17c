/**
 * Each file in `table/` exports `table`: for each server action (by name), page or route (by path) and operation
 * of the API (by method and path), who it is for.
 *
 * - `for`: the least that a caller must be: `anyone`, `user` (signed in), `lender`, `viewer`, `analyst` or `owner`.
 * - `input(world, caller)`: an action's valid input, or the `{ params, query, body }` of a page or route. It may store
 *   the records that it needs. `caller` is null for nobody.
 * - `namesRecord`: the input names a record of the world's workspace, which other workspaces must not find.
 * - `notWhenLimited`: a member limited to named companies is refused.
 * - `notViewer`: a viewer is refused, although a lender is not.
 * - `logs`: whether a success adds to the audit log. True unless said for an action, false for a page or route.
 * - `endsWorld`: an operation after which the others could not share its world.
 * - `takesLink`: the input's `secret` is the proof, so a wrong one is refused.
 *
 * This is written apart from the permission table on purpose: a test that read that table could not find it wrong.
 */
const RANKS = ['anyone', 'user', 'lender', 'viewer', 'analyst', 'owner'];

/** What each caller is in their own workspace, and to the world's company. Null is no access at all. */
export const CALLERS = {
  nobody: { atHome: 'anyone', toCompany: null },
  outsider: { atHome: 'owner', toCompany: null, isStranger: true },
  formerLender: { atHome: 'owner', toCompany: null, isStranger: true },
  lender: { atHome: 'owner', toCompany: 'lender', isStranger: true },
  limitedElsewhere: { atHome: 'analyst', toCompany: null, isLimited: true },
  limitedHere: { atHome: 'analyst', toCompany: 'analyst', isLimited: true },
  viewer: { atHome: 'viewer', toCompany: 'viewer' },
  analyst: { atHome: 'analyst', toCompany: 'analyst' },
  owner: { atHome: 'owner', toCompany: 'owner' },
};

/** `ok`, or the cause of the refusal. */
export function expectedFor(name, row, isOfCompany) {
  const { atHome, toCompany, isStranger, isLimited } = CALLERS[name];
  if (!RANKS.includes(row.for)) throw new Error(`Unknown audience: ${row.for}`);
  if (row.for === 'anyone') return 'ok';
  if (name === 'nobody') return 'signedOut';
  const rank = isOfCompany ? toCompany : atHome;
  if (rank === null) return 'notFound';
  if (RANKS.indexOf(rank) < RANKS.indexOf(row.for) || (isLimited && row.notWhenLimited)) return 'forbidden';
  if (rank === 'viewer' && row.notViewer) return 'forbidden';
  return isStranger && row.namesRecord ? 'notFound' : 'ok';
}
