'use client';

import { Inbox, Keyboard, ScanSearch } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Allowed } from '../ui/allowed';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { EmptyState } from '../ui/empty-state';
import type { Option } from '../ui/field';
import { Desk } from './desk';
import { FileChooser } from './file-chooser';
import { Outcome } from './outcome';
import { useUpload, type UploadActions } from './use-upload';

interface UploaderProps {
  companyId: string;
  actions: UploadActions;
  scenario: 'actual' | 'plan';
  units: Option[];
  templates: Option[];
  planNames: string[];
}

export function Uploader({ companyId, actions, scenario, units, templates, planNames }: UploaderProps) {
  const t = useTranslations();
  const upload = useUpload(actions, { scenario });
  return (
    <Desk
      upload={upload}
      side={
        <Card
          title={t(scenario === 'plan' ? 'plan.upload' : 'company.upload')}
          subtitle={t(scenario === 'plan' ? 'upload.planHelp' : 'upload.help')}
        >
          <FileChooser upload={upload} units={units}>
            <Disclosure summary={t('upload.template')}>
              <ul className="space-y-1 pl-5 text-sm">
                {templates.map(({ value, label }) => (
                  <li key={value}>
                    <a
                      href={`/template?form=${value}`}
                      download
                      className="inline-block py-1 text-accent underline"
                    >
                      {label}
                    </a>
                  </li>
                ))}
              </ul>
            </Disclosure>
          </FileChooser>
          <div className="flex flex-wrap gap-2">
            <ButtonLink href={`/companies/${companyId}/enter?scenario=${scenario}`}>
              <Keyboard />
              {t('entry.title')}
            </ButtonLink>
            <Allowed to="requests:manage">
              <ButtonLink href={`/companies/${companyId}/requests`}>
                <Inbox />
                {t('requests.title')}
              </ButtonLink>
            </Allowed>
          </div>
        </Card>
      }
      empty={<EmptyState icon={ScanSearch} title={t('upload.emptyTitle')} text={t('upload.emptyText')} />}
    >
      <Outcome upload={upload} planNames={planNames} />
    </Desk>
  );
}
