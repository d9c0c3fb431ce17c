/** A heading with rows under it. The first cell of each row is its name. */
export interface TextTable {
  header: readonly string[];
  rows: readonly (readonly string[])[];
}

const GAP = '  ';

/** Lays tables out on shared columns: names to the left, figures to the right. Tables without rows are left out. */
export function layOut(tables: readonly TextTable[]): string[] {
  const filled = tables.filter(({ rows }) => rows.length > 0);
  const widths: number[] = [];
  for (const cells of filled.flatMap(({ header, rows }) => [header, ...rows])) {
    cells.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  }
  const line = (cells: readonly string[]) =>
    cells
      .map((cell, at) => (at === 0 ? cell.padEnd(widths[at]!) : cell.padStart(widths[at]!)))
      .join(GAP)
      .trimEnd();
  const rule = '─'.repeat(
    widths.reduce((total, width) => total + width + GAP.length, -GAP.length * Math.min(1, widths.length)),
  );
  return filled.map(({ header, rows }) => [line(header), rule, ...rows.map(line)].join('\n'));
}
