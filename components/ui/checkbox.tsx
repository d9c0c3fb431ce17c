'use client';

import { use, useId, type ComponentProps, type ReactNode } from 'react';
import { FormState } from './form';

export function Checkbox({
  label,
  hint,
  ...input
}: { label: string; hint?: string } & ComponentProps<'input'>) {
  const id = useId();
  return (
    <div className="flex min-w-0 gap-2.5 py-1 text-sm">
      <input
        id={id}
        type="checkbox"
        value="true"
        aria-describedby={hint && `${id}-hint`}
        className="mt-0.5 size-4 shrink-0 accent-accent"
        {...input}
      />
      <div className="min-w-0">
        <label htmlFor={id} className="break-words">
          {label}
        </label>
        {hint && (
          <p id={`${id}-hint`} className="text-xs text-muted">
            {hint}
          </p>
        )}
      </div>
    </div>
  );
}

/** Checkboxes that answer one question, with the refusal of the field `name` beneath. */
export function CheckboxGroup({
  name,
  legend,
  className,
  children,
}: {
  name: string;
  legend: string;
  className?: string;
  children: ReactNode;
}) {
  const error = use(FormState).error?.fields?.[name];
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 text-sm font-medium">{legend}</legend>
      <div className={className}>{children}</div>
      {error && <p className="mt-1 text-xs text-bad">{error}</p>}
    </fieldset>
  );
}
