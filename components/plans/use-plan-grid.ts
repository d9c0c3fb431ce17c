import { useLocale } from 'next-intl';
import { useState } from 'react';
import { Decimal, toText } from '@/lib/core/decimal';
import { grown, startingLines } from '@/lib/core/plans/from-last-year';
import { addGrid, isFault, type Grid } from '@/lib/core/plans/grid';
import {
  PART_COUNTS,
  PLAN_KEYS,
  withoutImpliedTotals,
  type Amounts,
  type Split,
} from '@/lib/core/plans/lines';
import type { LineKey } from '@/lib/core/statements/keys';
import { SCALES, type Scale } from '@/lib/i18n/format';
import { parseTypedNumber } from '@/lib/i18n/numbers';
import { shownAmount, tidied } from '../entry/typed-statements';
import type { Dong, EditorModel } from './editor-model';

/** What stands in one column's cells. */
export type Texts = Partial<Record<LineKey, string>>;

export const amountsOf = (dong: Dong): Amounts =>
  new Map(Object.entries(dong).map(([key, amount]) => [key as LineKey, new Decimal(amount)]));

const LARGEST = '1e18';

/** The state of the plan grid. Column 0 is the year; each split keeps its own periods, so that switching loses nothing. */
export function usePlanGrid(model: EditorModel) {
  const locale = useLocale();
  const [scale, setScale] = useState<Scale>(model.scale);
  const [split, setSplit] = useState(model.split);
  const show = (amount: Decimal, to = scale) => shownAmount(amount.div(SCALES[to]), locale);
  const textsOf = (amounts: Amounts, to = scale): Texts =>
    Object.fromEntries([...amounts].map(([key, amount]) => [key, show(amount, to)]));
  const eachSplit = <From>(all: Record<Split, From[]>, change: (column: From) => Texts) => ({
    year: [] as Texts[],
    quarters: all.quarters.map(change),
    months: all.months.map(change),
  });
  const [year, setYear] = useState(() => textsOf(amountsOf(model.typed.year)));
  const [parts, setParts] = useState(() => eachSplit(model.typed.parts, (dong) => textsOf(amountsOf(dong))));
  const [percents, setPercents] = useState<Texts>({});

  const readNumber = (text: string) => {
    const number = parseTypedNumber(tidied(text, locale), locale);
    return number === null ? null : new Decimal(number);
  };
  const readPercent = (text: string) => readNumber(text.replace(/\s*%\s*$/, ''));

  function readCell(text = ''): Decimal | 'number' | 'notWhole' | null {
    if (!text.trim()) return null;
    const amount = readNumber(text)?.times(SCALES[scale]);
    if (!amount) return 'number';
    return amount.isInteger() && amount.abs().lt(LARGEST) ? amount : 'notWhole';
  }

  const readColumn = (column: Texts): Amounts =>
    new Map(
      PLAN_KEYS.flatMap((key) => {
        const cell = readCell(column[key]);
        return cell instanceof Decimal ? [[key, cell] as const] : [];
      }),
    );

  const texts = [year, ...parts[split]];
  const grid: Grid = [readColumn(year), ...parts[split].map(readColumn)];
  const added = addGrid(grid);
  const unreadable = texts.flatMap(Object.values).filter((text) => typeof readCell(text) === 'string');
  const base = amountsOf(model.base?.amounts ?? {});
  const fillParts = (columns: Texts[]) => setParts({ ...parts, [split]: columns });

  return {
    scale,
    split,
    texts,
    percents,
    base,
    added,
    show,
    readCell,
    readPercent,
    faults: unreadable.length + added.remarks.filter(isFault).length,
    inDong: grid.map((column) =>
      Object.fromEntries([...column].map(([key, amount]) => [key, toText(amount)])),
    ),
    /** Typed where it was, and otherwise the sum of its periods. */
    toSpread: new Map([...withoutImpliedTotals(added.columns[0]!), ...grid[0]]),

    setCells(cells: { column: number; key: LineKey; text: string }[]) {
      const next = texts.map((column) => ({ ...column }));
      for (const { column, key, text } of cells) next[column]![key] = text;
      setYear(next[0]!);
      fillParts(next.slice(1));
      const overtyped = cells.filter(({ column }) => column === 0).map(({ key }) => [key, '']);
      setPercents({ ...percents, ...Object.fromEntries(overtyped) });
    },

    setPercents(typed: Texts) {
      setPercents({ ...percents, ...typed });
      const amounts = [...base].flatMap(([key, amount]) => {
        const percent = readPercent(typed[key] ?? '');
        return percent ? [[key, grown(amount, percent, SCALES[scale])] as const] : [];
      });
      setYear({ ...year, ...textsOf(new Map(amounts)) });
    },

    startFromLastYear(percent: Decimal) {
      const lines = [...startingLines(base)];
      setYear(textsOf(new Map(lines.map(([key, amount]) => [key, grown(amount, percent, SCALES[scale])]))));
      setPercents(Object.fromEntries(lines.map(([key]) => [key, shownAmount(percent, locale)])));
    },

    setSpread: (columns: Amounts[]) => fillParts(columns.map((column) => textsOf(column))),

    followParts() {
      const spread = PLAN_KEYS.filter((key) => added.columns[1]?.has(key));
      const without = (column: Texts) => ({
        ...column,
        ...Object.fromEntries(spread.map((key) => [key, ''])),
      });
      setYear(without(year));
      setPercents(without(percents));
    },

    changeSplit(next: Split) {
      // What only the periods held would otherwise go out of sight with them.
      if (PART_COUNTS[split] > 0)
        setYear({ ...textsOf(withoutImpliedTotals(added.columns[0]!)), ...typedOnly(year) });
      setSplit(next);
    },

    /** The amounts stay as they are, and are shown in the new unit. */
    changeScale(next: Scale) {
      const convert = (column: Texts) => ({ ...column, ...textsOf(readColumn(column), next) });
      setYear(convert(year));
      setParts(eachSplit(parts, convert));
      setScale(next);
    },
  };
}

const typedOnly = (column: Texts): Texts =>
  Object.fromEntries(Object.entries(column).filter(([, text]) => text.trim()));

export type PlanGridState = ReturnType<typeof usePlanGrid>;
