'use client';

import { useLocale } from 'next-intl';
import { Bar, BarChart, CartesianGrid, ReferenceLine, XAxis, YAxis } from 'recharts';
import type { WaterfallModel, WaterfallStep } from './chart-model';
import { AXIS, GRID_COLOUR, tickFormatter, ZERO_COLOUR } from './theme';

const FILLS: Record<WaterfallStep['kind'], string> = {
  total: 'var(--color-accent)',
  favourable: '#1f9d70',
  adverse: '#d9534f',
  neutral: '#8a94a6',
};

/** It runs down the page, so that long names stay level and it fits a phone. */
export function WaterfallPlot({ title, steps }: Pick<WaterfallModel, 'title' | 'steps'>) {
  const locale = useLocale();
  const data = steps.map(({ from, to, kind }, position) => ({
    position,
    span: [Math.min(from, to), Math.max(from, to)],
    fill: FILLS[kind],
  }));
  const names = { type: 'category', dataKey: 'position', interval: 0, ...AXIS } as const;
  const tick = { ...AXIS.tick, fill: 'var(--color-ink)' };
  return (
    <BarChart
      responsive
      width="100%"
      height="100%"
      layout="vertical"
      data={data}
      aria-label={title}
      accessibilityLayer={false}
      margin={{ top: 0, right: 0, bottom: 0, left: 0 }}
    >
      <CartesianGrid horizontal={false} stroke={GRID_COLOUR} />
      <XAxis type="number" {...AXIS} tickFormatter={tickFormatter(locale)} />
      <YAxis
        {...names}
        tick={tick}
        width={132}
        tickFormatter={(position: number) => steps[position]?.label ?? ''}
      />
      <YAxis
        {...names}
        yAxisId="figures"
        orientation="right"
        width="auto"
        tick={{ ...tick, fontWeight: 600 }}
        tickFormatter={(position: number) => steps[position]?.text.replaceAll(' ', '\u00a0') ?? ''}
      />
      <ReferenceLine x={0} stroke={ZERO_COLOUR} />
      <Bar dataKey="span" radius={3} barSize={20} minPointSize={2} isAnimationActive={false} />
    </BarChart>
  );
}
