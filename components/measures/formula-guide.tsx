import { useTranslations } from 'next-intl';
import { Disclosure } from '../ui/disclosure';
import type { EditorModel } from './editor-model';

export function FormulaGuide({ guide, limits }: Pick<EditorModel, 'guide' | 'limits'>) {
  const t = useTranslations('measures.guide');
  return (
    <Disclosure summary={t('title')}>
      <dl className="grid gap-x-8 gap-y-1.5 text-sm md:grid-cols-2">
        {guide.map(({ usage, meaning }) => (
          <div key={usage} className="grid grid-cols-[8.5rem_1fr] items-baseline gap-2">
            <dt className="font-mono text-xs">{usage}</dt>
            <dd className="text-muted">{meaning}</dd>
          </div>
        ))}
      </dl>
      <p className="text-xs text-muted">{limits}</p>
    </Disclosure>
  );
}
