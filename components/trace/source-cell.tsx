import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { ExcerptGrid } from './excerpt';
import type { SourceCellModel } from './source-model';

const linkClass = 'inline-flex min-h-8 items-center font-medium text-accent hover:underline';

export function SourceCell({ companyId, cell }: { companyId: string; cell: SourceCellModel }) {
  const t = useTranslations('trace');
  const { label, text, place, excerpt, notes, fileId, statementId } = cell;
  return (
    <div className="space-y-2">
      <p className="flex items-baseline justify-between gap-3 font-medium">
        <span className="min-w-0 break-words">{label}</span>
        <span className="whitespace-nowrap tabular-nums">{text}</span>
      </p>
      {place && <p className="wrap-anywhere">{place}</p>}
      {excerpt && <ExcerptGrid excerpt={excerpt} />}
      {notes.length > 0 && <p className="text-muted">{notes.join(' ')}</p>}
      <p className="flex flex-wrap gap-x-5">
        {fileId && (
          <a href={`/companies/${companyId}/files/${fileId}`} className={linkClass}>
            {t('download')}
          </a>
        )}
        <Link href={`/companies/${companyId}/versions/${statementId}`} prefetch={false} className={linkClass}>
          {t('versions')}
        </Link>
      </p>
    </div>
  );
}
