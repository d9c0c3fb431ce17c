import { CopyCheck, FolderArchive, Table2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Card } from '../ui/card';

const TOPICS = [
  ['files', FolderArchive],
  ['tables', Table2],
  ['safety', CopyCheck],
] as const;

export function ImportGuide() {
  const t = useTranslations('bulkImport.guide');
  return (
    <Card title={t('title')}>
      {TOPICS.map(([topic, Icon]) => (
        <div key={topic} className="flex gap-3 text-sm">
          <Icon className="mt-0.5 size-5 shrink-0 text-accent" />
          <div>
            <h3 className="font-medium">{t(`${topic}.title`)}</h3>
            <p className="text-muted">{t(`${topic}.text`)}</p>
          </div>
        </div>
      ))}
    </Card>
  );
}
