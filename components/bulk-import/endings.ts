import { ENDINGS, type Ending } from '@/lib/import/bulk/results';
import type { Counts } from '@/lib/server/bulk-import/read-imports';
import type { TONE_CLASSES } from '../ui/badge';

export const LOOKS: Record<Ending, { tone: keyof typeof TONE_CLASSES; bar: string }> = {
  question: { tone: 'watch', bar: 'bg-amber-500' },
  refused: { tone: 'bad', bar: 'bg-bad' },
  stored: { tone: 'good', bar: 'bg-good' },
  unchanged: { tone: 'info', bar: 'bg-accent-mid' },
  leftOut: { tone: 'plain', bar: 'bg-slate-400' },
};

export function progressOf(counts: Counts) {
  const done = ENDINGS.reduce((total, ending) => total + counts[ending], 0);
  const left = counts.unread + counts.ready;
  return { done, total: done + left, isUnderWay: left > 0 };
}
