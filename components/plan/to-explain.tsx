import { useTranslations } from 'next-intl';
import { hashOf } from '../trace/address';
import { Sentence } from '../trace/traced';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { buttonClass } from '../ui/button';
import { Card } from '../ui/card';
import { Row, Rows } from '../ui/rows';
import type { PlanModel } from '@/lib/tabs/plan';

export function ToExplain({ items, rule }: PlanModel['toExplain']) {
  const t = useTranslations('plans.tab');
  const verdicts = useTranslations('verdicts');
  if (items.length === 0) return null;
  const request = (trace: string) => (
    // A lender writes notes too, but only the company explains its own variances.
    <Allowed to="plans:write" otherwise={<Badge tone="watch">{t('unexplained')}</Badge>}>
      <a href={hashOf({ trail: [trace] })} className={buttonClass('secondary')}>
        {t('explain')}
      </a>
    </Allowed>
  );
  return (
    <Card title={t('toExplain')} subtitle={rule}>
      <Rows label={t('toExplain')}>
        {items.map(({ label, verdict, sentence, trace, notes }) => (
          <Row
            key={label}
            title={
              <>
                {label} <Badge tone={verdict === 'adverse' ? 'bad' : 'good'}>{verdicts(verdict)}</Badge>
              </>
            }
            detail={<Sentence>{sentence}</Sentence>}
            actions={notes.length === 0 && request(trace)}
          >
            {notes.map(({ id, text }) => (
              <p key={id} className="border-l-2 border-accent pl-3 wrap-anywhere whitespace-pre-line">
                {text}
              </p>
            ))}
          </Row>
        ))}
      </Rows>
    </Card>
  );
}
