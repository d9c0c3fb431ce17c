import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Review } from '../review/review';
import { Button } from '../ui/button';
import type { Upload } from './use-upload';

interface DeskProps {
  upload: Upload;
  side: ReactNode;
  /** Shown until something has been read. */
  empty?: ReactNode;
  children: ReactNode;
}

/** The files on one side, what came of them on the other, and the corrections beneath. */
export function Desk({ upload, side, empty, children }: DeskProps) {
  const t = useTranslations('review');
  const { request, preview } = upload;
  const { files, answers } = request;
  const count = Object.keys(answers).length;
  const startOver = () => upload.read({ answers: {} });
  return (
    <div className="space-y-4" data-unsaved={files.length > 0 || undefined}>
      <div className="grid items-start gap-4 lg:grid-cols-5">
        <div className="min-w-0 space-y-4 lg:col-span-2">{side}</div>
        <div className="min-w-0 lg:col-span-3">
          {!preview && !upload.refusal && empty}
          {children}
        </div>
      </div>
      {preview?.review && (
        <Review
          review={preview.review}
          answers={answers}
          answer={upload.answer}
          showTable={(table) => upload.read({ table })}
          startOver={startOver}
        />
      )}
      {preview && !preview.review && count > 0 && (
        <Button onClick={startOver}>{t('startOver', { count })}</Button>
      )}
    </div>
  );
}
