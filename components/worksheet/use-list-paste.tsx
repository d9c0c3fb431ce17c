import { createContext, use, useState } from 'react';
import type { Path } from '@/lib/core/methods/refusal';
import { blockOf } from '@/lib/i18n/typed-amounts';
import type { Typed } from '@/lib/worksheets/typed';
import { seriesKey } from './card-slots';
import { useWorksheet } from './context';
import { keysIn, optionsOf } from './control';
import type { GridColumn } from '@/lib/worksheets/grid-columns';
import { withPasted, type ListOf, type Pasted } from './paste';
import { withPastedCards } from './paste-cards';
import { PasteNotice } from './paste-notice';
import { isTable } from './pasted-block';

interface CardPaste {
  /** Its cards are each a name and a run of figures. */
  holdsSeries: boolean;
  paste(path: Path, clipboard: string): void;
}

/** Hands a paste made in a card to the list of cards. */
export const CardPasteContext = createContext<CardPaste | null>(null);

/** A list's ways of taking a paste, and the notice of the last one. */
export function useListPaste(field: ListOf, items: Typed[], path: Path) {
  const { locale, wording, change } = useWorksheet();
  const outer = use(CardPasteContext);
  const [last, setLast] = useState<{ pasted: Pasted; top: number; onTurn?: () => void } | null>(null);
  const listKeys = keysIn(path);
  const isNamed = field.item.kind === 'group' && 'name' in field.item.fields;
  const target = {
    field,
    labels: [wording.labelAt(listKeys), ...(isNamed ? [wording.labelAt([...listKeys, 'name'])] : [])],
    optionsOf: (column: GridColumn) => optionsOf(column.field, [...listKeys, ...column.keys], wording),
  };

  function put(pasted: Pasted, top: number, onTurn?: () => void) {
    change(path, () => pasted.items);
    setLast({ pasted, top, onTurn });
  }

  function inCards(from: Path, clipboard: string, reading?: 'rows' | 'columns') {
    const top = from[path.length] as number;
    const keys = keysIn(from.slice(path.length));
    const pasted = withPastedCards(items, clipboard, { ...target, top, keys, reading }, locale);
    const other = pasted.reading === 'rows' ? 'columns' : 'rows';
    // It closes over the items as they were, so turning starts again from before the paste.
    put(pasted, top, pasted.reading && (() => inCards(from, clipboard, other)));
  }

  function inGrid(columns: GridColumn[], top: number, left: number, clipboard: string) {
    if (outer?.holdsSeries && top === 0 && isTable(blockOf(clipboard))) outer.paste(path, clipboard);
    else put(withPasted(items, clipboard, { ...target, columns, top, left }, locale), top);
  }

  const cards: CardPaste = { holdsSeries: seriesKey(field.item) !== null, paste: inCards };
  // Any later edit ends the notice, since turning the paste would undo that edit.
  const isCurrent = last?.pasted.items === items;
  return {
    inGrid,
    cards,
    noticeAt: isCurrent ? last.top : null,
    notice: isCurrent && <PasteNotice pasted={last.pasted} onTurn={last.onTurn} />,
  };
}
