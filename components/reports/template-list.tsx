'use client';

import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { AskFirst } from '../team/ask-first';
import { Badge } from '../ui/badge';
import { useIsHydrated, type FormAction } from '../ui/form';
import type { Start } from './addresses';
import { readKeptDraft } from './use-draft';

export interface TemplateEntry {
  /** It and `draftKey` are missing for a document that is written on a page of its own. */
  start?: Start;
  name: string;
  detail: string;
  href: string;
  draftKey?: string;
}

interface TemplateListProps {
  templates: TemplateEntry[];
  /** For those who may delete a saved template. */
  remove?: FormAction;
}

export function TemplateList({ templates, remove }: TemplateListProps) {
  const t = useTranslations('reportsTab.templates');
  const isHydrated = useIsHydrated();
  return (
    <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
      {templates.map(({ start, name, detail, href, draftKey }) => (
        <li
          key={href}
          className="relative flex items-start gap-3 rounded-lg border border-line p-3.5 text-sm hover:border-accent-mid hover:bg-wash"
        >
          <div className="min-w-0 flex-1 space-y-1 wrap-anywhere">
            <p className="flex flex-wrap items-center gap-x-2 gap-y-1">
              <Link
                href={href}
                prefetch={false}
                className="font-semibold text-accent after:absolute after:inset-0"
              >
                {name}
              </Link>
              {isHydrated && draftKey && readKeptDraft(draftKey) && (
                <Badge tone="info">{t('hasDraft')}</Badge>
              )}
            </p>
            <p className="text-muted">{detail}</p>
          </div>
          {remove && start && 'saved' in start && (
            <div role="group" aria-label={name} className="relative">
              <AskFirst
                label={t('delete')}
                question={t('deleteQuestion', { name })}
                answer={t('deleteAnswer')}
                action={remove}
                fields={{ id: start.saved }}
              />
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}
