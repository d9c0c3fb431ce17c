'use client';

import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { unwrittenIn } from '@/lib/reports/memo/content';
import type { Memo } from '@/lib/server/memos/read-memos';
import { AskFirst } from '../team/ask-first';
import { Button } from '../ui/button';
import type { FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { DraftFiles, type DraftFileActions } from './draft-files';
import { MemoFields } from './memo-fields';
import { StepDialog } from './step-dialog';
import { useAutosave, type SaveAction } from './use-autosave';

interface MemoEditorProps extends Pick<ComponentProps<typeof MemoFields>, 'scopes' | 'requested'> {
  /** Names the unsaved words in the browser's storage, which several users may share. */
  storageKey: string;
  address: string;
  memo: Pick<Memo, 'id' | 'content' | 'revision'>;
  /** Of the figures in the preview. Null when there are none. */
  digest: string | null;
  actions: DraftFileActions & { save: SaveAction; submit: FormAction; remove: FormAction };
  back: ReactNode;
  notices: ReactNode;
  /** Who can approve it, for the question before it is submitted. */
  approvers: ReactNode;
  preview: ReactNode;
}

export function MemoEditor(props: MemoEditorProps) {
  const { storageKey, address, memo, digest, actions, scopes, requested } = props;
  const t = useTranslations('memoForm');
  const draft = useAutosave(storageKey, memo, actions.save);
  const seen = { id: memo.id, revision: String(draft.revision) };
  const unwritten = unwrittenIn(draft.content).map((name) => t(`fields.${name}`));
  const isStuck = draft.hasConflict || draft.error;

  return (
    <div className="space-y-3" data-unsaved={draft.isUnsaved || undefined}>
      <div className="flex flex-wrap items-center gap-2 print:hidden">
        {props.back}
        <span role="status" className="text-sm text-muted">
          {t(isStuck ? 'notSaved' : draft.isUnsaved ? 'saving' : 'saved')}
        </span>
        <div className="flex flex-wrap items-center gap-2">
          {digest && <DraftFiles {...{ address, seen, actions }} isDisabled={!draft.isSettled} />}
          <AskFirst
            label={t('delete')}
            question={t('deleteQuestion')}
            answer={t('deleteAnswer')}
            action={actions.remove}
            fields={seen}
          />
          {digest && (
            <StepDialog
              step="submit"
              action={actions.submit}
              fields={{ ...seen, digest }}
              isReady={draft.isSettled && unwritten.length === 0}
            >
              {unwritten.length > 0 && (
                <Notice tone="watch">{t('unwritten', { fields: unwritten.join('; ') })}</Notice>
              )}
              {props.approvers}
            </StepDialog>
          )}
        </div>
      </div>
      {/* It stays in sight of someone who is typing far down the form. */}
      <div className="sticky top-2 z-30 space-y-2 empty:hidden print:hidden">
        {draft.error && (
          <Notice tone="bad">
            <p>{draft.error.message}</p>
            <p>{t('keptHere')}</p>
          </Notice>
        )}
        {draft.hasConflict && (
          <Notice tone="bad">
            <p>{t('conflict')}</p>
            <div className="flex flex-wrap gap-2">
              <Button onClick={draft.keepOwn}>{t('keepOwn')}</Button>
              <Button onClick={draft.takeStored}>{t('takeStored')}</Button>
            </div>
          </Notice>
        )}
      </div>
      {props.notices}
      <div className="grid items-start gap-4 lg:grid-cols-[24rem_minmax(0,1fr)] print:block">
        <div
          onBlur={draft.saveNow}
          className="min-w-0 space-y-4 lg:sticky lg:top-4 lg:max-h-[calc(100dvh-2rem)] lg:overflow-y-auto print:hidden"
        >
          <MemoFields
            key={draft.generation}
            content={draft.content}
            change={draft.change}
            {...{ scopes, requested }}
          />
        </div>
        <div className="min-w-0" aria-busy={!draft.isSettled}>
          {props.preview}
        </div>
      </div>
    </div>
  );
}
