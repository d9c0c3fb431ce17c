import { flagsOf } from '../../core/analysis/flags';
import type { PeriodFigures } from '../../core/analysis/period-figures';
import { STATEMENT_KINDS, type StatementKind } from '../../core/statements/keys';
import { periodOf, type PeriodId } from '../../core/statements/periods';
import { selectStatements, type StatementVersion } from '../../core/statements/select';
import type { Origin, Scope } from '../../core/statements/statement';
import type { ComposedReport } from '../../reports/compose';
import type { View } from '../../tabs/view';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { outlinePlans } from '../dossier/read-dossier';
import { storedPlans } from '../plans/stored-plans';

interface Version extends StatementVersion {
  id: string;
  planId: string | null;
  /** Of its lines, so that the same figures stored again are no restatement. */
  digest: string;
}

/** The versions that a report was worked out from, and how they were chosen. Publications store it. */
export interface Footing {
  scope: Scope;
  origin: Origin | null;
  plan: string | null;
  /** `shownAs` differs from `period` for a balance sheet that another period borrowed. */
  versions: (Version & { shownAs: PeriodId })[];
  /** The statements that it shows or compares with, and that were worked out from others. */
  derived: { kind: StatementKind; period: PeriodId }[];
}

export interface Restatement {
  kind: StatementKind;
  period: PeriodId;
  isPlan: boolean;
  /** `replaced`: another version counts now. `removed`: none does. `filed`: it had been worked out from others. */
  change: 'replaced' | 'removed' | 'filed';
}

function currentVersions(tx: Transaction, companyId: string): Promise<Version[]> {
  return tx.$queryRaw`
    SELECT s.id, s.kind::text, s.period, s.scope::text, s.origin::text, s."planId",
      (SELECT encode(sha256(convert_to(coalesce(string_agg(line, ';' ORDER BY line COLLATE "C"), ''), 'UTF8')), 'hex')
       FROM (SELECT concat(coalesce(l.key, l."formCode", l.label), '=', trim_scale(l.amount)) AS line
             FROM "StatementLine" l WHERE l."statementId" = s.id) lines) AS digest
    FROM "Statement" s
    WHERE s."companyId" = ${companyId}::uuid AND s."supersededAt" IS NULL`;
}

const isWorkedOut = (figures: PeriodFigures, kind: StatementKind): boolean =>
  figures.madeFrom[kind] !== undefined ||
  (kind === 'cashflow' && flagsOf(figures).includes('cashFlowDerived'));

/** Call it while the company is locked, and as it was when the report was read. */
export async function footingOf(
  tx: Transaction,
  companyId: string,
  { source, options }: Pick<ComposedReport, 'source' | 'options'>,
  { history }: View,
): Promise<Footing> {
  const current = new Map((await currentVersions(tx, companyId)).map((version) => [version.id, version]));
  // A stored statement whose lines all map to nothing is worked out from others too, and was not filed later.
  const stored = [...source.statements, ...current.values()].filter(
    ({ scope, planId }) => scope === source.scope && planId === null,
  );
  const isStored = (kind: StatementKind, period: PeriodId) =>
    stored.some((each) => each.kind === kind && each.period === period);
  const inView = new Set(
    history.flatMap((each) => [each, each.base, each.priorYear].flatMap((one) => one ?? [])),
  );
  return {
    scope: source.scope,
    origin: options.origin ?? null,
    plan: options.plan ?? null,
    versions: [...source.statements, ...source.planStatements].map(({ id, period }) => ({
      ...current.get(id)!,
      shownAs: period,
    })),
    derived: [...inView].flatMap((figures) =>
      STATEMENT_KINDS.filter((kind) => isWorkedOut(figures, kind) && !isStored(kind, figures.id)).map(
        (kind) => ({
          kind,
          period: figures.id,
        }),
      ),
    ),
  };
}

/** Reads the company once. What it gives says how the same choices would now fall on other versions. */
export async function restatementFinder(companyId: string): Promise<(footing: Footing) => Restatement[]> {
  const [current, stored] = await Promise.all([currentVersions(db, companyId), storedPlans(db, companyId)]);
  const actual = current.filter(({ planId }) => planId === null);

  function chosenFor({ scope, origin, plan }: Footing): Version[] {
    const planned = current.filter((each) => each.planId !== null && each.scope === scope);
    const plans = outlinePlans(stored, planned, plan ?? undefined);
    const isCompared = ({ planId, period }: Version) =>
      plans.find(({ id }) => id === planId)?.comparedYears.includes(periodOf(period).year);
    return [...selectStatements(actual, scope, origin ?? undefined), ...planned.filter(isCompared)];
  }

  return (footing) => {
    const chosen = chosenFor(footing);
    const now = (kind: StatementKind, period: PeriodId, isPlan: boolean) =>
      chosen.find(
        (each) => each.kind === kind && each.period === period && (each.planId !== null) === isPlan,
      );
    const changed = footing.versions.flatMap(
      ({ kind, period, shownAs, planId, origin, digest }): Restatement[] => {
        const isPlan = planId !== null;
        const version = now(kind, period, isPlan);
        const isSame =
          version?.digest === digest && (isPlan ? version.planId === planId : version.origin === origin);
        return isSame ? [] : [{ kind, period: shownAs, isPlan, change: version ? 'replaced' : 'removed' }];
      },
    );
    const filed = footing.derived
      .filter(({ kind, period }) => now(kind, period, false))
      .map((slot): Restatement => ({ ...slot, isPlan: false, change: 'filed' }));
    return [...changed, ...filed].sort(
      (a, b) =>
        periodOf(b.period).end - periodOf(a.period).end ||
        STATEMENT_KINDS.indexOf(a.kind) - STATEMENT_KINDS.indexOf(b.kind),
    );
  };
}
