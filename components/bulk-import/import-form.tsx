'use client';

import clsx from 'clsx';
import { CloudUpload, FolderOpen, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef, useState, type ChangeEvent } from 'react';
import { MAX_FILES_SENT } from '@/lib/import/bulk/limits';
import { MAX_UPLOAD_BYTES, toMegabytes } from '@/lib/import/limits';
import { Button } from '../ui/button';
import { Checkbox } from '../ui/checkbox';
import { Form, Submit, useIsHydrated, type FormAction } from '../ui/form';
import { droppedFrom, pickedFrom, type Picked } from './picked-files';

const LIMITS = { files: MAX_FILES_SENT, megabytes: toMegabytes(MAX_UPLOAD_BYTES) };

export function ImportForm({ action }: { action: FormAction }) {
  const t = useTranslations();
  const [picked, setPicked] = useState<Picked[]>([]);
  const [isOver, setIsOver] = useState(false);
  const folderInput = useRef<HTMLInputElement>(null);
  const isHydrated = useIsHydrated();
  const size = picked.reduce((total, { file }) => total + file.size, 0);

  const add = (added: Picked[]) =>
    setPicked((earlier) => [...new Map([...earlier, ...added].map((each) => [each.path, each])).values()]);

  function choose({ target }: ChangeEvent<HTMLInputElement>) {
    add(pickedFrom(target.files));
    target.value = '';
  }

  const send: FormAction = async (form) => {
    // The server would cut off so large a request before it could say why.
    if (picked.length > MAX_FILES_SENT || size > MAX_UPLOAD_BYTES)
      return { ok: false, error: { code: 'bulkTooMuch', message: t('errors.bulkTooMuch', LIMITS) } };
    for (const { file } of picked) form.append('files', file, 'file');
    form.set('paths', JSON.stringify({ ...picked.map(({ path }) => path) }));
    return action(form);
  };

  return (
    <Form action={send}>
      <label
        onDragOver={(event) => {
          event.preventDefault();
          setIsOver(true);
        }}
        onDragLeave={() => setIsOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setIsOver(false);
          void droppedFrom(event.dataTransfer).then(add);
        }}
        className={clsx(
          'flex cursor-pointer flex-col items-center rounded-xl border-2 border-dashed px-4 py-10 text-center transition-colors hover:bg-accent-soft has-focus-visible:outline-2 has-focus-visible:outline-accent',
          isOver ? 'border-accent bg-accent-soft' : 'border-accent-pale bg-wash',
        )}
      >
        <CloudUpload className="size-8 text-accent" />
        <span className="mt-2 font-medium">{t('bulkForm.drop')}</span>
        <span className="mt-1 text-sm text-muted">{t('bulkForm.dropHint', LIMITS)}</span>
        <input type="file" multiple disabled={!isHydrated} className="sr-only" onChange={choose} />
      </label>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p role="status" className="text-sm font-medium">
          {picked.length > 0 &&
            t('bulkForm.picked', { count: picked.length, megabytes: Math.max(0.1, size / 2 ** 20) })}
        </p>
        <Button onClick={() => folderInput.current?.click()}>
          <FolderOpen />
          {t('bulkForm.folder')}
        </Button>
        <input
          ref={folderInput}
          type="file"
          hidden
          disabled={!isHydrated}
          onChange={choose}
          {...{ webkitdirectory: '' }}
        />
      </div>
      <ul className="max-h-56 overflow-y-auto text-sm empty:hidden">
        {picked.slice(0, MAX_FILES_SENT).map(({ path }) => (
          <li key={path} className="flex items-center gap-2">
            <span className="min-w-0 flex-1 break-all">{path}</span>
            <Button
              tone="quiet"
              aria-label={t('upload.remove', { name: path })}
              onClick={() => setPicked(picked.filter((each) => each.path !== path))}
            >
              <X />
            </Button>
          </li>
        ))}
      </ul>
      <Checkbox
        name="createsCompanies"
        defaultChecked
        label={t('bulkForm.creates')}
        hint={t('bulkForm.createsHint')}
      />
      <div className="flex flex-wrap gap-2">
        <Submit>{t('bulkForm.start')}</Submit>
        {picked.length > 1 && (
          <Button tone="quiet" onClick={() => setPicked([])}>
            {t('bulkForm.clear')}
          </Button>
        )}
      </div>
    </Form>
  );
}
