import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ClipboardEvent, ComponentProps } from 'react';
import type { Path } from '@/lib/core/methods/refusal';
import { sourceText, textOf, tidiedText, type Leaf, type LeafField } from '@/lib/worksheets/typed';
import type { Wording } from '@/lib/worksheets/wording';
import { useWorksheet } from './context';

export const keysIn = (path: Path): string[] => path.filter((step) => typeof step === 'string');

/** As values with their labels; none for a field that is typed. */
export function optionsOf(field: LeafField, keys: string[], wording: Wording): [string, string][] {
  if (field.kind === 'boolean') return [true, false].map((value) => [String(value), wording.word(value, [])]);
  return field.kind === 'choice'
    ? field.options.map((value) => [value, wording.labelAt([...keys, value])])
    : [];
}

type Attributes = Pick<
  ComponentProps<'input'>,
  'id' | 'className' | 'style' | 'aria-label' | 'aria-describedby'
>;

interface ControlProps extends Attributes {
  field: LeafField;
  leaf: Leaf;
  path: Path;
  onPasteBlock?: (clipboard: string) => void;
}

/** The input of one value, alone or in a grid. */
export function Control({ field, leaf, path, onPasteBlock, className, ...attributes }: ControlProps) {
  const t = useTranslations('worksheet');
  const { locale, unit, wording, errors, marksExample, change } = useWorksheet();
  const error = errors.get(path.join('.'));
  const set = (text: string) =>
    text !== leaf.text && change(path, () => ({ text, ...(leaf.source && { source: leaf.source }) }));
  const isSourced = leaf.source && leaf.text === sourceText(field, leaf.source, unit, locale);
  function onPaste(event: ClipboardEvent) {
    const clipboard = event.clipboardData.getData('text/plain');
    if (!onPasteBlock || !/[\t\n]/.test(clipboard)) return;
    event.preventDefault();
    onPasteBlock(clipboard);
  }
  const shared = {
    ...attributes,
    onPaste,
    'aria-invalid': error ? true : undefined,
    title: error ?? (isSourced ? t('from', { source: leaf.source!.label }) : undefined),
    className: clsx(
      className,
      isSourced ? 'bg-accent-soft!' : marksExample && leaf.isExample && 'bg-watch-soft!',
    ),
  };

  if (field.kind === 'choice' || field.kind === 'boolean') {
    const options = optionsOf(field, keysIn(path), wording);
    const fallback = field.default === undefined ? '' : String(field.default);
    return (
      <select {...shared} value={leaf.text || fallback} onChange={({ target }) => set(target.value)}>
        {!fallback && !(field.kind === 'choice' && field.infer) && <option value="" />}
        {options.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  return (
    <input
      {...shared}
      className={clsx(shared.className, field.kind === 'number' && 'text-right tabular-nums')}
      autoComplete="off"
      value={leaf.text}
      placeholder={
        field.default === undefined
          ? field.optional && !field.when
            ? t('optional')
            : undefined
          : textOf(field, field.default, locale)
      }
      onChange={({ target }) => set(target.value)}
      onBlur={() => set(tidiedText(field, leaf.text, locale))}
    />
  );
}
