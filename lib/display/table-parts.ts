import type { Cell, Column, TableModel } from './table-model';

/** The headings above the columns' own. Where there is none, the label is empty. */
export function groupsOf(columns: Column[]) {
  const groups: { label: string; span: number }[] = [];
  for (const { group = '' } of columns) {
    const last = groups.at(-1);
    if (last?.label === group) last.span++;
    else groups.push({ label: group, span: 1 });
  }
  return groups;
}

/** Numbered from 1, in the order of their first use. */
export const footnotesOf = ({ rows }: TableModel): string[] => [
  ...new Set(rows.flatMap(({ cells }) => cells.flatMap(({ notes }) => notes ?? []))),
];

/** Like `1,3`. */
export const footnoteMarks = ({ notes = [] }: Cell, footnotes: string[]): string =>
  notes.map((note) => footnotes.indexOf(note) + 1).join(',');
