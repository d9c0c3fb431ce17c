'use client';

import clsx from 'clsx';
import { use, useId, type ComponentProps, type ReactNode } from 'react';
import { FormState } from './form';

export const controlClass =
  'h-10 w-full min-w-0 rounded-lg border border-slate-300 bg-white px-3 text-base placeholder:text-slate-500 aria-invalid:border-bad sm:text-sm [select&]:truncate [select&]:pr-7';

interface Labelled {
  name: string;
  label: string;
  hint?: string;
  /** For a field that is checked in the browser, outside a `Form`. */
  error?: string;
}

type ControlProps = Pick<ComponentProps<'input'>, 'id' | 'name' | 'aria-invalid' | 'aria-describedby'>;

function Field({
  name,
  label,
  hint,
  error: ownError,
  children,
}: Labelled & { children: (props: ControlProps) => ReactNode }) {
  const id = useId();
  const error = use(FormState).error?.fields?.[name] ?? ownError;
  const note = error ?? hint;
  return (
    <div className="min-w-0">
      <label htmlFor={id} className="mb-1 block text-sm font-medium">
        {label}
      </label>
      {children({
        id,
        name,
        'aria-invalid': error ? true : undefined,
        'aria-describedby': note && `${id}-note`,
      })}
      {note && (
        <p id={`${id}-note`} className={clsx('mt-1 text-xs', error ? 'text-bad' : 'text-muted')}>
          {note}
        </p>
      )}
    </div>
  );
}

export function TextField({ name, label, hint, ...input }: Labelled & ComponentProps<'input'>) {
  return (
    <Field {...{ name, label, hint }}>
      {(control) => <input className={controlClass} {...control} {...input} />}
    </Field>
  );
}

export function NumberField({
  name,
  label,
  hint,
  error,
  unit,
  ...input
}: Labelled & { unit?: string } & ComponentProps<'input'>) {
  return (
    <Field {...{ name, label, hint, error }}>
      {(control) => (
        <div className="relative">
          <input
            autoComplete="off"
            className={clsx(
              controlClass,
              'text-right tabular-nums',
              unit && (unit.length > 1 ? 'pr-13' : 'pr-8'),
            )}
            {...control}
            {...input}
          />
          {unit && (
            <span className="pointer-events-none absolute inset-y-0 right-3 flex items-center text-sm text-muted">
              {unit}
            </span>
          )}
        </div>
      )}
    </Field>
  );
}

export interface Option {
  value: string;
  label: string;
}

export const optionElements = (options: readonly Option[]) =>
  options.map(({ value, label }) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));

export function SelectField({
  name,
  label,
  hint,
  options,
  ...select
}: Labelled & { options: readonly Option[] } & ComponentProps<'select'>) {
  return (
    <Field {...{ name, label, hint }}>
      {(control) => (
        <select className={controlClass} {...control} {...select}>
          {optionElements(options)}
        </select>
      )}
    </Field>
  );
}
