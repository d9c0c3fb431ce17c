import { filedKeyOf } from '@/lib/core/analysis/definitions';
import type { PeriodFigures } from '@/lib/core/analysis/period-figures';
import { sum } from '@/lib/core/decimal';
import { MAKINGS } from '@/lib/core/explain/forecast-lines';
import type { DriverId } from '@/lib/core/forecast';
import { formById } from '@/lib/core/statements/forms';
import { isLineKey, kindOfKey, type LineKey } from '@/lib/core/statements/keys';
import type { Statement } from '@/lib/core/statements/statement';
import { lowerFirst } from '@/lib/i18n/names';
import { scenarioName } from '@/lib/i18n/scenarios';
import { driverRow } from '@/lib/tabs/scenario-notices';
import type { View } from '@/lib/tabs/view';
import type { Source } from './source-model';

const FACT_DRIVERS: Record<string, DriverId[]> = {
  taxRate: ['taxRate'],
  principalDue: ['termRepayment', 'newLoans', 'newLoanYears', 'newLoanGraceYears'],
  dividends: ['payout'],
  preferredDividends: ['payout'],
};

/** The forecast's lines that stand under a subtotal of its form. */
function termsUnder(
  statement: Statement,
  code: string,
  outer: 1 | -1 = 1,
): { name: LineKey; sign: 1 | -1 }[] {
  return (formById(statement.form)!.terms.get(code) ?? []).flatMap((term) => {
    const sign = term.sign === outer ? 1 : -1;
    const isForecast = statement.lines.some(({ formCode }) => formCode === term.code);
    return isForecast ? [{ name: term.key!, sign }] : termsUnder(statement, term.code, sign);
  });
}

/** Where an input of a forecast year comes from: its scenario, drivers and other lines. Null for a mere setting. */
export function forecastSource(view: View, name: string, figures: PeriodFigures): Source | null {
  const { format, locale, t } = view;
  const { scenario, startYear, statements, years } = view.dossier.forecast!;
  const told = (
    how: 'driven' | 'summed' | 'moves' | 'kept' | 'nil',
    addends: Source['addends'],
    ids: DriverId[] = [],
  ): Source => ({
    origin: [
      t('forecastView.trace.origin', { scenario: scenarioName(scenario, locale) }),
      t(`forecastView.trace.${how}`, { start: lowerFirst(format.period(startYear)) }),
    ].join(' '),
    addends,
    cells: [],
    drivers: ids.map((id) =>
      driverRow(
        view,
        id,
        years.filter(({ year }) => year === figures.id),
      ),
    ),
  });
  const held = (keys: LineKey[] = [], side: PeriodFigures | null) =>
    keys.flatMap((key) => (side?.lines.has(key) ? { name: key, figures: side, sign: null } : []));

  const row = figures.ownName(name)?.row;
  const key = filedKeyOf(name) ?? name;
  const kind = row?.kind ?? (isLineKey(key) ? kindOfKey(key) : null);
  if (!kind) {
    if (!figures.fact(name)) return null;
    return FACT_DRIVERS[name]
      ? told('driven', [], FACT_DRIVERS[name])
      : told('kept', [{ name, figures: figures.priorYear!, sign: null }]);
  }
  const statement = statements.find((each) => each.kind === kind && each.period === figures.id)!;
  const line = statement.lines.find((each, at) =>
    row ? at === row.positions.get(figures.id) : each.key === key,
  );
  if (!line) return told('nil', []);

  const before = (each: LineKey) =>
    held([each], kindOfKey(each) === 'balance' ? figures.opening : figures.priorYear);
  const making = MAKINGS[line.key!];
  if (making)
    return told(
      'driven',
      [...(making.before ?? []).flatMap(before), ...held(making.lines, figures)],
      making.drivers,
    );
  const terms = termsUnder(statement, line.formCode!).map((term) => ({ ...term, figures }));
  if (terms.length === 0) return told('kept', before(line.key!));
  const isWhole = sum(terms.map((term) => figures.lines.get(term.name)!.times(term.sign))).eq(line.amount);
  return isWhole
    ? told('summed', terms)
    : told(
        'moves',
        terms.map((term) => ({ ...term, sign: null })),
      );
}
