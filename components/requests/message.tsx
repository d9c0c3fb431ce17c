'use client';

import clsx from 'clsx';
import { use, useId, type ComponentProps } from 'react';
import { controlClass } from '../ui/field';
import { FormState } from '../ui/form';

export function MessageField({
  name,
  label,
  ...textarea
}: { name: string; label: string } & ComponentProps<'textarea'>) {
  const id = useId();
  const error = use(FormState).error?.fields?.[name];
  return (
    <div>
      <label htmlFor={id} className="mb-1 block text-sm font-medium">
        {label}
      </label>
      <textarea
        id={id}
        name={name}
        maxLength={1000}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && `${id}-error`}
        className={clsx(controlClass, 'block min-h-24 py-2')}
        {...textarea}
      />
      {error && (
        <p id={`${id}-error`} className="mt-1 text-xs text-bad">
          {error}
        </p>
      )}
    </div>
  );
}

/** What the other party wrote. */
export function Quote({ label, text }: { label: string; text: string }) {
  return (
    <figure className="rounded-lg border-l-4 border-accent-pale bg-wash px-3.5 py-2.5 text-left text-sm">
      <figcaption className="text-xs text-muted">{label}</figcaption>
      <blockquote className="mt-0.5 wrap-anywhere whitespace-pre-line">{text}</blockquote>
    </figure>
  );
}
