import { compareVersions, type Difference, type Relation } from '../../core/statements/compare';
import { periodOf } from '../../core/statements/periods';
import { ORIGINS, type Origin, type Statement } from '../../core/statements/statement';
import type { StoredVersion } from './read-versions';

export interface Rival {
  stored: StoredVersion;
  relation: Relation;
  differences: Difference[];
}

/** How a new statement stands to those stored of its kind, scope and plan. */
export interface Standing {
  /** A stored version with these very figures. */
  twin: StoredVersion | null;
  /** The version whose place it would take, with the ids of those that this one replaced. The user decides. */
  overlap: (Rival & { replaces: string[] }) | null;
  /** One that differs and stays in use whatever is decided: of a more trusted origin, or another period's sheet of the same date. */
  beside: Rival | null;
}

export const outranks = (a: { origin: Origin }, b: { origin: Origin }): boolean =>
  ORIGINS.indexOf(a.origin) < ORIGINS.indexOf(b.origin);

/** A file that was uploaded before changes nothing, but figures typed back to an earlier version are a correction. */
export function standingOf(
  fresh: Statement & { origin: Origin },
  kin: readonly StoredVersion[],
  { isTyped, isSetAside }: Record<'isTyped' | 'isSetAside', boolean>,
): Standing {
  const against = (stored: StoredVersion): Rival => ({ stored, ...compareVersions(stored, fresh) });
  const ofPeriod = kin.filter(({ period }) => period === fresh.period);
  const versions = ofPeriod.filter(({ origin }) => origin === fresh.origin).map(against);
  const own = versions.find(({ stored }) => stored.isCurrent);
  const same = versions.filter(({ relation }) => relation === 'same').map(({ stored }) => stored);
  const twin =
    same.find(({ isCurrent }) => isCurrent) ?? (isSetAside || (own && !isTyped) ? same[0] : undefined);
  if (twin || isSetAside) return { twin: twin ?? null, overlap: null, beside: null };

  const analysed = ofPeriod.filter(({ isCurrent }) => isCurrent).sort((a, b) => (outranks(a, b) ? -1 : 1))[0];
  const displaced = own ?? (analysed && outranks(fresh, analysed) ? against(analysed) : undefined);
  const replaces = versions.filter((version) => version !== own).map(({ stored }) => stored.id);

  const { end } = periodOf(fresh.period);
  const sameDate =
    fresh.kind === 'balance' && !analysed
      ? kin.find(({ isCurrent, period }) => isCurrent && periodOf(period).end === end)
      : undefined;
  const staying = analysed && outranks(analysed, fresh) ? analysed : sameDate;
  const beside = staying && against(staying);
  return {
    twin: null,
    overlap: displaced && displaced.relation !== 'same' ? { ...displaced, replaces } : null,
    beside: beside?.relation === 'different' ? beside : null,
  };
}
