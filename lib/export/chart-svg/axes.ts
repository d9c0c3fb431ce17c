import type { Band } from '../../display/chart-model';
import { BAND_COLOURS, COLOURS, ZERO_COLOUR } from '../../display/palette';
import { textWidth, widestOf } from '../text-width';
import { across, down, LABEL, path, rect, textAt, type Box } from './shapes';

export interface Frame {
  width: number;
  /** Of the plot alone. Titles and labels add to it. */
  plotHeight: number;
  format: (tick: number) => string;
}

/** Where a value lies between the first tick, at `start`, and the last, at `end`. It stops at either. */
export function scaleOf(ticks: number[], start: number, end: number) {
  const [low, high] = [ticks[0]!, ticks.at(-1)!];
  return (value: number) =>
    start + ((Math.min(high, Math.max(low, value)) - low) / (high - low)) * (end - start);
}

export type Scale = ReturnType<typeof scaleOf>;

const gridColour = (tick: number) => (tick === 0 ? ZERO_COLOUR : COLOURS.line);

/** The plot, to the right of the labels of its upright axis. */
export function uprightAxis(ticks: number[], frame: Frame, room: { top: number; right: number }) {
  const x = widestOf(ticks.map(frame.format), LABEL) + 8;
  const box: Box = { x, y: room.top, width: frame.width - x - room.right, height: frame.plotHeight };
  const yOf = scaleOf(ticks, box.y + box.height, box.y);
  const markup = ticks.map(
    (tick) =>
      path(across(box, yOf(tick)), gridColour(tick)) +
      textAt(frame.format(tick), x - 7, yOf(tick), { ...LABEL, anchor: 'end' }),
  );
  return { box, yOf, markup: markup.join('') };
}

export const LEVEL_AXIS_HEIGHT = 20;

/** Upright grid lines, with as many of their labels underneath as have room. */
export function levelAxis(ticks: number[], box: Box, { width, format }: Frame) {
  const xOf = scaleOf(ticks, box.x, box.x + box.width);
  const stride = Math.ceil((widestOf(ticks.map(format), LABEL) + 6) / (box.width / (ticks.length - 1)));
  const zero = Math.max(0, ticks.indexOf(0));
  const markup = ticks.map((tick, position) => {
    const line = path(down(box, xOf(tick)), gridColour(tick));
    const half = textWidth(format(tick), LABEL) / 2;
    if ((position - zero) % stride !== 0 || xOf(tick) < half || xOf(tick) + half > width) return line;
    return line + textAt(format(tick), xOf(tick), box.y + box.height + 12, { ...LABEL, anchor: 'middle' });
  });
  return { xOf, markup: markup.join('') };
}

/** `place` turns a stretch of the axis, from its lower coordinate and by its length, into a box. */
export const shadedBands = (
  bands: Band[] | undefined,
  scale: Scale,
  place: (start: number, length: number) => Box,
): string =>
  (bands ?? [])
    .map(({ tone, from = -Infinity, to = Infinity }) =>
      rect(place(Math.min(scale(from), scale(to)), Math.abs(scale(to) - scale(from))), BAND_COLOURS[tone], {
        'fill-opacity': 0.7,
      }),
    )
    .join('');
