import clsx from 'clsx';
import { useFormatter, useTranslations } from 'next-intl';
import { use, useId } from 'react';
import type { Path } from '@/lib/core/methods/refusal';
import { sourceText, textOf, type Leaf, type LeafField } from '@/lib/worksheets/typed';
import { lookUp } from '@/lib/worksheets/wording';
import { Traced } from '../trace/traced';
import { controlClass } from '../ui/field';
import { useWorksheet } from './context';
import { Control, keysIn } from './control';
import { CardPasteContext } from './use-list-paste';

const offerClass = 'min-h-6 text-left font-medium text-accent hover:underline';

export function SingleField({ field, leaf, path }: { field: LeafField; leaf: Leaf; path: Path }) {
  const t = useTranslations('worksheet');
  const format = useFormatter();
  const id = useId();
  const { locale, unit, wording, errors, change } = useWorksheet();
  const cards = use(CardPasteContext);
  const keys = keysIn(path);
  const error = errors.get(path.join('.'));
  const unitName = field.kind === 'number' ? wording.unitName(field.unit) : '';
  const put = (text: string) => change(path, () => ({ text, ...(leaf.source && { source: leaf.source }) }));
  const original = leaf.source && sourceText(field, leaf.source, unit, locale);
  const suggest = field.kind === 'number' ? field.suggest : undefined;
  const suggested = suggest && textOf(field, suggest.value, locale);
  return (
    <div className={clsx('min-w-0', field.kind === 'text' && field.longest > 200 && 'col-span-full')}>
      <label htmlFor={id} className="mb-1 block text-sm font-medium">
        {wording.labelAt(keys)}
      </label>
      <div className="flex items-center gap-2">
        <Control
          {...{ id, field, leaf, path }}
          aria-describedby={`${id}-unit ${id}-note`}
          className={controlClass}
          onPasteBlock={cards ? (clipboard) => cards.paste(path, clipboard) : undefined}
        />
        <span id={`${id}-unit`} className="text-xs whitespace-nowrap text-muted empty:hidden">
          {unitName}
        </span>
      </div>
      <div id={`${id}-note`} className="mt-1 text-xs text-muted">
        {error ? <p className="text-bad">{error}</p> : <p>{lookUp(wording.words.inputs, keys)?.help}</p>}
        {leaf.source &&
          (original === leaf.text ? (
            <p className="text-accent">
              <Traced trace={leaf.source.reference}>{t('from', { source: leaf.source.label })}</Traced>
            </p>
          ) : (
            <button type="button" onClick={() => put(original!)} className={offerClass}>
              {t('overridden', { value: original! })}
            </button>
          ))}
        {suggest && (
          <button type="button" onClick={() => put(suggested!)} className={clsx(offerClass, 'block')}>
            {t('suggestion', {
              value: `${suggested}${unitName === '%' ? '' : ' '}${unitName}`,
              date: format.dateTime(new Date(`${suggest.asOf}-15`), {
                month: 'numeric',
                year: 'numeric',
                timeZone: 'UTC',
              }),
            })}
          </button>
        )}
      </div>
    </div>
  );
}
