import { COLOURS } from '@/lib/display/palette';

export const AXIS = {
  tick: { fill: COLOURS.muted, fontSize: 12 },
  tickLine: false,
  axisLine: false,
} as const;

export const GRID_COLOUR = COLOURS.line;
