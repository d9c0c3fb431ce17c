import type { Band, Series, WaterfallStep } from './chart-model';

/** The theme of `app/globals.css`, for what is drawn without a style sheet. A test keeps the two alike. */
export const COLOURS = {
  ink: '#14213a',
  muted: '#566379',
  line: '#e2e7ef',
  wash: '#f7f9fc',
  accent: '#1f4f9c',
  accentDeep: '#163a75',
  accentMid: '#6f9ad8',
  accentPale: '#bfd3f0',
  accentSoft: '#edf3fc',
  good: '#0b7350',
  goodSoft: '#e7f6ef',
  bad: '#b42328',
  badSoft: '#fdeeee',
  watch: '#8a5300',
  watchSoft: '#fdf4e0',
} as const;

const [GREY, SLATE, AMBER, PURPLE, TEAL] = ['#8a94a6', '#4a5468', '#c2841a', '#7a4fa3', '#2a9bb0'];

export const ZERO_COLOUR = GREY;
export const LIMIT_COLOUR = AMBER;

/** Series differ by lightness within the one accent, since green and red are kept for verdicts. */
const BARS = [COLOURS.accent, COLOURS.accentMid, GREY, COLOURS.accentPale, '#d5dae3', SLATE, '#e3c48a'];
const LINES = [COLOURS.accent, AMBER, COLOURS.accentMid, PURPLE, SLATE, TEAL, '#c2569b'];
const LINES_OVER_BARS = [AMBER, PURPLE, COLOURS.ink, TEAL];

const nth = (colours: string[], index: number) => colours[index % colours.length]!;

export const lineColour = (index: number): string => nth(LINES, index);

export const isBar = ({ shape }: Series): boolean => shape === 'bar' || shape === 'stack';

/** One for each series. */
export function seriesColours(series: Series[]): string[] {
  const [bars, lines] = [series.filter(isBar), series.filter((each) => !isBar(each))];
  return series.map((each) =>
    isBar(each)
      ? nth(BARS, bars.indexOf(each))
      : nth(bars.length > 0 ? LINES_OVER_BARS : LINES, lines.indexOf(each)),
  );
}

export const BAND_COLOURS: Record<Band['tone'], string> = {
  good: '#cdebdc',
  watch: '#fbeabf',
  bad: '#f8d5d5',
};

export const STEP_COLOURS: Record<WaterfallStep['kind'], string> = {
  total: COLOURS.accent,
  favourable: '#1f9d70',
  adverse: '#d9534f',
  neutral: '#90a1b9',
};

/** A heat map's cell, from 0 to 1. The darkest shade still leaves its figure readable. */
export function shadeColour(shade: number): string {
  const strength = 0.08 + shade * 0.82;
  return COLOURS.accentMid.replace(/\w\w/g, (channel) =>
    Math.round(255 - (255 - parseInt(channel, 16)) * strength).toString(16),
  );
}

export const FORECAST_OPACITY = 0.5;
