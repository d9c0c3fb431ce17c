const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Moves the focus to the next figure of a table, past headings and cells that have none. */
export function moveAmongFigures(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  const cell =
    event.target instanceof HTMLElement && event.target.matches('a.traced') && event.target.closest('td');
  if (!step || !cell || event.altKey || event.ctrlKey || event.metaKey) return;
  const { rows } = cell.closest('table')!;
  let [row, column] = [cell.closest('tr')!.rowIndex + step[0], cell.cellIndex + step[1]];
  for (; rows[row] && (step[0] || rows[row]!.cells[column]); row += step[0], column += step[1]) {
    const next = rows[row]!.cells[column]?.querySelector<HTMLElement>('a.traced');
    if (!next) continue;
    event.preventDefault();
    return next.focus();
  }
}
