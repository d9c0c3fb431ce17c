import { ratio, toText, type Decimal, type DecimalString } from '../decimal';
import type { Analysis } from './analysis';
import type { Series } from './horizontal';
import type { PeriodFigures } from './period-figures';

/** The line that stands for 100% of each statement. */
export const WHOLE = { balance: 'totalAssets', income: 'netRevenue' } as const;

export interface Vertical {
  share: DecimalString | null;
  shareChange: DecimalString | null;
}

export function vertical(
  analysis: Analysis,
  kind: keyof typeof WHOLE,
  series: Series,
): Record<string, Vertical> {
  const byPeriod: Record<string, Vertical> = {};
  const shares = new Map<PeriodFigures | null, Decimal | null>();
  for (const figures of analysis.values()) {
    const value = series(figures);
    if (!value) continue;
    const share = ratio(value, figures.lines.get(WHOLE[kind]));
    shares.set(figures, share);
    const baseShare = shares.get(figures.base);
    byPeriod[figures.id] = {
      share: toText(share),
      shareChange: share && baseShare ? toText(share.minus(baseShare)) : null,
    };
  }
  return byPeriod;
}
