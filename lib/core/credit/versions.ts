import { Decimal, toText, type DecimalString } from '../decimal';
import { compareVersions } from '../statements/compare';
import { isPerShare, type StatementKind } from '../statements/keys';
import type { PeriodId } from '../statements/periods';
import { ORIGINS, type Origin, type Scope, type Statement } from '../statements/statement';

export interface Version extends Statement {
  id: string;
  scope: Scope;
  origin: Origin;
  isCurrent: boolean;
}

export interface DifferingLine {
  label: string;
  /** Null where that version lacks the line. */
  used: DecimalString | null;
  other: DecimalString | null;
  isMaterial: boolean;
  /** In dong a share, so no unit scales it. */
  isPerShare: boolean;
}

/** Two versions of one statement. `used` is the current one, or of two current ones the more trusted. */
export interface VersionPair {
  /** `restated` is two versions of one origin, and `rival` the current versions of two. */
  relation: 'restated' | 'rival';
  scope: Scope;
  kind: StatementKind;
  period: PeriodId;
  used: { id: string; origin: Origin };
  other: { id: string; origin: Origin };
  /** Only those that differ. */
  lines: DifferingLine[];
}

/** A gap is material above both: a share of its line, and a share of the statement's largest figure. */
const OF_LINE = '0.01';
const OF_STATEMENT = '0.001';

/** Null when the two have no line in common. */
function pairOf(used: Version, other: Version): VersionPair | null {
  const { differences } = compareVersions(other, used);
  const amounts = used.lines.map(({ amount }) => new Decimal(amount).abs()).filter((each) => !each.isZero());
  if (amounts.length === differences.filter(({ stored }) => !stored).length) return null;
  const floor = Decimal.max(0, ...amounts).times(OF_STATEMENT);
  const perShare = [...used.lines, ...other.lines].flatMap(({ key, label }) =>
    isPerShare(key) ? label : [],
  );
  // A line that only one has may be a matter of detail. If it is more, the totals above it differ too.
  const lines = differences.map(({ label, fresh, stored }) => {
    const gap = fresh && stored && fresh.minus(stored).abs();
    const isMaterial =
      !!gap && gap.gt(floor) && gap.gt(Decimal.max(fresh.abs(), stored.abs()).times(OF_LINE));
    return {
      label,
      used: toText(fresh),
      other: toText(stored),
      isMaterial,
      isPerShare: perShare.includes(label),
    };
  });
  return {
    relation: used.origin === other.origin ? 'restated' : 'rival',
    scope: used.scope,
    kind: used.kind,
    period: used.period,
    used: { id: used.id, origin: used.origin },
    other: { id: other.id, origin: other.origin },
    lines: lines.some((line) => line.used && line.other) ? lines : [],
  };
}

export const isMaterial = ({ lines }: VersionPair): boolean => lines.some((line) => line.isMaterial);

/** From actual statements, newest first. Of a statement's earlier versions, the newest that differs stands for all. */
export function pairsOf(versions: readonly Version[]): VersionPair[] {
  const keyOf = ({ scope, kind, period }: Version) => `${scope} ${kind} ${period}`;
  return [...new Set(versions.map(keyOf))].flatMap((key) => {
    const slot = versions.filter((each) => keyOf(each) === key);
    const current = ORIGINS.flatMap(
      (origin) => slot.find((each) => each.isCurrent && each.origin === origin) ?? [],
    );
    const rivals = current.slice(1).flatMap((other) => pairOf(current[0]!, other) ?? []);
    const restated = current.flatMap((used) => {
      const pairs = slot.flatMap(
        (other) => (!other.isCurrent && other.origin === used.origin && pairOf(used, other)) || [],
      );
      return pairs.find(isMaterial) ?? pairs[0] ?? [];
    });
    return [...rivals, ...restated];
  });
}
