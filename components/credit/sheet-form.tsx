import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import type { RawGroup } from '@/lib/core/methods/fields';
import { MONEY_UNITS, type Method, type MoneyUnit } from '@/lib/core/methods/method';
import { outcomeOf } from '@/lib/worksheets/outcome';
import { contentsOf, hasMoney, inUnit, sheetOf, withChange, type TypedGroup } from '@/lib/worksheets/typed';
import { wordingOf, type Words } from '@/lib/worksheets/wording';
import { Card } from '../ui/card';
import { controlClass } from '../ui/field';
import { Form, useIsHydrated, type FormAction } from '../ui/form';
import { WorksheetContext, type WorksheetState } from '../worksheet/context';
import { FieldList } from '../worksheet/field-list';

export interface SheetFormProps {
  words: Words;
  /** With amounts in dong. */
  start: RawGroup;
  revision: number;
  save: FormAction;
  /** A card for each, with the keys of its fields. */
  sections: { title: string; keys: string[] }[];
  /** The buttons. */
  children: ReactNode;
}

/** A record that is typed like a worksheet. It is checked as it is typed, and sent in dong as the field `input`. */
export function SheetForm({
  form,
  words,
  start,
  revision,
  save,
  sections,
  children,
}: SheetFormProps & { form: Method }) {
  const t = useTranslations('worksheet');
  const { input: fields } = form;
  const { locale } = words;
  const [first] = useState(() =>
    inUnit(
      fields,
      sheetOf(fields, { unit: 'dong', input: start, sources: {}, examples: [] }, locale),
      'million',
      locale,
    ),
  );
  const [sheet, setSheet] = useState(first);
  const wording = useMemo(() => wordingOf(form, words, sheet.unit), [form, words, sheet.unit]);
  const contents = contentsOf(fields, inUnit(fields, sheet, 'dong', locale), locale);
  const faults = sheet === first ? [] : outcomeOf(form, contents.input, wording, 'typed').faults;
  const state: WorksheetState = {
    locale,
    wording,
    contents,
    unit: sheet.unit,
    result: null,
    marksExample: false,
    errors: new Map(faults.toReversed().map(({ path, reason }) => [path.join('.'), reason])),
    change: (path, change) =>
      setSheet((now) => ({ ...now, root: withChange(now.root, path, change) as TypedGroup })),
    replace: (next) => setSheet(sheetOf(fields, next, locale)),
  };

  return (
    <WorksheetContext value={state}>
      <Form action={save} revision={revision}>
        <input type="hidden" name="input" value={JSON.stringify(contents.input)} />
        <fieldset disabled={!useIsHydrated()} className="min-w-0 space-y-4">
          {hasMoney({ kind: 'group', fields }) && (
            <label className="flex w-fit items-center gap-2 text-sm whitespace-nowrap text-muted">
              {t('moneyUnit')}
              <select
                value={sheet.unit}
                onChange={({ target }) => setSheet(inUnit(fields, sheet, target.value as MoneyUnit, locale))}
                className={clsx(controlClass, 'font-medium text-ink')}
              >
                {(Object.keys(MONEY_UNITS) as MoneyUnit[]).map((unit) => (
                  <option key={unit} value={unit}>
                    {words.common.units[unit]}
                  </option>
                ))}
              </select>
            </label>
          )}
          {sections.map(({ title, keys }) => (
            <Card key={title} title={title} className="@container">
              <FieldList
                fields={Object.fromEntries(keys.map((key) => [key, fields[key]!]))}
                typed={sheet.root}
                path={[]}
              />
            </Card>
          ))}
        </fieldset>
        <div className="flex flex-wrap items-center gap-2">{children}</div>
      </Form>
    </WorksheetContext>
  );
}
