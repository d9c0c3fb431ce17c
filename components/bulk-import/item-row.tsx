import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { Badge } from '../ui/badge';
import { Disclosure } from '../ui/disclosure';
import { AnswerForm, type AnswerActions } from './answer-form';
import { LOOKS } from './endings';
import type { ItemModel } from './item-model';

export function ItemRow({ item, actions }: { item: ItemModel; actions: AnswerActions }) {
  const t = useTranslations('bulkImport');
  const { title, companyId, detail, state, result, keptAside, warnings, ask } = item;
  return (
    <li className="grid gap-x-6 gap-y-1.5 py-3 first:pt-0 last:pb-0 md:grid-cols-[2fr_3fr]">
      <div className="min-w-0 wrap-anywhere">
        <h3 className="font-medium">
          {companyId ? (
            <Link href={`/companies/${companyId}`} prefetch={false} className="text-accent hover:underline">
              {title}
            </Link>
          ) : (
            title
          )}
        </h3>
        <p className="text-xs text-muted">{detail}</p>
      </div>
      <div className="min-w-0 space-y-1.5">
        <p className="wrap-anywhere">
          <Badge tone={LOOKS[state].tone}>{t(`states.${state}`)}</Badge> {result ?? ask?.text}
        </p>
        {keptAside && <p className="text-muted">{keptAside}</p>}
        {warnings.length > 0 && (
          <Disclosure summary={t('warnings', { count: warnings.length })}>
            <ul className="list-disc space-y-1 pl-5 text-muted">
              {warnings.map((warning, at) => (
                <li key={at}>{warning}</li>
              ))}
            </ul>
          </Disclosure>
        )}
        {ask && <AnswerForm key={ask.key} ask={ask} actions={actions} />}
      </div>
    </li>
  );
}
