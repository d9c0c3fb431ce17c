import { COLOURS } from '../../display/palette';
import { printable, wrapText, type Type } from '../text-width';

// Only what pdfmake, resvg and browsers draw alike: no style sheet, baseline alignment or paint order.

type Attributes = Record<string, string | number | undefined>;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface TextStyle extends Type {
  colour?: string;
  anchor?: 'start' | 'middle' | 'end';
}

export const LABEL = { size: 11, colour: COLOURS.muted } as const;

const rounded = (value: number) => Math.round(value * 100) / 100;

export const escaped = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .flatMap(([key, value]) =>
      value === undefined ? [] : ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`,
    )
    .join('');
  return content === undefined ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

export const rect = (box: Box, fill: string, more?: Attributes): string =>
  element('rect', { ...box, fill, ...more });

export const dot = (cx: number, cy: number, r: number, fill: string, more?: Attributes): string =>
  element('circle', { cx, cy, r, fill, ...more });

export type Point = readonly [x: number, y: number];

export const path = (points: Point[], stroke: string, more?: Attributes): string =>
  element('path', {
    d: `M${points.map((point) => point.map(rounded).join(' ')).join('L')}`,
    fill: 'none',
    stroke,
    ...more,
  });

export const across = ({ x, width }: Box, y: number): Point[] => [
  [x, y],
  [x + width, y],
];

export const down = ({ y, height }: Box, x: number): Point[] => [
  [x, y],
  [x, y + height],
];

export const THICK = { 'stroke-width': 2, 'stroke-linejoin': 'round' };
export const DASHED = { ...THICK, 'stroke-dasharray': '5 4' };

export const lineHeight = ({ size }: Type): number => Math.round(size * 1.3);

/** Lines of text, hanging from `top`. */
export const textLines = (lines: string[], x: number, top: number, style: TextStyle): string =>
  lines
    .map((line, position) =>
      element(
        'text',
        {
          x,
          y: top + lineHeight(style) * (position + 0.5) + style.size * 0.36,
          'font-size': style.size,
          'font-weight': style.isBold ? 600 : undefined,
          'text-anchor': style.anchor,
          fill: style.colour ?? COLOURS.ink,
        },
        escaped(line),
      ),
    )
    .join('');

/** One line, centred on the level `y`. */
export const textAt = (text: string, x: number, y: number, style: TextStyle): string =>
  textLines([text], x, y - lineHeight(style) / 2, style);

/** A strip of a chart, as wide as the chart and drawn from its own top. */
export interface Strip {
  markup: string;
  height: number;
}

export const gap = (height: number): Strip => ({ markup: '', height });

export function paragraph(text: string, width: number, style: TextStyle): Strip {
  const lines = wrapText(printable(text), width, style);
  return {
    markup: textLines(lines, style.anchor === 'end' ? width : 0, 0, style),
    height: lines.length * lineHeight(style),
  };
}

export function stacked(strips: Strip[]): Strip {
  let [markup, height] = ['', 0];
  for (const strip of strips) {
    if (strip.markup) markup += element('g', { transform: `translate(0 ${rounded(height)})` }, strip.markup);
    height += strip.height;
  }
  return { markup, height };
}
