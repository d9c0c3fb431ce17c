'use client';

import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { use, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import type { Field } from '@/lib/core/methods/fields';
import { MONEY_UNITS, type Method, type MoneyUnit } from '@/lib/core/methods/method';
import { loadMethod, type MethodId } from '@/lib/core/methods/registry';
import { outcomeOf } from '@/lib/worksheets/outcome';
import { exampleOf, type Contents } from '@/lib/worksheets/start';
import {
  contentsOf,
  hasMoney,
  inUnit,
  sheetOf,
  withChange,
  withLeaves,
  type Sheet,
  type TypedGroup,
} from '@/lib/worksheets/typed';
import { wordingOf, type Words } from '@/lib/worksheets/wording';
import { DownloadSubject } from '../downloads/subject';
import { WorksheetMenu } from '../downloads/worksheet-menu';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { controlClass } from '../ui/field';
import { useIsHydrated } from '../ui/form';
import { Notice } from '../ui/notice';
import { WorksheetContext, type WorksheetState } from './context';
import { FieldList } from './field-list';
import { gridColumns } from '@/lib/worksheets/grid-columns';
import { Answer, Results } from './results';

const loaded = new Map<MethodId, Promise<Method>>();

function methodPromise(id: MethodId): Promise<Method> {
  if (!loaded.has(id)) loaded.set(id, loadMethod(id));
  return loaded.get(id)!;
}

const MOST_COLUMNS_BESIDE_RESULTS = 4;

const needsFullWidth = (field: Field): boolean =>
  field.kind === 'group'
    ? Object.values(field.fields).some(needsFullWidth)
    : field.kind === 'list' &&
      ((gridColumns(field.item)?.length ?? 0) > MOST_COLUMNS_BESIDE_RESULTS || needsFullWidth(field.item));

interface WorksheetProps {
  id: MethodId;
  words: Words;
  /** Without it, the example. */
  start?: Contents;
  marksExample?: boolean;
  /** Shown above the answer. It can read the worksheet through `useWorksheet`. */
  children?: ReactNode;
}

export function Worksheet({ id, words, start, marksExample = false, children }: WorksheetProps) {
  const t = useTranslations('worksheet');
  const downloads = useTranslations('downloads');
  const method = use(methodPromise(id));
  const { input: fields } = method;
  const whole: Field = { kind: 'group', fields };
  const { locale } = words;
  const [state, setState] = useState(() => ({
    sheet: sheetOf(fields, start ?? exampleOf(method, words), locale),
    before: null as Sheet | null,
  }));

  const { sheet, before } = state;
  const wording = useMemo(() => wordingOf(method, words, sheet.unit), [method, words, sheet.unit]);
  const contents = useMemo(() => contentsOf(fields, sheet, locale), [fields, sheet, locale]);
  // The key that was pressed shows first, and the results follow.
  const asked = useDeferredValue(useMemo(() => ({ input: contents.input, wording }), [contents, wording]));
  const outcome = useMemo(() => outcomeOf(method, asked.input, asked.wording, 'typed'), [method, asked]);
  const edit = (change: (now: Sheet) => Sheet) =>
    setState((now) => ({ ...now, sheet: change(now.sheet), before: null }));
  const replace = (next: Contents) =>
    setState((now) => ({ ...now, sheet: sheetOf(fields, next, locale), before: now.sheet }));
  const worksheet: WorksheetState = {
    locale,
    wording,
    contents,
    marksExample,
    replace,
    unit: sheet.unit,
    result: outcome.result,
    errors: new Map(outcome.faults.toReversed().map(({ path, reason }) => [path.join('.'), reason])),
    change: (path, change) =>
      edit((now) => ({ ...now, root: withChange(now.root, path, change) as TypedGroup })),
  };
  const keepExample = () =>
    edit((now) => ({
      ...now,
      root: withLeaves(whole, now.root, (_, { isExample, ...leaf }) => leaf) as TypedGroup,
    }));
  const exampleCount = contents.examples.length;

  return (
    <WorksheetContext value={worksheet}>
      <DownloadSubject
        about={[words.name]}
        money={words.common.units[sheet.unit]}
        notes={exampleCount > 0 ? [downloads('hasExample', { count: exampleCount })] : []}
      >
        <div className="space-y-4">
          {children}
          <Answer outcome={outcome} />
          <div className={clsx('grid items-start gap-4', !needsFullWidth(whole) && 'lg:grid-cols-[5fr_6fr]')}>
            <Card
              title={t('inputs')}
              subtitle={!marksExample && exampleCount > 0 ? t('isExample') : undefined}
              menu={<WorksheetMenu fields={fields} isCurrent={asked.input === contents.input} />}
            >
              <fieldset disabled={!useIsHydrated()} className="@container min-w-0 space-y-4">
                <div className="flex flex-wrap items-center gap-x-1 gap-y-2">
                  <label
                    className={clsx(
                      'mr-auto flex items-center gap-2 text-sm whitespace-nowrap text-muted',
                      !hasMoney(whole) && 'invisible',
                    )}
                  >
                    {t('moneyUnit')}
                    <select
                      value={sheet.unit}
                      onChange={({ target: { value } }) =>
                        edit((now) => inUnit(fields, now, value as MoneyUnit, locale))
                      }
                      className={clsx(controlClass, 'font-medium text-ink')}
                    >
                      {(Object.keys(MONEY_UNITS) as MoneyUnit[]).map((unit) => (
                        <option key={unit} value={unit}>
                          {words.common.units[unit]}
                        </option>
                      ))}
                    </select>
                  </label>
                  <span className="flex">
                    {before ? (
                      <Button tone="quiet" onClick={() => edit(() => before)}>
                        {t('undo')}
                      </Button>
                    ) : (
                      <Button tone="quiet" onClick={() => replace(exampleOf(method, words))}>
                        {t('example')}
                      </Button>
                    )}
                    <Button
                      tone="quiet"
                      onClick={() => replace({ unit: sheet.unit, input: {}, sources: {}, examples: [] })}
                    >
                      {t('clear')}
                    </Button>
                  </span>
                </div>
                {marksExample && exampleCount > 0 && (
                  <Notice tone="watch">
                    <p>{t('hasExample', { count: exampleCount })}</p>
                    <Button onClick={keepExample}>{t('confirmExample')}</Button>
                  </Notice>
                )}
                <FieldList fields={fields} typed={sheet.root} path={[]} />
              </fieldset>
            </Card>
            <Results result={outcome.result} words={words} unit={sheet.unit} />
          </div>
        </div>
      </DownloadSubject>
    </WorksheetContext>
  );
}
