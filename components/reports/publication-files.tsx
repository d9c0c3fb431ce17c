'use client';

import { Download, LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { DocumentStatus } from '@/lib/server/reports/documents';
import { buttonClass } from '../ui/button';
import { useWatchedFiles, type FilesAction } from './use-watched-files';

interface FrozenFilesProps {
  /** Of the report or memo. Each file is found below it by its format. */
  address: string;
  files: DocumentStatus[];
  load: FilesAction;
}

export function FrozenFiles({ address, files: first, load }: FrozenFilesProps) {
  const t = useTranslations('reportsTab');
  const { files, error } = useWatchedFiles(first, load);
  return (
    <>
      {files.map(({ format, state, progress }) => {
        const name = t(`formats.${format}`);
        if (state === 'done')
          return (
            <a
              key={format}
              href={`${address}/${format}`}
              download
              aria-label={t('files.downloadOf', { name })}
              className={buttonClass('secondary')}
            >
              <Download />
              {name}
            </a>
          );
        if (state === 'failed')
          return (
            <span key={format} className="px-2 text-sm text-bad">
              {t('files.failed', { name })}
            </span>
          );
        return (
          <span key={format} className="inline-flex min-h-10 items-center gap-2 px-2 text-sm text-muted">
            <LoaderCircle className="size-4 animate-spin" />
            {t('files.making', { name, progress })}
          </span>
        );
      })}
      {error && (
        <span role="alert" className="text-sm text-bad">
          {error}
        </span>
      )}
    </>
  );
}
