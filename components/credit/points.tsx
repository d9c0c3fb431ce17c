import type { ReactNode } from 'react';
import type { Point } from '@/lib/tabs/credit/panel';
import { Badge } from '../ui/badge';

/** What is unknown is grey, so that it cannot be taken for a pass. */
export const badgeTone = (tone: Point['tone']) => (tone === 'info' ? 'plain' : tone);

export function Points({ points }: { points: (Point & { label: string; after?: ReactNode })[] }) {
  return (
    <ul className="divide-y divide-line text-sm">
      {points.map(({ tone, label, text, after }, at) => (
        <li
          key={at}
          className="flex items-baseline gap-x-3 gap-y-1 py-2.5 first:pt-0 last:pb-0 max-sm:flex-col"
        >
          <span className="shrink-0 sm:w-24">
            <Badge tone={badgeTone(tone)}>{label}</Badge>
          </span>
          <p className="min-w-0 leading-relaxed wrap-anywhere">
            {text} {after}
          </p>
        </li>
      ))}
    </ul>
  );
}
