'use client';

import clsx from 'clsx';
import Link from 'next/link';
import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useOptimistic, useTransition } from 'react';
import { controlClass, optionElements, type Option } from './field';
import { useIsHydrated } from './form';
import { segmentClass, segmentsClass } from './segments';

/** A choice that lives in the address, so that any view can be linked. */
export interface QueryChoice {
  name: string;
  label: string;
  value: string;
  options: Option[];
}

function useAddressWith(name: string) {
  const pathname = usePathname();
  const current = useSearchParams();
  return (value: string) => {
    const query = new URLSearchParams(current);
    query.set(name, value);
    return `${pathname}?${query}`;
  };
}

export function QuerySelect({ name, label, value, options }: QueryChoice) {
  const router = useRouter();
  const addressWith = useAddressWith(name);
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
            router.push(addressWith(target.value), { scroll: false });
          })
        }
        className={clsx(
          controlClass,
          'font-medium text-ink aria-busy:animate-pulse sm:h-9 sm:w-auto sm:max-w-64',
        )}
      >
        {optionElements(options)}
      </select>
    </label>
  );
}

export function QuerySegments({ name, label, value, options }: QueryChoice) {
  const addressWith = useAddressWith(name);
  return (
    <nav aria-label={label} className={segmentsClass}>
      {options.map((option) => (
        <Link
          key={option.value}
          href={addressWith(option.value)}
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
