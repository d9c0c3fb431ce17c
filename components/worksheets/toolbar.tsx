'use client';

import clsx from 'clsx';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { use, useState, useTransition, type ReactNode } from 'react';
import type { MethodId } from '@/lib/core/methods/registry';
import type { SavedWorksheet } from '@/lib/server/worksheets/read-worksheets';
import { Standing } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { useIsHydrated } from '../ui/form';
import { Notice } from '../ui/notice';
import type { QueryChoice } from '@/lib/display/query-choice';
import { QuerySelect } from '../ui/query-controls';
import { useCallAction } from '../ui/use-call-action';
import { useDates } from '../ui/use-dates';
import { useWorksheet } from '../worksheet/context';
import { Manage, type WorksheetActions } from './manage';
import { NameDialog } from './name-dialog';
import { useLeaveWarning } from './use-leave-warning';

export interface ToolbarProps {
  method: MethodId;
  saved?: Pick<SavedWorksheet, 'id' | 'name' | 'revision' | 'updatedAt'>;
  /** What a new worksheet or a copy belongs to. */
  place?: { companyId: string; period?: string | null; scope?: string | null };
  /** Each fills the worksheet afresh. */
  choices?: QueryChoice[];
  isLender?: boolean;
  /** Null for a reader who may not save. */
  actions: WorksheetActions | null;
  /** More buttons. */
  children?: ReactNode;
}

export function Toolbar({ method, saved, place, choices = [], isLender, actions, children }: ToolbarProps) {
  const t = useTranslations();
  const router = useRouter();
  const call = useCallAction();
  const { moment } = useDates();
  const isHydrated = useIsHydrated();
  const { workspaceId: workspace } = use(Standing);
  const { contents, wording } = useWorksheet();
  const json = JSON.stringify(contents);
  // The revision is that of the figures in the form. One that a refresh brings would let a save overwrite unseen.
  const [stored, setStored] = useState({ json, revision: saved?.revision });
  const [error, setError] = useState<{ json: string; message: string } | null>(null);
  const [isSaving, startSaving] = useTransition();
  const isUnsaved = actions !== null && json !== stored.json;
  useLeaveWarning(isUnsaved ? t('saved.discards') : null);

  const save = (id: string, change: WorksheetActions['change']) =>
    startSaving(async () => {
      const result = await call(() => change({ workspace, id, revision: stored.revision, contents: json }));
      setError(result.ok ? null : { json, message: result.error.message });
      if (!result.ok) return;
      setStored({ json, revision: result.data });
      router.refresh();
    });

  return (
    <div data-unsaved={isUnsaved || undefined} className="space-y-3 print:hidden">
      <div className="flex min-h-10 flex-wrap items-center gap-2">
        <div
          className="flex gap-x-4 empty:hidden sm:mr-2"
          onChangeCapture={(event) =>
            isUnsaved && !window.confirm(t('saved.discards')) && event.stopPropagation()
          }
        >
          {choices.map((choice) => (
            <QuerySelect key={choice.name} {...choice} />
          ))}
        </div>
        <p
          aria-live="polite"
          className={clsx(
            'flex min-h-6 grow items-center text-sm text-muted',
            saved ? 'max-sm:basis-full' : actions && 'max-sm:order-last',
          )}
        >
          {!actions ? (
            t('saved.readOnly')
          ) : isUnsaved ? (
            <Badge tone="watch">{t('saved.unsaved')}</Badge>
          ) : (
            saved && t('saved.savedAt', { moment: moment(saved.updatedAt) })
          )}
        </p>
        {children}
        {actions && saved && (
          <Button
            tone="primary"
            disabled={isSaving || !isHydrated}
            onClick={() => save(saved.id, actions.change)}
          >
            {t('common.save')}
          </Button>
        )}
        {actions && (
          <NameDialog
            label={t(saved ? 'saved.saveCopy' : 'saved.saveNew')}
            name={saved ? t('saved.copyName', { name: saved.name }) : wording.words.name}
            hint={isLender ? t('saved.keptFromBorrower') : undefined}
            fields={{ method, contents: json, ...place }}
            action={actions.add}
          />
        )}
        {actions && saved && <Manage isOpen id={saved.id} name={saved.name} actions={actions} />}
      </div>
      {error?.json === json && <Notice tone="bad">{error.message}</Notice>}
    </div>
  );
}
