'use client';

import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { use, useId, useRef, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import type { Place } from '@/lib/core/formula/tokens';
import { completions, phraseAt, type Term } from '@/lib/core/measures/complete';
import type { FaultInWords } from '@/lib/i18n/formula-language';
import { FormState } from '../ui/form';
import { FormulaFault } from './formula-fault';

interface FormulaInputProps {
  value: string;
  onChange: (value: string) => void;
  terms: Term[];
  /** What the server last said, and of which text. */
  checked: { formula: string; fault?: FaultInWords; words?: string; isStale: boolean } | null;
}

/** A combobox over the words at the caret. Enter or a click takes a suggestion; Escape closes the list. */
export function FormulaInput({ value, onChange, terms, checked }: FormulaInputProps) {
  const t = useTranslations('measures');
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const [phrase, setPhrase] = useState<Place | null>(null);
  const [offered, setOffered] = useState<Term[]>([]);
  const [active, setActive] = useState(0);
  const isOpen = offered.length > 0;
  const refusal = use(FormState).error?.fields?.formula;
  // A name that is still being typed is not yet a mistake.
  const fault = !isOpen && checked?.formula === value ? checked.fault : undefined;

  function offer({ value: text, selectionStart: caret }: HTMLTextAreaElement) {
    const place = phraseAt(text, caret);
    const typed = place ? text.slice(place.start, caret) : '';
    const isFinished = /\s$/.test(typed) && terms.some(({ name }) => name === typed.trim());
    setPhrase(place);
    setOffered(isFinished ? [] : completions(typed, terms));
    setActive(0);
  }

  function select({ start, end }: Place) {
    box.current!.focus();
    box.current!.setSelectionRange(start, end);
  }

  function replace({ start, end }: Place, text: string, caret = start + text.length) {
    flushSync(() => {
      onChange(value.slice(0, start) + text + value.slice(end));
      setOffered([]);
    });
    select({ start: caret, end: caret });
  }

  function accept({ name, kind }: Term) {
    if (kind !== 'function' || value[phrase!.end] === '(') replace(phrase!, name);
    else replace(phrase!, `${name}()`, phrase!.start + name.length + 1);
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    // These keys belong to a Vietnamese input method while it is composing a word.
    if (event.nativeEvent.isComposing) return;
    const { key } = event;
    if (key === 'Enter') {
      event.preventDefault();
      if (isOpen) accept(offered[active]!);
    } else if (isOpen && (key === 'ArrowDown' || key === 'ArrowUp')) {
      event.preventDefault();
      const position = (active + (key === 'ArrowDown' ? 1 : offered.length - 1)) % offered.length;
      setActive(position);
      document.getElementById(`${id}-${position}`)?.scrollIntoView({ block: 'nearest' });
    } else if (key === 'ArrowDown' && event.altKey) offer(event.currentTarget);
    else if (['Escape', 'ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) setOffered([]);
  }

  return (
    <div>
      <label htmlFor={id} className="mb-1 block text-sm font-medium">
        {t('formula')}
      </label>
      <div className="relative">
        <textarea
          {...{ id, value, onKeyDown }}
          ref={box}
          name="formula"
          role="combobox"
          aria-autocomplete="list"
          aria-expanded={isOpen}
          aria-controls={`${id}-list`}
          aria-activedescendant={isOpen ? `${id}-${active}` : undefined}
          aria-invalid={fault || refusal ? true : undefined}
          aria-describedby={`${id}-hint ${id}-reading`}
          autoCapitalize="none"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          placeholder={t('placeholder')}
          onChange={({ target }) => {
            onChange(target.value);
            offer(target);
          }}
          onClick={() => setOffered([])}
          onBlur={() => setOffered([])}
          className="block field-sizing-content min-h-16 w-full resize-none rounded-lg border border-slate-300 bg-white px-3 py-2 font-mono text-base placeholder:font-sans placeholder:text-slate-500 aria-invalid:border-bad sm:text-sm"
        />
        <ul
          id={`${id}-list`}
          role="listbox"
          aria-label={t('suggestions')}
          hidden={!isOpen}
          tabIndex={-1}
          // Keeps the focus, and so the caret, in the formula.
          onMouseDown={(event) => event.preventDefault()}
          className="absolute inset-x-0 top-full z-20 mt-1 max-h-72 max-w-xl overflow-y-auto rounded-lg border border-line bg-white py-1 text-sm shadow-xl"
        >
          {offered.map((term, position) => (
            <li
              key={term.name}
              id={`${id}-${position}`}
              role="option"
              aria-selected={position === active}
              onClick={() => accept(term)}
              className="flex cursor-pointer items-center justify-between gap-3 px-3 py-1.5 hover:bg-wash aria-selected:bg-accent-soft"
            >
              <span className="min-w-0 wrap-anywhere">
                {term.labels[0]} <code className="block text-xs text-muted">{term.name}</code>
              </span>
              <span className="shrink-0 text-xs text-muted">{t(`kinds.${term.kind}`)}</span>
            </li>
          ))}
        </ul>
      </div>
      <p id={`${id}-hint`} className={clsx('mt-1 text-xs', refusal ? 'text-bad' : 'text-muted')}>
        {refusal ?? t('formulaHint')}
      </p>
      <p aria-live="polite" className="sr-only">
        {isOpen && t('suggestionCount', { count: offered.length })}
      </p>
      <div id={`${id}-reading`} aria-live="polite" className="mt-3 min-h-10 text-sm">
        {fault && <FormulaFault formula={value} {...{ fault, select, replace }} />}
        {checked?.words && (
          <p
            className={clsx(
              'rounded-lg bg-wash px-3.5 py-2.5 wrap-anywhere',
              checked.isStale && 'text-muted',
            )}
          >
            <span className="text-muted">{t('inWords')}:</span> {checked.words}
          </p>
        )}
      </div>
    </div>
  );
}
