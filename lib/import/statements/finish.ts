import { toText } from '../../core/decimal';
import { checkFigures } from '../../core/statements/checks';
import type { DraftStatement } from '../draft';
import type { Warn } from '../refusal';
import { figuresOf, whereIs, type WorkingStatement } from './entry';

const WARNING_OF_CHECK = {
  subtotal: 'subtotalGap',
  balance: 'unbalanced',
  profitShares: 'profitSharesGap',
} as const;

/** Checks a settled statement, and turns it into plain data. A gap is reported and left as it is. */
export function finishStatement(
  statement: WorkingStatement,
  warn: Warn,
  isCheckable: (subtotal: string) => boolean = () => true,
): DraftStatement {
  const { form, period, scenario, scope, file, entries } = statement;
  const sums = new Set(entries.flatMap(({ line, isSum }) => (isSum ? [line!.code] : [])));
  const checks = checkFigures(figuresOf(statement)).filter(
    ({ type, code }) => type !== 'subtotal' || (!sums.has(code) && isCheckable(code)),
  );
  const failed = checks.filter((check) => !check.holds);
  for (const { type, code, stated, computed } of failed) {
    const entry = entries.find(({ line }) => line?.code === code)!;
    warn(WARNING_OF_CHECK[type], {
      ...whereIs(statement, entry),
      values: { label: entry.label, code },
      amounts: {
        stated: toText(stated),
        computed: toText(computed),
        gap: toText(stated.minus(computed).abs()),
      },
    });
  }
  const lines = entries.map(({ code, label, line, key, amount, source, isCorrected, isEstimate }) => {
    const filed = { code, label, formCode: line?.code ?? null, key, amount: toText(amount), source };
    return { ...filed, ...(isCorrected && source && { isCorrected }), ...(isEstimate && { isEstimate }) };
  });
  return {
    kind: form.kind,
    period,
    form: form.id,
    lines,
    scenario,
    scope,
    ...(statement.origin && { origin: statement.origin }),
    file,
    checks: { run: checks.length, failed: failed.length },
  };
}
