'use client';

import clsx from 'clsx';
import Link from 'next/link';
import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useOptimistic, useTransition, type ReactNode } from 'react';
import type { QueryChoice } from '@/lib/display/query-choice';
import { controlClass, optionElements } from './field';
import { useIsHydrated } from './form';
import { segmentClass, segmentsClass } from './segments';

type Changes = NonNullable<QueryChoice['alongWith']>;

function useAddressWith() {
  const pathname = usePathname();
  const current = useSearchParams();
  return (changes: Changes) => {
    const query = new URLSearchParams(current);
    for (const [key, each] of Object.entries(changes)) {
      if (each === null) query.delete(key);
      else query.set(key, each);
    }
    return `${pathname}?${query}`;
  };
}

function groupedOptions(options: QueryChoice['options']) {
  const groups = [...new Set(options.map(({ group }) => group))];
  if (groups.length < 2) return optionElements(options);
  return groups.map((group) => (
    <optgroup key={group} label={group}>
      {optionElements(options.filter((option) => option.group === group))}
    </optgroup>
  ));
}

export function QuerySelect({ name, label, value, options, alongWith }: QueryChoice) {
  const router = useRouter();
  const addressWith = useAddressWith();
  const [shown, show] = useOptimistic(value);
  const [isPending, startTransition] = useTransition();
  return (
    <label className="flex min-w-0 flex-col gap-1 text-xs text-muted sm:flex-row sm:items-center sm:gap-2 sm:text-sm">
      <span className="whitespace-nowrap">{label}</span>
      <select
        value={shown}
        disabled={!useIsHydrated()}
        aria-busy={isPending}
        onChange={({ target }) =>
          startTransition(() => {
            show(target.value);
            router.push(addressWith({ [name]: target.value, ...alongWith }), { scroll: false });
          })
        }
        className={clsx(
          controlClass,
          'font-medium text-ink aria-busy:animate-pulse sm:h-9 sm:w-auto sm:max-w-80',
        )}
      >
        {groupedOptions(options)}
      </select>
    </label>
  );
}

/** A link to the same view with some of its choices changed. */
export function QueryLink({
  changes,
  ...link
}: {
  changes: Changes;
  className: string;
  children: ReactNode;
}) {
  return <Link href={useAddressWith()(changes)} scroll={false} prefetch={false} {...link} />;
}

export function QuerySegments({ name, label, value, options, alongWith }: QueryChoice) {
  const addressWith = useAddressWith();
  return (
    <nav aria-label={label} className={segmentsClass}>
      {options.map((option) => (
        <Link
          key={option.value}
          href={addressWith({ [name]: option.value, ...alongWith })}
          scroll={false}
          prefetch={false}
          aria-current={option.value === value ? 'true' : undefined}
          className={segmentClass}
        >
          {option.label}
        </Link>
      ))}
    </nav>
  );
}
