import { unitOf } from '@/lib/core/analysis/definitions';
import { traced } from '@/lib/i18n/traced';
import type { Cell } from '@/lib/display/table-model';
import { cellIn, valueIn, type Entrant } from './comparison';

/** Sentences whose figures are traced on different companies' pages. A mark in `text` is a position in `cells`. */
export interface LeadModel {
  text: string;
  cells: Cell[];
}

/** Quotes a figure that the company has. */
export type Quote = (entrant: Entrant, name: string) => string;

export function writeLead(write: (quote: Quote) => string[]): LeadModel {
  const cells: Cell[] = [];
  const sentences = write((entrant, name) => {
    const { format, figures } = entrant.view!;
    const cell = cellIn(entrant, name);
    const text = format.words(valueIn(entrant, name)!, unitOf(name, figures));
    return traced(cell.isEstimate ? `≈${text}` : text, String(cells.push(cell) - 1));
  });
  return { text: sentences.join(' '), cells };
}
