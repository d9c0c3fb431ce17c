import { compareVersions, type Difference, type Relation } from '../../core/statements/compare';
import { periodOf } from '../../core/statements/periods';
import { scopesOf } from '../../core/statements/select';
import type { Origin, Scope } from '../../core/statements/statement';
import type { Draft, DraftStatement } from '../../import/draft';
import type { Transaction } from '../companies/change-company';
import { findVersions, type StoredVersion } from '../versions/read-versions';

/** A statement of the draft, and where it goes in the dossier. */
export interface Placed extends DraftStatement {
  scope: Scope;
  origin: Origin;
  /** Another statement of the same files was chosen over it. */
  isSetAside: boolean;
  /** These very figures are stored already, as the current version or an earlier one. */
  isKnown: boolean;
  /** The current version that it would take the place of. */
  overlap: {
    stored: StoredVersion;
    relation: Relation;
    differences: Difference[];
    /** The ids of the other versions of that statement. */
    replaces: string[];
  } | null;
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
  /** The name of a plan that the user left unnamed. */
  nameForPlan: (years: number[]) => string;
}

/** The user's choice; else what the files show; else the usual. */
function settle<T>(shown: (T | null | undefined)[], chosen: T | null, usual: T): T | null {
  const distinct = new Set(shown.filter(Boolean));
  return distinct.size > 1 ? null : (chosen ?? [...distinct][0] ?? usual);
}

/** Sets a draft against what the company has stored. It changes nothing. */
export async function placeDraft(
  tx: Transaction,
  companyId: string,
  draft: Draft,
  choices: PlacementChoices,
): Promise<Placement> {
  const all = [...draft.statements, ...(draft.setAside ?? [])];
  const current = await tx.statement.findMany({
    where: { companyId, supersededAt: null, planId: null },
    select: { kind: true, period: true, scope: true, origin: true },
  });
  const usualScope = scopesOf(current)[0] ?? 'separate';
  const scope = settle(
    all.map((each) => each.scope),
    choices.scope,
    usualScope,
  );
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
  const planName = planYears.length > 0 ? (choices.planName ?? choices.nameForPlan(planYears)) : null;

  const stored = await findVersions(tx, companyId, {
    period: { in: [...new Set(all.map(({ period }) => period))] },
    kind: { in: [...new Set(all.map(({ kind }) => kind))] },
  });
  const taken = new Set<string>();
  const statements = all.map((statement): Placed => {
    const isPlan = statement.scenario === 'plan';
    const slot = {
      scope: scope ?? statement.scope ?? usualScope,
      // A plan is the company's own work, whoever vouches for the actual figures beside it.
      origin: isPlan ? 'management' : (origin ?? statement.origin ?? 'management'),
    };
    const rivals = stored
      .filter(
        (old) =>
          old.kind === statement.kind &&
          old.period === statement.period &&
          old.planName === (isPlan ? planName : null),
      )
      .filter((old) => old.scope === slot.scope && old.origin === slot.origin)
      .map((old) => ({ stored: old, ...compareVersions(old, statement) }));
    const isKnown = rivals.some(({ relation }) => relation === 'same');
    // What the importer set aside for its scope or origin alone has a place of its own here.
    const place = [statement.kind, statement.period, statement.scenario, slot.scope, slot.origin].join();
    const isSetAside = taken.has(place);
    taken.add(place);
    const inUse = isKnown || isSetAside ? undefined : rivals.find((rival) => rival.stored.isCurrent);
    const overlap = inUse
      ? { ...inUse, replaces: rivals.filter((rival) => rival !== inUse).map((rival) => rival.stored.id) }
      : null;
    return { ...statement, ...slot, isSetAside, isKnown, overlap };
  });
  return { statements, scope, origin, planName };
}
