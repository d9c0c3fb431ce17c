import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { Field, Fields } from '@/lib/core/methods/fields';
import type { Path } from '@/lib/core/methods/refusal';
import { isBlank, shownFields, type Leaf, type Typed, type TypedGroup } from '@/lib/worksheets/typed';
import { lookUp } from '@/lib/worksheets/wording';
import { Disclosure } from '../ui/disclosure';
import { useWorksheet } from './context';
import { keysIn } from './control';
import { ListField } from './list-field';
import { SingleField } from './single-field';

const layoutClass = 'grid items-start gap-x-4 gap-y-3.5 @sm:grid-cols-2 @3xl:grid-cols-3 @5xl:grid-cols-4';

/** The label, help and fault of a group or a list. */
function Block({ path, className, children }: { path: Path; className: string; children: ReactNode }) {
  const { wording, errors } = useWorksheet();
  const keys = keysIn(path);
  const error = errors.get(path.join('.'));
  return (
    <fieldset className={`min-w-0 ${className}`}>
      <legend className="text-sm font-semibold">{wording.labelAt(keys)}</legend>
      <p className="mb-2 text-xs text-muted">{lookUp(wording.words.inputs, keys)?.help}</p>
      {children}
      {error && <p className="mt-1 text-xs text-bad">{error}</p>}
    </fieldset>
  );
}

function AnyField({ field, typed, path }: { field: Field; typed: Typed; path: Path }) {
  if (field.kind === 'list')
    return (
      <Block path={path} className="col-span-full">
        <ListField
          {...{ field, path }}
          items={typed as Typed[]}
          renderItem={(item, at) => <Inner field={field.item} typed={item} path={[...path, at]} />}
        />
      </Block>
    );
  if (field.kind !== 'group') return <SingleField {...{ field, path }} leaf={typed as Leaf} />;
  const isPair = Object.keys(field.fields).join() === 'base,actual' && field.fields.base!.kind === 'number';
  if (!isPair)
    return (
      <Block path={path} className="col-span-full">
        <div className="border-l-2 border-line pl-3">
          <Inner {...{ field, typed, path }} />
        </div>
      </Block>
    );
  return (
    <Block path={path} className="@sm:col-span-2">
      <div className="grid grid-cols-2 gap-x-4 [&_label]:text-xs [&_label]:font-normal [&_label]:text-muted">
        {Object.entries(field.fields).map(([key, side]) => (
          <AnyField key={key} field={side} typed={(typed as TypedGroup).fields[key]!} path={[...path, key]} />
        ))}
      </div>
    </Block>
  );
}

/** The inside of a group, or of one item of a list. */
function Inner({ field, typed, path }: { field: Field; typed: Typed; path: Path }) {
  if (field.kind === 'group')
    return <FieldList fields={field.fields} typed={typed as TypedGroup} path={path} />;
  return <AnyField {...{ field, typed, path }} />;
}

export function FieldList({ fields, typed, path }: { fields: Fields; typed: TypedGroup; path: Path }) {
  const t = useTranslations('worksheet');
  const { locale, errors } = useWorksheet();
  const shown = shownFields(fields, typed, locale);
  const rare = shown.filter(([, field]) => field.rare);
  const isInUse = rare.some(
    ([key, field]) => !isBlank(field, typed.fields[key]!, locale) || errors.has([...path, key].join('.')),
  );
  // Once open it stays so, or emptying its last field would fold it away under the user's hand.
  const [wasInUse, setWasInUse] = useState(isInUse);
  if (isInUse && !wasInUse) setWasInUse(true);
  const laidOut = (some: typeof shown) => (
    <div className={layoutClass}>
      {some.map(([key, field]) => (
        <AnyField key={key} field={field} typed={typed.fields[key]!} path={[...path, key]} />
      ))}
    </div>
  );
  return (
    <div className="space-y-3">
      {laidOut(shown.filter(([, field]) => !field.rare))}
      {rare.length > 0 && (
        <Disclosure summary={t('more')} isOpen={wasInUse}>
          {laidOut(rare)}
        </Disclosure>
      )}
    </div>
  );
}
