import { Download, FileText } from 'lucide-react';
import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import { createFormat } from '@/lib/i18n/format';
import { describeProblem } from '@/lib/i18n/problems';
import type { StoredUpload } from '@/lib/server/uploads/list-uploads';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { useDates } from '../ui/use-dates';
import { groupBy, periodList } from '../upload/statement-groups';

interface HistoryProps {
  companyId: string;
  revision: number;
  undo: FormAction;
}

const chipClass = 'flex min-h-10 items-center gap-2 rounded-lg border border-line px-3 py-1.5 text-sm';

function FileChip({ companyId, file }: { companyId: string; file: StoredUpload['files'][number] }) {
  const format = createFormat(useLocale());
  const label = (
    <>
      <span className="min-w-0 font-medium break-all">{file.name}</span>
      <span className="whitespace-nowrap text-muted">
        {format.number(String(Math.ceil(file.size / 1024)), 0)} KB
      </span>
    </>
  );
  const plain = (
    <span className={chipClass}>
      <FileText className="size-4 shrink-0 text-muted" />
      {label}
    </span>
  );
  return (
    <li className="max-w-full">
      <Allowed to="files:download" otherwise={plain}>
        <a
          href={`/companies/${companyId}/files/${file.id}`}
          download
          className={`${chipClass} text-accent hover:bg-wash`}
        >
          <Download className="size-4 shrink-0" />
          {label}
        </a>
      </Allowed>
    </li>
  );
}

function UploadCard({ companyId, revision, undo, upload }: HistoryProps & { upload: StoredUpload }) {
  const t = useTranslations();
  const locale = useLocale();
  const format = createFormat(locale);
  const {
    id: uploadId,
    createdAt,
    undoneAt,
    isTyped,
    answerCount,
    user,
    files,
    statements,
    warnings,
  } = upload;
  const dates = useDates();
  const groups = groupBy(statements, ({ kind, scope, origin, plan, supersededAt }) => [
    plan?.name ?? '',
    kind,
    scope,
    origin,
    supersededAt !== null,
  ]);
  const toggle = (
    <Form action={undo} revision={revision}>
      <input type="hidden" name="uploadId" value={uploadId} />
      <input type="hidden" name="undone" value={String(!undoneAt)} />
      <Submit tone="secondary">{t(undoneAt ? 'files.redo' : 'files.undo')}</Submit>
    </Form>
  );
  return (
    <Card
      title={dates.moment(createdAt)}
      subtitle={user ? t(isTyped ? 'files.typedBy' : 'files.by', { name: user.name }) : undefined}
      aside={<Allowed to="statements:upload">{toggle}</Allowed>}
    >
      {undoneAt && <Notice tone="info">{t('files.undone')}</Notice>}
      {files.length > 0 && (
        <ul className="flex flex-wrap gap-2">
          {files.map((file) => (
            <FileChip key={file.id} companyId={companyId} file={file} />
          ))}
        </ul>
      )}
      <ul className="divide-y divide-line text-sm">
        {groups.map((group, position) => {
          const [{ kind, scope, origin, plan, supersededAt }] = group;
          const isReplaced = supersededAt !== null && !undoneAt;
          return (
            <li key={position} className="flex flex-wrap items-center gap-x-3 gap-y-1 py-2">
              <span className="font-medium sm:w-44">{t(`kinds.${kind}`)}</span>
              <span className="mr-auto flex flex-wrap gap-x-3 text-muted">
                {isReplaced
                  ? group.map(({ id, period }) => (
                      <Link
                        key={id}
                        prefetch={false}
                        href={`/companies/${companyId}/versions/${id}`}
                        className="text-accent underline"
                      >
                        {format.shortPeriod(period)}
                      </Link>
                    ))
                  : periodList(group, format)}
              </span>{' '}
              {isReplaced && <Badge tone="watch">{t('files.superseded')}</Badge>}
              {plan ? (
                <span className="text-xs font-medium break-all text-accent">{plan.name}</span>
              ) : (
                <Badge>{t(`origins.${origin}`)}</Badge>
              )}
              <Badge>{t(`scopes.${scope}`)}</Badge>
            </li>
          );
        })}
      </ul>
      {answerCount > 0 && !isTyped && (
        <p className="text-sm text-muted">{t('files.answers', { count: answerCount })}</p>
      )}
      {warnings.length > 0 && (
        <Disclosure summary={t('upload.warnings', { count: warnings.length })}>
          <ul className="list-disc space-y-1 pl-5 text-sm break-words text-muted">
            {warnings.map((warning, position) => (
              <li key={position}>{describeProblem(warning, locale)}</li>
            ))}
          </ul>
        </Disclosure>
      )}
    </Card>
  );
}

export function UploadHistory({ uploads, ...shared }: HistoryProps & { uploads: StoredUpload[] }) {
  return (
    <div className="space-y-4">
      {uploads.map((upload) => (
        <UploadCard key={upload.id} upload={upload} {...shared} />
      ))}
    </div>
  );
}
