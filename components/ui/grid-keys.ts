import type { KeyboardEvent } from 'react';

const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Marks a control as a cell of a grid, for `moveInGrid`. */
export const gridCell = (row: number, column: number) => ({ 'data-row': row, 'data-column': column });

function stepOf({ key, shiftKey, target }: KeyboardEvent) {
  if (!(target instanceof HTMLInputElement)) return STEPS[key];
  if (key === 'Enter') return shiftKey ? STEPS.ArrowUp : STEPS.ArrowDown;
  // Sideways, the caret moves within the text first.
  const staysInText =
    (key === 'ArrowLeft' && target.selectionEnd !== 0) ||
    (key === 'ArrowRight' && target.selectionStart !== target.value.length);
  return staysInText ? undefined : STEPS[key];
}

/** Arrow keys, and Enter in a field, move the focus to the nearest cell that way, as in a spreadsheet. */
export function moveInGrid(event: KeyboardEvent<HTMLElement>): void {
  const step = stepOf(event);
  const from = (event.target as HTMLElement).dataset;
  if (!step || from.row === undefined) return;
  event.preventDefault();
  const [along, across] = step[0] ? (['row', 'column'] as const) : (['column', 'row'] as const);
  const line = [...event.currentTarget.querySelectorAll<HTMLElement>(`[data-${across}="${from[across]}"]`)];
  const position = line.findIndex(({ dataset }) => dataset[along] === from[along]);
  line[position + step[0] + step[1]]?.focus();
}
