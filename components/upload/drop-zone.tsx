import clsx from 'clsx';
import { CloudUpload, FileSpreadsheet, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { MAX_FILE_BYTES, toMegabytes } from '@/lib/import/limits';
import { Button } from '../ui/button';
import { useIsHydrated } from '../ui/form';

export function DropZone({ files, onChange }: { files: File[]; onChange: (files: File[]) => void }) {
  const t = useTranslations('upload');
  const [isOver, setIsOver] = useState(false);
  const isHydrated = useIsHydrated();

  /** A file chosen again under the same name takes the place of the first, as after a correction. */
  function add(list: FileList | null) {
    const added = [...(list ?? [])];
    if (added.length > 0)
      onChange([...files.filter(({ name }) => !added.some((file) => file.name === name)), ...added]);
  }

  return (
    <div className="space-y-3">
      <label
        onDragOver={(event) => {
          event.preventDefault();
          setIsOver(true);
        }}
        onDragLeave={() => setIsOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setIsOver(false);
          add(event.dataTransfer.files);
        }}
        className={clsx(
          'flex cursor-pointer flex-col items-center rounded-xl border-2 border-dashed px-4 py-9 text-center transition-colors hover:bg-accent-soft has-focus-visible:outline-2 has-focus-visible:outline-accent',
          isOver ? 'border-accent bg-accent-soft' : 'border-accent-pale bg-wash',
        )}
      >
        <CloudUpload className="size-8 text-accent" />
        <span className="mt-2 font-medium">{t('drop')}</span>
        <span className="mt-1 text-sm text-muted">
          {t('dropHint', { megabytes: toMegabytes(MAX_FILE_BYTES) })}
        </span>
        <input
          type="file"
          multiple
          disabled={!isHydrated}
          className="sr-only"
          onChange={({ target }) => {
            add(target.files);
            target.value = '';
          }}
        />
      </label>
      <ul className="text-sm empty:hidden">
        {files.map((file, position) => (
          <li key={position} className="flex items-center gap-2">
            <FileSpreadsheet className="size-4 shrink-0 text-muted" />
            <span className="min-w-0 flex-1 break-all">{file.name}</span>
            <Button
              tone="quiet"
              aria-label={t('remove', { name: file.name })}
              onClick={() => onChange(files.filter((each) => each !== file))}
            >
              <X />
            </Button>
          </li>
        ))}
      </ul>
    </div>
  );
}
