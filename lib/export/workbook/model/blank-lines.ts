import {
  BORROWINGS,
  CASH_FLOW_DETAILS,
  FURTHER_PROOFS,
  ITEMISED_LIABILITIES,
  PROOFS,
} from '../../../core/analysis/known-zeros';
import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { subtotalOf, type SubtotalKey } from '../../../core/analysis/subtotals';
import { sumOf, type Term } from '../../../core/explain/terms';
import type { Formula } from '../../../core/formula/tree';
import type { LineKey } from '../../../core/statements/keys';
import { lowerFirst } from '../../../i18n/names';
import { anyGiven, constant, firstOf, formula, onlyIf, type Cell } from './cells';
import type { Model } from './model';

// The rules of `known-zeros.ts` as formulas, so that they hold again when a line is typed in or cleared.

type LineCells = (key: LineKey) => Cell;

const zeroIf = (condition: Formula) => onlyIf(constant(0), condition);

function partsOf(total: SubtotalKey) {
  const { plus, minus = [] } = subtotalOf(total)!;
  return [
    ...plus.map((key) => ({ key, sign: 1 }) as const),
    ...minus.map((key) => ({ key, sign: -1 }) as const),
  ];
}

/** For each line, a formula that is 0 when the others prove it nil, and otherwise undefined. */
function nilFinder(model: Model, figures: PeriodFigures, line: LineCells, proofs: SubtotalKey[], id: string) {
  const { t } = model.view;
  const nilStep = (name: string, label: string, build: () => Formula) =>
    model.step(
      {
        id: `${id}.${name}`,
        section: 'nil',
        kind: 'amount',
        label: t('workbook.workings.nil', { line: label }),
      },
      figures,
      build,
    );

  function gap(total: SubtotalKey): Cell {
    const label = t('workbook.workings.gap', { total: t(`lines.${total}`) });
    const remark = `${t('workbook.workings.gapNote')}: ${partsOf(total)
      .map(({ key }) => lowerFirst(t(`lines.${key}`)))
      .join(', ')}`;
    const decimals = model.decimals || undefined;
    return model.step(
      { id: `${id}.gap.${total}`, section: 'nil', kind: 'amount', label, remark, decimals },
      figures,
      () => {
        const parts = partsOf(total).map(({ key, sign }): Term => ({
          formula: formula`[${line(key)}]`,
          sign: sign > 0 ? -1 : 1,
        }));
        const stated = firstOf([line(total), bySubtotals(total, proofs.slice(0, proofs.indexOf(total)))]);
        return sumOf([{ formula: stated, sign: 1 }, ...parts]);
      },
    );
  }

  function bySubtotals(key: LineKey, totals: SubtotalKey[]): Formula {
    const above = totals.filter((total) => partsOf(total).some((part) => part.key === key));
    return firstOf(above.map((total) => zeroIf(formula`${gap(total)} == 0`)));
  }

  const known = (key: LineKey) => firstOf([line(key), nil(key)]);

  function nil(key: LineKey): Formula {
    if (BORROWINGS.includes(key))
      return nilStep('borrowings', t('metrics.borrowings'), () =>
        firstOf([
          zeroIf(formula`${line('liabilities')} == 0`),
          zeroIf(anyGiven(ITEMISED_LIABILITIES.map(line))),
        ]),
      );
    if (key !== 'interestExpense') return bySubtotals(key, proofs);
    return nilStep(key, t(`lines.${key}`), () => {
      const owesNothing = BORROWINGS.map((each) => formula`[${line(each)}] == 0`).reduce(
        (a, b) => formula`${a} and ${b}`,
      );
      // A blank borrowing is nil whenever another is given, so blanks count as 0 here.
      const reasons = [
        zeroIf(formula`${known('financialExpenses')} == 0`),
        onlyIf(nil(BORROWINGS[0]!), owesNothing),
      ];
      return firstOf(reasons.map((each) => onlyIf(each, anyGiven([known('profitBeforeTax')]))));
    });
  }

  return nil;
}

/** As `withKnownZeros`: what formulas take a blank line to be. */
export const knownZero = (model: Model, key: LineKey, figures: PeriodFigures, line: LineCells): Formula =>
  nilFinder(model, figures, line, PROOFS, 'nil')(key);

/** As `provenNil`: what a blank line adds to a longer period. */
export const provenNil = (model: Model, key: LineKey, figures: PeriodFigures, line: LineCells): Formula =>
  CASH_FLOW_DETAILS.includes(key)
    ? zeroIf(anyGiven(CASH_FLOW_DETAILS.map(line)))
    : nilFinder(model, figures, line, [...PROOFS, ...FURTHER_PROOFS], 'part.nil')(key);
