'use client';

import clsx from 'clsx';
import Link from 'next/link';
import { usePathname, useSearchParams } from 'next/navigation';
import { segmentClass, segmentsClass } from '../ui/segments';

interface ScenarioLinksProps {
  label: string;
  scenarios: { id: string; name: string }[];
  chosenId: string;
}

/** Links, so that leaving unsaved drivers is asked about. They keep the rest of the address, such as a goal. */
export function ScenarioLinks({ label, scenarios, chosenId }: ScenarioLinksProps) {
  const [path, query] = [usePathname(), Object.fromEntries(useSearchParams())];
  return (
    <nav aria-label={label} className={clsx(segmentsClass, 'flex-wrap')}>
      {scenarios.map(({ id, name }) => (
        <Link
          key={id}
          href={`${path}?${new URLSearchParams({ ...query, forecast: id })}`}
          scroll={false}
          prefetch={false}
          aria-current={id === chosenId || undefined}
          className={clsx(segmentClass, 'wrap-anywhere')}
        >
          {name}
        </Link>
      ))}
    </nav>
  );
}
