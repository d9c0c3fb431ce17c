'use client';

import { Download, LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { MEMO_FORMATS, type MemoFormat } from '@/lib/reports/memo/content';
import type { ActionResult } from '@/lib/server/doors/action';
import type { DocumentStatus } from '@/lib/server/reports/documents';
import { isBeingMade, useWatchedFiles, type FilesAction } from '../reports/use-watched-files';
import { Button } from '../ui/button';
import { useCallAction } from '../ui/use-call-action';

interface Seen {
  id: string;
  revision: string;
}

export interface DraftFileActions {
  requestFile: (input: Seen & { format: MemoFormat }) => Promise<ActionResult<DocumentStatus>>;
  listFiles: FilesAction;
}

interface DraftFilesProps {
  address: string;
  seen: Seen;
  actions: DraftFileActions;
  isDisabled?: boolean;
}

/** Asks for a draft's file, and saves it as soon as it is made. */
export function DraftFiles({ address, seen, actions, isDisabled }: DraftFilesProps) {
  const [t, call] = [useTranslations(), useCallAction()];
  const [asking, setAsking] = useState<MemoFormat | null>(null);
  const [refusal, setRefusal] = useState<string | null>(null);
  const { files, error, add } = useWatchedFiles([], actions.listFiles, ({ format }) =>
    Object.assign(document.createElement('a'), { href: `${address}/${format}`, download: '' }).click(),
  );

  async function ask(format: MemoFormat) {
    setAsking(format);
    const result = await call(() => actions.requestFile({ ...seen, format }));
    setAsking(null);
    setRefusal(result.ok ? null : result.error.message);
    if (result.ok) add(result.data);
  }

  const failure = files.find((file) => file.failure)?.failure;
  const problem = refusal ?? error ?? (failure && t(`errors.${failure}`));
  return (
    <>
      {MEMO_FORMATS.map((format) => {
        const name = t(`reportsTab.formats.${format}`);
        const isBusy = asking === format || files.some((file) => file.format === format && isBeingMade(file));
        return (
          <Button
            key={format}
            aria-label={t('memoForm.draftFile', { name })}
            disabled={isDisabled || isBusy}
            onClick={() => ask(format)}
          >
            {isBusy ? <LoaderCircle className="animate-spin" /> : <Download />}
            {name}
          </Button>
        );
      })}
      {problem && (
        <span role="alert" className="text-sm text-bad">
          {problem}
        </span>
      )}
    </>
  );
}
