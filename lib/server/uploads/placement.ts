import { periodOf, type PeriodId } from '../../core/statements/periods';
import { scopesOf } from '../../core/statements/select';
import type { Origin, Scope } from '../../core/statements/statement';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import type { Draft, DraftStatement } from '../../import/draft';
import { lockedPeriodsTouched } from '../approvals/locks';
import type { Transaction } from '../companies/change-company';
import { findVersions, type StoredVersion } from '../versions/read-versions';
import { outranks, standingOf, type Standing } from '../versions/standing';

type Slotted = DraftStatement & { scope: Scope; origin: Origin };

/** A statement of the draft, where it goes in the dossier, and how it stands to what is there. */
export interface Placed extends Slotted, Standing {
  /** Another statement of the same files was chosen over it. */
  isSetAside: boolean;
  /** Set when it could not count without altering approved periods. A comparative stands beside a later, open period. */
  lock: { periods: PeriodId[]; isComparative: boolean } | null;
}

export interface Placement {
  statements: Placed[];
  /** Null where the files hold several, each of which then keeps its own. */
  scope: Scope | null;
  origin: Origin | null;
  /** Null when there are no planned figures. */
  planName: string | null;
}

export interface PlacementChoices {
  scope: Scope | null;
  origin: Origin | null;
  planName: string | null;
  isTyped?: boolean;
  /** For the name of a plan that the user left unnamed. */
  locale: Locale;
}

/** The user's choice; else what the files show; else the usual. */
function settle<T>(shown: (T | null | undefined)[], chosen: T | null, usual: T): T | null {
  const distinct = new Set(shown.filter(Boolean));
  return distinct.size > 1 ? null : (chosen ?? [...distinct][0] ?? usual);
}

/** A tax filing is the legal entity's own. */
const shownScope = ({ scope, origin }: DraftStatement) => scope ?? (origin === 'tax' ? 'separate' : null);

const statementsOf = (draft: Draft) => [...draft.statements, ...(draft.setAside ?? [])];

interface Dossier {
  usualScope: Scope;
  stored: StoredVersion[];
}

const EMPTY: Dossier = { usualScope: 'separate', stored: [] };

function place(draft: Draft, choices: PlacementChoices, { usualScope, stored }: Dossier): Placement {
  const all = statementsOf(draft);
  const scope = settle(all.map(shownScope), choices.scope, usualScope);
  const actual = all.filter(({ scenario }) => scenario === 'actual');
  // A file that does not show its origin is not a tax filing just because one lies beside it.
  const origin = settle<Origin>(
    actual.map((each) => each.origin ?? (choices.origin ? null : 'management')),
    choices.origin,
    'management',
  );
  const planYears = [
    ...new Set(all.filter(({ scenario }) => scenario === 'plan').map(({ period }) => periodOf(period).year)),
  ].sort();
  const planName =
    planYears.length > 0
      ? (choices.planName ??
        translatorFor(choices.locale)('upload.planNameFor', { years: planYears.join(', ') }))
      : null;

  const earlier: Slotted[] = [];
  const statements = all.map((statement): Placed => {
    const isPlan = statement.scenario === 'plan';
    const slotted: Slotted = {
      ...statement,
      scope: scope ?? shownScope(statement) ?? usualScope,
      // A plan is the company's own work, whoever vouches for the actual figures beside it.
      origin: isPlan ? 'management' : (origin ?? statement.origin ?? 'management'),
    };
    // The importer's choices come first. What it set aside for its scope or its lesser origin has a place of its own.
    const isSetAside = earlier.some(
      (first) =>
        first.kind === slotted.kind &&
        first.period === slotted.period &&
        first.scenario === slotted.scenario &&
        first.scope === slotted.scope &&
        !outranks(first, slotted),
    );
    earlier.push(slotted);
    const kin = stored.filter(
      (old) =>
        old.kind === slotted.kind &&
        old.scope === slotted.scope &&
        old.planName === (isPlan ? planName : null),
    );
    const standing = standingOf(slotted, kin, { isTyped: choices.isTyped ?? false, isSetAside });
    return { ...slotted, ...standing, isSetAside, lock: null };
  });
  return { statements, scope, origin, planName };
}

async function markLocked(tx: Transaction, companyId: string, statements: Placed[]): Promise<Placed[]> {
  const news = statements.filter(
    ({ scenario, twin, isSetAside }) => scenario === 'actual' && !twin && !isSetAside,
  );
  if ((await lockedPeriodsTouched(tx, companyId, news)).length === 0) return statements;
  const touched = new Map<Placed, PeriodId[]>();
  for (const statement of news)
    touched.set(statement, await lockedPeriodsTouched(tx, companyId, [statement]));
  const open = news.filter((statement) => !touched.get(statement)?.length);
  return statements.map((statement) => {
    const periods = touched.get(statement) ?? [];
    const isComparative = open.some(({ period }) => periodOf(period).end > periodOf(statement.period).end);
    return periods.length > 0 ? { ...statement, lock: { periods, isComparative } } : statement;
  });
}

/** For someone who may learn nothing of what is stored. */
export const placeInEmptyDossier = (draft: Draft, choices: PlacementChoices): Placement =>
  place(draft, choices, EMPTY);

/** Sets a draft against what the company has stored. It changes nothing. */
export async function placeDraft(
  tx: Transaction,
  companyId: string,
  draft: Draft,
  choices: PlacementChoices,
): Promise<Placement> {
  const all = statementsOf(draft);
  const current = await tx.statement.findMany({
    where: { companyId, supersededAt: null, planId: null },
    select: { kind: true, period: true, scope: true, origin: true },
  });
  const years = [...new Set(all.map(({ period }) => period.slice(0, 4)))];
  const stored = await findVersions(tx, companyId, {
    OR: years.map((year) => ({ period: { startsWith: year } })),
    kind: { in: [...new Set(all.map(({ kind }) => kind))] },
  });
  const placement = place(draft, choices, { usualScope: scopesOf(current)[0] ?? EMPTY.usualScope, stored });
  return { ...placement, statements: await markLocked(tx, companyId, placement.statements) };
}
