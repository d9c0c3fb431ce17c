import { Download } from 'lucide-react';
import Link from 'next/link';
import { useFormatter, useLocale, useTranslations } from 'next-intl';
import { createFormat } from '@/lib/i18n/format';
import { describeProblem } from '@/lib/i18n/problems';
import type { StoredUpload } from '@/lib/server/uploads/list-uploads';
import { Badge } from '../ui/badge';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { groupBy, periodList } from '../upload/statement-groups';
import { momentOf } from './moment';

interface HistoryProps {
  companyId: string;
  revision: number;
  undo: FormAction;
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
  const clock = useFormatter();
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
      title={momentOf(createdAt, clock)}
      subtitle={user ? t(isTyped ? 'files.typedBy' : 'files.by', { name: user.name }) : undefined}
      aside={toggle}
    >
      {undoneAt && <Notice tone="info">{t('files.undone')}</Notice>}
      <ul className="flex flex-wrap gap-2">
        {files.map(({ id, name, size }) => (
          <li key={id} className="max-w-full">
            <a
              href={`/companies/${companyId}/files/${id}`}
              download
              className="flex min-h-10 items-center gap-2 rounded-lg border border-line px-3 py-1.5 text-sm hover:bg-wash"
            >
              <Download className="size-4 shrink-0 text-accent" />
              <span className="min-w-0 font-medium break-all text-accent">{name}</span>
              <span className="whitespace-nowrap text-muted">
                {format.number(String(Math.ceil(size / 1024)), 0)} KB
              </span>
            </a>
          </li>
        ))}
      </ul>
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
