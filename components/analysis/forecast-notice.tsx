import { TrendingUp } from 'lucide-react';
import { Notice } from '../ui/notice';
import { QueryLink } from '../ui/query-controls';
import type { ForecastFrame, ForecastLink } from './forecast-model';

export function ForecastOffer({ label, changes }: ForecastLink) {
  return (
    <QueryLink
      changes={changes}
      className="flex min-h-9 items-center gap-1.5 self-end justify-self-start rounded text-sm font-medium text-accent hover:underline sm:ml-auto print:hidden"
    >
      <TrendingUp className="size-4 shrink-0" />
      {label}
    </QueryLink>
  );
}

export function ForecastNotice({ text, isFault, links }: Exclude<ForecastFrame, { offer: unknown }>) {
  return (
    <Notice tone={isFault ? 'watch' : 'info'}>
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-1">
        <p className="min-w-0">{text}</p>
        <p className="flex flex-wrap gap-x-5 print:hidden">
          {links.map(({ label, changes }) => (
            <QueryLink key={label} changes={changes} className="-my-0.5 py-0.5 font-medium underline">
              {label}
            </QueryLink>
          ))}
        </p>
      </div>
    </Notice>
  );
}
