'use client';

import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useLocale } from 'next-intl';
import { useTransition, type FormEvent, type ReactNode } from 'react';
import { FormState, Submit } from '../ui/form';

/** Writes its fields into the address, with the language that they were typed in. The page then answers. */
export function QuestionForm({ ask, children }: { ask: string; children: ReactNode }) {
  const [router, path, current, locale] = [useRouter(), usePathname(), useSearchParams(), useLocale()];
  const [isPending, startTransition] = useTransition();

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const query = new URLSearchParams(current);
    new FormData(event.currentTarget).forEach((value, name) => query.set(name, String(value)));
    query.set('typedIn', locale);
    startTransition(() => router.push(`${path}?${query}`, { scroll: false }));
  }

  return (
    <form onSubmit={submit} className="grid items-start gap-4 lg:auto-cols-fr lg:grid-flow-col">
      <FormState value={{ error: null, isPending }}>
        {children}
        <Submit className="lg:mt-6 lg:justify-self-start">{ask}</Submit>
      </FormState>
    </form>
  );
}
