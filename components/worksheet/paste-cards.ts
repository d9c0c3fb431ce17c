import { MOST_ROWS } from '@/lib/core/methods/fields';
import type { Locale } from '@/lib/i18n/locales';
import { blockOf } from '@/lib/i18n/typed-amounts';
import { withChange, type Typed, type TypedGroup } from '@/lib/worksheets/typed';
import { isSwitch, seriesKey, slotsOf, type Slot } from './card-slots';
import { gridColumns, type GridColumn } from '@/lib/worksheets/grid-columns';
import { cellText, grownTo, optionNamed, type ListOf, type Pasted, type PasteTarget } from './paste';
import {
  headingLines,
  isWords,
  runsDown,
  startsWithPlaces,
  styleOf,
  transposed,
  withoutBlankEnd,
  type Block,
} from './pasted-block';

interface CardTarget extends PasteTarget {
  /** The field of the card at which the paste starts. */
  keys: string[];
  /** Overrules the guess at which way a block of names and figures runs. */
  reading?: 'rows' | 'columns';
}

/** What one pasted item puts in one slot, with the cells that it came from. */
interface Entry {
  slot: Slot;
  value: Typed;
  cells: string[];
}

const isAt = (keys: string[]) => (slot: Slot) => slot.keys.join() === keys.join();
const nodeAt = (card: Typed, keys: string[]) =>
  keys.reduce((node, key) => (node as TypedGroup).fields[key]!, card);

/** The block with a line for each item and no headings, and the field at which its lines start. */
function linesOf(block: Block, { field, keys, labels, reading }: CardTarget, slots: Slot[]) {
  const series = seriesKey(field.item);
  const position = slots.findIndex(isAt(keys));
  if (series === null || position > 1) {
    const startsWithFigure = slots[position]?.field.kind === 'number';
    const headings = headingLines(block, labels, (column) => column > 0 || startsWithFigure);
    return { lines: block.slice(headings), start: keys, hasHeadings: headings > 0 };
  }
  const isDown = reading ? reading === 'columns' : runsDown(block, labels);
  const turned = isDown ? transposed(block) : block;
  const hasHeadings = startsWithPlaces(turned, labels);
  const lines = turned.slice(hasHeadings ? 1 : 0);
  return {
    lines,
    // Names go to the names even when the paste was made among the figures.
    start: lines.some(([first]) => isWords(first)) ? slots[0]!.keys : keys,
    hasHeadings,
    reading: isDown ? ('columns' as const) : ('rows' as const),
  };
}

/** A list of cards with a block of cells spread over their fields, a card to a line, grown as needed. */
export function withPastedCards(
  items: Typed[],
  clipboard: string,
  target: CardTarget,
  locale: Locale,
): Pasted {
  const { field, top, optionsOf } = target;
  const slotsIn = (card: Typed) => slotsOf(field.item, card, locale);
  const { lines: all, start, ...how } = linesOf(blockOf(clipboard), target, slotsIn(items[top]!));
  const lines = all.filter((line) => line.some((cell) => cell.trim()));
  const takesRare = slotsIn(items[top]!).find(isAt(start))?.isRare;
  const style = styleOf(lines.flat(), locale);
  const leftOut: string[] = [];
  const leaveOut = (cells: string[]) => leftOut.push(...cells.map((cell) => cell.trim()).filter(Boolean));

  function leafOf(column: GridColumn, cell: string): Typed {
    const text = cellText(column.field, optionsOf(column), cell, locale, style);
    if (text === null) leaveOut([cell]);
    return { text: text ?? '' };
  }

  /** It replaces the card's list, or the end of a longer one would pass for part of the paste. */
  function innerList(list: ListOf, keys: string[], rows: Block): Typed[] {
    const columns = gridColumns(list.item) ?? [];
    const kept = rows.slice(0, list.max ?? MOST_ROWS);
    leaveOut([...kept.flatMap((row) => row.slice(columns.length)), ...rows.slice(kept.length).flat()]);
    return grownTo(Math.max(kept.length, list.min ?? 1), list, [], locale).map((blank, at) =>
      columns.reduce((item, column, across) => {
        const leaf = leafOf({ ...column, keys: [...keys, ...column.keys] }, kept[at]?.[across] ?? '');
        return withChange(item, column.keys, () => leaf);
      }, blank),
    );
  }

  /** The item that starts at a line. It is laid out as the card pasted into, so a column means the same in every line. */
  function readItem(first: number) {
    const line = lines[first]!;
    const entries: Entry[] = [];
    let layout = items[top]!;
    let height = 1;
    let across = 0;
    let slot = slotsIn(layout).find(isAt(start));
    while (slot && across < line.length && (takesRare || !slot.isRare)) {
      const { keys, field: each } = slot;
      if (each.kind === 'list') {
        // A line whose leading cells are blank or repeated adds a row to the same card's grid.
        const goesOn = (next: string[]) =>
          next.slice(0, across).every((cell, at) => !cell.trim() || cell.trim() === line[at]!.trim());
        const isGrid = each.item.kind === 'group';
        while (isGrid && lines[first + height] && goesOn(lines[first + height]!)) height++;
        const rows = isGrid
          ? lines.slice(first, first + height).map((row) => row.slice(across))
          : withoutBlankEnd(line.slice(across)).map((cell) => [cell]);
        entries.push({ slot, value: innerList(each, keys, rows), cells: rows.flat() });
        across = line.length;
      } else {
        const options = optionsOf({ keys, field: each });
        // A spreadsheet seldom has a column for a switch that only the form has.
        if (!isSwitch(slot) || lines.some((other) => optionNamed(options, other[across]))) {
          const cell = line[across++]!;
          const value = leafOf({ keys, field: each }, cell);
          if (!isSwitch(slot) || optionNamed(options, cell)) {
            entries.push({ slot, value, cells: [cell] });
            layout = withChange(layout, keys, () => value);
          }
        }
      }
      const slots = slotsIn(layout);
      slot = slots[slots.findIndex(isAt(keys)) + 1];
    }
    leaveOut(line.slice(across));
    return { entries, layout, height };
  }

  /** A card that hides a pasted field has its switches set as in the layout. */
  function filled(card: Typed, entries: Entry[], layout: Typed): Typed {
    const hiddenIn = (each: Typed) => {
      const shown = slotsIn(each);
      return entries.filter(({ slot }) => !shown.some(isAt(slot.keys)));
    };
    const written = entries.reduce((each, { slot, value }) => withChange(each, slot.keys, () => value), card);
    const switched = slotsIn(layout)
      .filter(isSwitch)
      .reduce((each, { keys }) => {
        const other = withChange(each, keys, () => nodeAt(layout, keys));
        const gains = slotsIn(other).filter((slot) => !slotsIn(each).some(isAt(slot.keys)));
        const isNeeded = hiddenIn(each).some(({ slot }) =>
          gains.some((gain) => gain.keys[0] === slot.keys[0]),
        );
        return isNeeded ? other : each;
      }, written);
    leaveOut(hiddenIn(switched).flatMap(({ cells }) => cells));
    return switched;
  }

  let pasted = items;
  let count = 0;
  let next = 0;
  for (; next < lines.length && top + count < (field.max ?? MOST_ROWS); count++) {
    const { entries, layout, height } = readItem(next);
    pasted = grownTo(top + count + 1, field, pasted, locale);
    pasted = pasted.with(top + count, filled(pasted[top + count]!, entries, layout));
    next += height;
  }
  return { items: pasted, count, isCutShort: next < lines.length, leftOut, ...how };
}
