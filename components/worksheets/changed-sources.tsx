'use client';

import { useTranslations } from 'next-intl';
import { loadMethod, type MethodId } from '@/lib/core/methods/registry';
import type { CurrentSources } from '@/lib/server/worksheets/company-figures';
import { Button } from '../ui/button';
import { surfaceClass } from '../ui/card';
import { FigureTable } from '../ui/figure-table';
import { useIsHydrated } from '../ui/form';
import { Notice } from '../ui/notice';
import { useWorksheet } from '../worksheet/context';
import { withNewFigures, type SourceChange } from './sources';

interface ChangedSourcesProps {
  method: MethodId;
  changes: SourceChange[];
  current: CurrentSources;
}

export function ChangedSources({ method, changes, current }: ChangedSourcesProps) {
  const t = useTranslations('saved.changes');
  const common = useTranslations('common');
  const isHydrated = useIsHydrated();
  const { contents, result, locale, replace } = useWorksheet();
  const inForm = Object.values(contents.sources);
  const pending = changes.filter(({ taken }) =>
    inForm.some(({ reference, value }) => reference === taken.reference && value === taken.value),
  );
  if (pending.length === 0) return null;

  const take = async () =>
    replace(withNewFigures((await loadMethod(method)).input, contents, current, locale));
  return (
    <section aria-label={t('title')} className={`${surfaceClass} space-y-3 p-4`}>
      <Notice tone="watch">{t('title')}</Notice>
      <FigureTable
        table={{
          caption: t('title'),
          corner: common('item'),
          columns: [{ label: t('before') }, { label: t('after'), isFocus: true }],
          rows: pending.map(({ taken, before, after, isOverridden }) => ({
            label: taken.label,
            hint: isOverridden ? t('overridden') : undefined,
            cells: [{ text: before }, after ? { text: after, trace: taken.reference } : { text: t('gone') }],
          })),
        }}
      />
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2 print:hidden">
        <Button disabled={!result || !isHydrated} onClick={take}>
          {t('take')}
        </Button>
        <p className="text-sm text-muted">{t(result ? 'takeHint' : 'mendFirst')}</p>
      </div>
    </section>
  );
}
