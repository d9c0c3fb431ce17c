import type { Locale } from '@/lib/i18n/locales';
import { formatNumber } from '@/lib/i18n/numbers';
import type { Band, WaterfallStep } from '@/lib/display/chart-model';

/** Series differ by lightness within the one accent, since green and red are kept for verdicts. */
const BAR_COLOURS = [
  'var(--color-accent)',
  'var(--color-accent-mid)',
  '#8a94a6',
  'var(--color-accent-pale)',
  '#d5dae3',
  '#4a5468',
  '#e3c48a',
];
const LINE_COLOURS = [
  'var(--color-accent)',
  '#c2841a',
  'var(--color-accent-mid)',
  '#7a4fa3',
  '#4a5468',
  '#2a9bb0',
  '#c2569b',
];
const LINES_OVER_BARS = ['#c2841a', '#7a4fa3', 'var(--color-ink)', '#2a9bb0'];

export const barColour = (index: number): string => BAR_COLOURS[index % BAR_COLOURS.length]!;

export function lineColour(index: number, isOverBars = false): string {
  const colours = isOverBars ? LINES_OVER_BARS : LINE_COLOURS;
  return colours[index % colours.length]!;
}

export const BAND_COLOURS: Record<Band['tone'], string> = {
  good: '#cdebdc',
  watch: '#fbeabf',
  bad: '#f8d5d5',
};

/** The darkest shade still leaves its figure readable. */
export const shadeColour = (shade: number): string =>
  `color-mix(in srgb, var(--color-accent-mid) ${Math.round(8 + shade * 82)}%, white)`;

export const AXIS = {
  tick: { fill: 'var(--color-muted)', fontSize: 12 },
  tickLine: false,
  axisLine: false,
} as const;

export const GRID_COLOUR = 'var(--color-line)';
export const ZERO_COLOUR = '#8a94a6';

export const tickFormatter = (locale: Locale) => (tick: number) =>
  formatNumber(tick.toFixed(6), locale, 0, 6);

export const FILLS: Record<WaterfallStep['kind'], string> = {
  total: 'bg-accent',
  favourable: 'bg-[#1f9d70]',
  adverse: 'bg-[#d9534f]',
  neutral: 'bg-slate-400',
};
