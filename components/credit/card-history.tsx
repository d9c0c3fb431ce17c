import { useLocale, useTranslations } from 'next-intl';
import { BANDS, typedCard } from '@/lib/core/credit/card-form';
import { createFormat } from '@/lib/i18n/format';
import type { CardVersion } from '@/lib/server/credit/scorecards';
import { cardPath } from '@/lib/tabs/credit/card-names';
import type { Words } from '@/lib/worksheets/wording';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { FigureTable } from '../ui/figure-table';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';

function Contents({ card, words: { inputs, labels } }: { card: CardVersion; words: Words }) {
  const t = useTranslations('credit.cards');
  const format = createFormat(useLocale());
  const number = (value: string) => format.number(value, 0, 6);
  const table = {
    caption: t('version', { version: card.version }),
    corner: inputs.ratio!.label,
    columns: [inputs.weight!.label, ...BANDS.map((band) => labels[band]!)].map((label) => ({ label })),
    rows: typedCard(card).criteria.map((criterion) => ({
      label: labels[`ratio.${criterion.ratio}`]!,
      cells: (['weight', ...BANDS] as const).map((key) => ({ text: number(criterion[key]) })),
    })),
  };
  const grades = card.grades.map(({ name, minScore }) => t('gradeFrom', { name, score: number(minScore) }));
  return (
    <>
      <FigureTable table={table} unit="" />
      {grades.length > 0 && (
        <p className="wrap-anywhere">
          {inputs.grades!.label}: {grades.join('; ')}
        </p>
      )}
    </>
  );
}

/** Newest first. `isOpen` shows the newest one's contents, for a reader who has no form. */
export function CardHistory({
  versions,
  words,
  isOpen,
}: {
  versions: CardVersion[];
  words: Words;
  isOpen: boolean;
}) {
  const t = useTranslations('credit.cards');
  const { moment } = useDates();
  return (
    <Card title={t('history')}>
      <Rows label={t('history')}>
        {versions.map((card, at) => {
          const isRetired = card.criteria.length === 0;
          return (
            <Row
              key={card.version}
              title={
                <>
                  {t('version', { version: card.version })}
                  {isRetired ? (
                    <Badge>{t('retired')}</Badge>
                  ) : (
                    at === 0 && <Badge tone="good">{t('current')}</Badge>
                  )}
                </>
              }
              detail={[card.authorName, moment(new Date(card.savedAt)), card.note]
                .filter(Boolean)
                .join(' · ')}
              actions={
                at > 0 &&
                !isRetired && (
                  <Allowed to="scorecards:manage">
                    <ButtonLink
                      tone="quiet"
                      href={`${cardPath(card)}&from=${card.sector}.${card.size}.${card.version}`}
                    >
                      {t('restore')}
                    </ButtonLink>
                  </Allowed>
                )
              }
            >
              {!isRetired && (
                <Disclosure summary={t('contents')} isOpen={isOpen && at === 0}>
                  <Contents card={card} words={words} />
                </Disclosure>
              )}
            </Row>
          );
        })}
      </Rows>
    </Card>
  );
}
