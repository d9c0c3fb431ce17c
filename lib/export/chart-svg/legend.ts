import type { Band } from '../../display/chart-model';
import { BAND_COLOURS } from '../../display/palette';
import { widestOf, wrapText } from '../text-width';
import { across, dot, gap, LABEL, lineHeight, path, rect, textLines, type Strip } from './shapes';

export interface LegendEntry {
  name: string;
  colour: string;
  key: 'block' | 'line' | 'dashed' | 'dot';
}

const KEY_ROOM = 19;
const SPACING = 14;

export const bandEntries = (bands: Band[] = []): LegendEntry[] =>
  bands.map(({ name, tone }) => ({ name, colour: BAND_COLOURS[tone], key: 'block' }));

function keyOf({ key, colour }: LegendEntry, x: number, y: number): string {
  if (key === 'dot') return dot(x + 8, y, 4, colour);
  if (key === 'block') return rect({ x: x + 3, y: y - 5, width: 10, height: 10 }, colour, { rx: 2 });
  return path(across({ x, y, width: 14, height: 0 }, y), colour, {
    'stroke-width': 2.5,
    'stroke-dasharray': key === 'dashed' ? '4 1.5' : undefined,
  });
}

/** The entries flow like words. */
export function legend(entries: LegendEntry[], width: number): Strip {
  if (entries.length === 0) return gap(0);
  let [markup, x, top, bottom] = ['', 0, 6, 6];
  for (const entry of entries) {
    const lines = wrapText(entry.name, width - KEY_ROOM, LABEL);
    const room = KEY_ROOM + widestOf(lines, LABEL);
    if (x > 0 && x + room > width) [x, top] = [0, bottom + 2];
    markup += keyOf(entry, x, top + lineHeight(LABEL) / 2) + textLines(lines, x + KEY_ROOM, top, LABEL);
    bottom = Math.max(bottom, top + Math.max(1, lines.length) * lineHeight(LABEL));
    x += room + SPACING;
  }
  return { markup, height: bottom };
}
