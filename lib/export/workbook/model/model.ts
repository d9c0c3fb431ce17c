import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { isRate, type Fact } from '../../../core/analysis/settings';
import { Decimal } from '../../../core/decimal';
import type { Formula } from '../../../core/formula/tree';
import { withSharedBalances } from '../../../core/statements/assemble';
import type { StatementKind } from '../../../core/statements/keys';
import { SCALES } from '../../../i18n/format';
import type { ReportSource } from '../../../reports/source';
import type { View } from '../../../tabs/view';
import { factCells, settingCells } from './assumptions';
import { constant, formula, formulaCell, isCell, NOTHING, type Cell } from './cells';
import { addressOf, inputTables, type InputTable } from './statements';

export const STEP_SECTIONS = ['lines', 'nil', 'inputs', 'terms', 'steps'] as const;

/** A named row of the workings, with a cell for each period in which something reads it. */
export interface Step {
  id: string;
  section: (typeof STEP_SECTIONS)[number];
  label: string;
  kind: Cell['kind'];
  code?: string;
  remark?: string;
  decimals?: number;
}

/** Where a period's statement stands among the inputs. */
export interface InputPlace {
  table: InputTable;
  address: string;
}

/** The cells of one workbook. Inputs exist from the start; the steps between them and the results, once asked for. */
export class Model {
  /** Dong to each unit of the amounts that are typed and shown. Steps work in dong, where sums are exact. */
  readonly scale: number;
  /** The most decimals that any amount has in dong. */
  readonly decimals: number;
  readonly tables: InputTable[];
  readonly settings: ReturnType<typeof settingCells>;
  readonly facts = new Map<PeriodFigures, Record<Fact, Cell>>();
  /** By id, each after those that it rests on. Their cells are by the address of their figures. */
  readonly steps = new Map<string, Step & { cells: Map<string, Cell> }>();
  /** The figures that steps were made for, by address. */
  readonly periods = new Map<string, PeriodFigures>();

  private readonly places = new Map<string, InputPlace>();
  private readonly known = new Map<string, Cell>();
  /** The steps that no sheet but the workings shows. */
  private readonly unshown = new Set<Cell>();

  constructor(
    readonly view: View,
    readonly source: ReportSource,
  ) {
    this.scale = SCALES[view.format.scale];
    this.settings = settingCells(source.settings);
    const { tables, planSharesSheets } = inputTables(
      source,
      view.dossier.forecast?.statements ?? [],
      this.scale,
    );
    this.tables = tables;

    const columns = tables.flatMap((table) => table.columns.map((column) => ({ ...column, table })));
    for (const isPlan of [false, true]) {
      const side = columns.filter((column) => column.isPlan === isPlan);
      for (const place of isPlan && !planSharesSheets ? side : withSharedBalances(side))
        this.places.set(`${place.kind} ${addressOf(place.period, isPlan)}`, place);
    }
    const amounts = [
      ...columns.flatMap(({ lines }) => lines.map(({ amount }) => amount)),
      ...Object.values(source.facts).flatMap((facts) =>
        Object.entries(facts).flatMap(([name, amount]) => (isRate(name) ? [] : amount)),
      ),
    ];
    this.decimals = amounts.reduce((most, amount) => Math.max(most, new Decimal(amount).decimalPlaces()), 0);
  }

  placeOf(kind: StatementKind, { address }: PeriodFigures): InputPlace | undefined {
    return this.places.get(`${kind} ${address}`);
  }

  /** The input for a fact of this very period. */
  fact(name: Fact, figures: PeriodFigures): Cell {
    if (figures.side !== 'actual') return NOTHING;
    if (!this.facts.has(figures)) this.facts.set(figures, factCells(figures, this.scale));
    return this.facts.get(figures)![name];
  }

  inDong(typed: Formula): Formula {
    return this.scale === 1 ? typed : formula`${typed} * ${constant(this.scale)}`;
  }

  /** A step's cell in one period. A figure that is used just as another step has it gets no second cell. */
  step(step: Step, figures: PeriodFigures, build: () => Formula): Cell {
    const key = `${step.id} ${figures.address}`;
    if (this.known.has(key)) return this.known.get(key)!;
    const cell = formulaCell(step.kind, build(), step.decimals);
    const linked = cell.formula && isCell(cell.formula) ? cell.formula : NOTHING;
    const result = this.unshown.has(linked) && step.section !== 'terms' ? linked : cell;
    this.known.set(key, result);
    if (result !== cell || cell === NOTHING) return result;

    if (!this.steps.has(step.id)) this.steps.set(step.id, { ...step, cells: new Map() });
    this.steps.get(step.id)!.cells.set(figures.address, cell);
    this.periods.set(figures.address, figures);
    this.unshown.add(cell);
    return cell;
  }

  /** A cell for a sheet of results, with an amount in the chosen unit. */
  shown(kind: Cell['kind'], result: Formula): Cell {
    const isScaled = kind === 'amount' && this.scale !== 1;
    return formulaCell(kind, isScaled ? formula`${result} / ${constant(this.scale)}` : result);
  }

  /** Moves a step to a sheet of results, so that its formula is there to be read. An amount stays in dong, and is linked to. */
  moved(step: Cell): Cell {
    return step.kind !== 'amount' && this.unshown.delete(step) ? step : this.shown(step.kind, step);
  }

  isUnshown(cell: Cell): boolean {
    return this.unshown.has(cell);
  }
}
