import { useLocale, useTranslations } from 'next-intl';
import { unitOf } from '@/lib/core/analysis/definitions';
import { FACTS, RATES, type Fact } from '@/lib/core/analysis/settings';
import { Allowed } from '../ui/allowed';
import { Disclosure } from '../ui/disclosure';
import { NumberField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';
import { asTypedFact } from '@/lib/i18n/typed-values';

const COMMON: readonly Fact[] = [
  'sharesOutstanding',
  'sharePrice',
  'dividends',
  'depreciation',
  'interestExpense',
  'principalDue',
];
const RARE = FACTS.filter((fact) => !COMMON.includes(fact) && !RATES.some((rate) => rate === fact));

interface FactsFormProps {
  period: string;
  revision: number;
  values: Record<string, string>;
  isLocked: boolean;
  action: FormAction;
}

export function FactsForm({ period, revision, values, isLocked, action }: FactsFormProps) {
  const t = useTranslations();
  const locale = useLocale();
  const unitOfFact = (fact: Fact) =>
    unitOf(fact) === 'count' ? undefined : unitOf(fact) === 'percent' ? '%' : t('units.dong');
  const hintOf = (fact: Fact) => {
    const key = `settings.factHints.${fact}` as 'settings.factHints.dividends';
    return t.has(key) ? t(key) : undefined;
  };
  const fields = (facts: readonly Fact[]) => (
    <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
      {facts.map((fact) => (
        <NumberField
          key={fact}
          name={fact}
          label={t(`facts.${fact}`)}
          hint={hintOf(fact)}
          unit={unitOfFact(fact)}
          defaultValue={asTypedFact(fact, values[fact], locale)}
        />
      ))}
    </div>
  );
  const isFilled = (facts: readonly Fact[]) => facts.some((fact) => fact in values);
  return (
    <Form action={action} revision={revision} confirms>
      <input type="hidden" name="period" value={period} />
      {fields(COMMON)}
      <Disclosure summary={t('settings.rareFacts')} isOpen={isFilled(RARE)}>
        {fields(RARE)}
      </Disclosure>
      <Disclosure summary={t('settings.periodRates')} isOpen={isFilled(RATES)}>
        {fields(RATES)}
      </Disclosure>
      {!isLocked && (
        <Allowed to="settings:write">
          <Submit>{t('settings.saveFacts')}</Submit>
        </Allowed>
      )}
    </Form>
  );
}
