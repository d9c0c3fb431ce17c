import { SIDES } from '../../../core/analysis/period-figures';
import { LINE_KEYS } from '../../../core/statements/keys';
import { comparePeriods } from '../../../core/statements/periods';
import { cellsIn, type Cell } from '../model/cells';
import { STEP_SECTIONS, type Model, type Step } from '../model/model';
import { periodColumns, underHeading, type Sheet } from './sheet';

/** Every cell that these rest on, however far down. */
function cellsUnder(results: Cell[]): Set<Cell> {
  const found = new Set(results);
  for (const { formula } of found) if (formula) for (const cell of cellsIn(formula)) found.add(cell);
  return found;
}

/** Lines stand in the order of the statements; anything else follows what it rests on. */
function placeOf({ id }: Step): number {
  const at = LINE_KEYS.findIndex((key) => id === key || id === `line.${key}`);
  return at < 0 ? LINE_KEYS.length : at;
}

/** The steps between the inputs and `results`. */
export function workingsSheet(model: Model, results: Cell[]): Sheet {
  const { t } = model.view;
  const needed = cellsUnder(results);
  const cellOf = ({ cells }: { cells: Map<string, Cell> }, address: string) => {
    const cell = cells.get(address);
    return cell && needed.has(cell) && model.isUnshown(cell) ? cell : undefined;
  };
  const steps = [...model.steps.values()].sort((a, b) => placeOf(a) - placeOf(b));
  const periods = [...model.periods.values()]
    .filter(({ address }) => steps.some((step) => cellOf(step, address)))
    .sort((a, b) => SIDES.indexOf(a.side) - SIDES.indexOf(b.side) || comparePeriods(b.period, a.period));
  return {
    name: t('workbook.workings.sheet'),
    title: t('workbook.workings.title'),
    notes: [t('workbook.workings.note')],
    codes: t('workbook.name'),
    remarks: t('workbook.formula'),
    amounts: 'dong',
    columns: periodColumns(model, periods),
    rows: STEP_SECTIONS.flatMap((section) =>
      underHeading(
        t(`workbook.workings.sections.${section}`),
        steps
          .filter((step) => step.section === section)
          .map((step) => ({ ...step, cells: periods.map(({ address }) => cellOf(step, address)) }))
          .filter(({ cells }) => cells.some(Boolean)),
      ),
    ),
  };
}
