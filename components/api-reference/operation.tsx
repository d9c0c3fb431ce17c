'use client';

import clsx from 'clsx';
import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, useState, type ReactNode } from 'react';
import { Badge, TONE_CLASSES } from '../ui/badge';
import { Fields } from './fields';
import type { OperationModel } from './model';
import { Prose } from './prose';

const toneOf = (method: string) => (method === 'GET' ? 'info' : method === 'DELETE' ? 'bad' : 'watch');

function Part({ title, notes = [], children }: { title: string; notes?: string[]; children: ReactNode }) {
  return (
    <div className="min-w-0">
      <div className="flex flex-wrap items-baseline gap-x-3 border-b border-line pb-1.5">
        <h3 className="text-sm font-semibold">{title}</h3>
        {notes.map((note) => (
          <span key={note} className="font-mono text-xs wrap-anywhere text-muted">
            {note}
          </span>
        ))}
      </div>
      {children}
    </div>
  );
}

function Detail({ description, roles, parameters, body, reply, problems, command }: OperationModel) {
  const t = useTranslations('apiReference');
  const roleName = useTranslations('team.roles');
  return (
    <div className="space-y-4 px-4 pt-1 pb-5 sm:px-5">
      {description && (
        <p lang="en" className="text-sm">
          <Prose text={description} />
        </p>
      )}
      <p className="flex flex-wrap items-center gap-1.5 text-xs text-muted">
        {roles ? t('roles') : t('noToken')}
        {roles?.map((role) => (
          <Badge key={role}>{roleName(role)}</Badge>
        ))}
      </p>
      <pre className="rounded-lg bg-ink p-3 font-mono text-xs leading-5 wrap-anywhere whitespace-pre-wrap text-white">
        {command}
      </pre>
      <div className="grid gap-x-8 gap-y-4 xl:grid-cols-2">
        <div className="min-w-0 space-y-4 empty:hidden">
          {parameters.length > 0 && (
            <Part title={t('parameters')}>
              <Fields fields={parameters} />
            </Part>
          )}
          {body && (
            <Part title={t('body')} notes={body.mediaTypes}>
              <Fields fields={body.fields} />
            </Part>
          )}
        </div>
        <div className="min-w-0 space-y-4">
          <Part title={t('reply')} notes={[reply.status, ...reply.mediaTypes]}>
            <Fields fields={reply.fields} />
          </Part>
          {problems.length > 0 && (
            <Part title={t('problems')}>
              <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-3 gap-y-1 pt-2 text-sm">
                {problems.map(({ status, text }) => (
                  <Fragment key={status}>
                    <dt className="font-mono text-[13px] font-semibold">{status}</dt>
                    <dd className="text-muted">{text}</dd>
                  </Fragment>
                ))}
              </dl>
            </Part>
          )}
        </div>
      </div>
    </div>
  );
}

/** Its detail is drawn only once it is opened: all of them together are over a megabyte of HTML. */
export function Operation({ operation }: { operation: OperationModel }) {
  const { id, method, path, summary } = operation;
  const [isOpen, setOpen] = useState(false);
  return (
    <details
      id={id}
      // It may have been opened before the scripts arrived.
      ref={(details) => {
        if (details?.open) setOpen(true);
      }}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
      suppressHydrationWarning
      className="group scroll-mt-4"
    >
      <summary className="flex list-none items-start gap-3 px-4 py-3 -outline-offset-2 hover:bg-wash sm:px-5 [&::-webkit-details-marker]:hidden">
        <span
          className={clsx(
            'w-14 shrink-0 rounded-md py-0.5 text-center font-mono text-xs font-semibold',
            TONE_CLASSES[toneOf(method)],
          )}
        >
          {method}
        </span>
        <span className="min-w-0 flex-1">
          <span className="block text-sm font-medium">{summary}</span>
          <code className="font-mono text-xs text-muted">
            {path.split(/(?=\/)/).map((segment, at) => (
              <Fragment key={at}>
                <wbr />
                {segment}
              </Fragment>
            ))}
          </code>
        </span>
        <ChevronRight className="mt-0.5 size-4 shrink-0 text-muted transition-transform group-open:rotate-90" />
      </summary>
      {isOpen && <Detail {...operation} />}
    </details>
  );
}
