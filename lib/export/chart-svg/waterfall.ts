import type { WaterfallModel } from '../../display/chart-model';
import { waterfallTicks } from '../../display/chart-scales';
import { LIMIT_COLOUR, STEP_COLOURS } from '../../display/palette';
import { widestOf, wrapText } from '../text-width';
import { LEVEL_AXIS_HEIGHT, levelAxis, type Frame } from './axes';
import { legend } from './legend';
import { DASHED, down, lineHeight, path, rect, stacked, textAt, textLines, type Strip } from './shapes';

const NAME = { size: 11 };
const FIGURE = { ...NAME, isBold: true, anchor: 'end' } as const;
const BAR_HEIGHT = 14;
const ROW_PADDING = 9;
const SPACING = 12;
const NAMES_SHARE = 0.4;

/** It runs down the page, so that long names stay level. */
export function waterfallStrips(chart: WaterfallModel, frame: Frame): Strip {
  const { steps, limit } = chart;
  const names = steps.map(({ label }) => label);
  const figures = steps.map(({ text }) => text);
  const namesWidth = Math.min(frame.width * NAMES_SHARE, widestOf(names, FIGURE) + 1);
  const top = 6;
  let bottom = top;
  const rows = steps.map((step) => {
    const style = { ...NAME, isBold: step.kind === 'total' };
    const lines = wrapText(step.label, namesWidth, style);
    const height = Math.max(1, lines.length) * lineHeight(NAME) + ROW_PADDING;
    bottom += height;
    const name = textLines(lines, 0, bottom - height + ROW_PADDING / 2, style);
    return { ...step, name, middle: bottom - height / 2 };
  });
  const x = namesWidth + SPACING;
  const width = Math.max(SPACING, frame.width - x - SPACING - widestOf(figures, FIGURE));
  const box = { x, y: top, width, height: bottom - top };
  const { xOf, markup: grid } = levelAxis(waterfallTicks(chart), box, frame);
  const bars = rows.map(({ name, middle, from, to, kind, text }) => {
    const bar = {
      x: xOf(Math.min(from, to)),
      y: middle - BAR_HEIGHT / 2,
      width: Math.max(1.5, Math.abs(xOf(to) - xOf(from))),
      height: BAR_HEIGHT,
    };
    return name + rect(bar, STEP_COLOURS[kind]) + textAt(text, frame.width, middle, FIGURE);
  });
  const line = limit ? path(down(box, xOf(limit.at)), LIMIT_COLOUR, DASHED) : '';
  return stacked([
    { markup: grid + bars.join('') + line, height: bottom + LEVEL_AXIS_HEIGHT },
    legend(limit ? [{ name: limit.name, colour: LIMIT_COLOUR, key: 'dashed' }] : [], frame.width),
  ]);
}
