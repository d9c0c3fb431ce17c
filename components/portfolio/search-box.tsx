'use client';

import { Search } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useEffect, useRef } from 'react';
import { controlClass } from '../ui/field';

const PAUSE_MS = 250;

interface SearchBoxProps {
  label: string;
  text: string;
  /** The rest of the address's query, which a search keeps. */
  others: string;
}

export function SearchBox({ label, text, others }: SearchBoxProps) {
  const router = useRouter();
  const input = useRef<HTMLInputElement>(null);
  const timer = useRef<number>(undefined);
  useEffect(() => () => window.clearTimeout(timer.current), []);
  // A saved view or the back button changes the text too, but never under the reader's fingers.
  useEffect(() => {
    if (input.current && input.current !== document.activeElement) input.current.value = text;
  }, [text]);

  function search(q: string) {
    window.clearTimeout(timer.current);
    const query = new URLSearchParams(others);
    if (q) query.set('q', q);
    timer.current = window.setTimeout(
      () => router.replace(`/companies?${query}`, { scroll: false }),
      PAUSE_MS,
    );
  }

  return (
    <form role="search" action="/companies" className="relative w-full sm:w-80 print:hidden">
      <Search className="pointer-events-none absolute top-3 left-3 size-4 text-muted" />
      {[...new URLSearchParams(others)].map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <input
        ref={input}
        type="search"
        name="q"
        defaultValue={text}
        maxLength={200}
        aria-label={label}
        placeholder={label}
        onChange={({ target }) => search(target.value)}
        className={`${controlClass} pl-9`}
      />
    </form>
  );
}
