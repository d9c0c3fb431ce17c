'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useIsAllowed } from '../ui/allowed';
import { NumberField, SelectField } from '../ui/field';
import { Form, Submit, useIsHydrated, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import type { CostOfCapitalModel } from '@/lib/tabs/cost-of-capital';

export function InputsForm({ inputs, action }: { inputs: CostOfCapitalModel['inputs']; action: FormAction }) {
  const t = useTranslations();
  const [method, setMethod] = useState(inputs.method);
  const [weights, setWeights] = useState<string>(inputs.waccWeights);
  const maySave = useIsAllowed('settings:write');
  const disabled = !useIsHydrated();
  const rate = (name: 'costOfEquity' | 'riskFreeRate' | 'marketPremium' | 'costOfDebt' | 'taxRate') => ({
    name,
    unit: '%',
    defaultValue: inputs[name],
  });
  return (
    <Form action={action} revision={inputs.revision} confirms>
      <fieldset disabled={!maySave} className="min-w-0 space-y-4">
        <input type="hidden" name="period" value={inputs.period} />
        <SelectField
          name="method"
          label={t('capital.method')}
          disabled={disabled}
          value={method}
          onChange={({ target }) => setMethod(target.value)}
          options={(['typed', 'capm'] as const).map((value) => ({
            value,
            label: t(`capital.methods.${value}`),
          }))}
        />
        <div hidden={method !== 'typed'}>
          <NumberField
            {...rate('costOfEquity')}
            label={t('facts.costOfEquity')}
            hint={t('capital.costOfEquityHint')}
          />
        </div>
        <div hidden={method !== 'capm'} className="space-y-4">
          <NumberField
            {...rate('riskFreeRate')}
            label={t('capital.riskFreeRate')}
            hint={t('capital.riskFreeHint')}
          />
          <NumberField name="beta" defaultValue={inputs.beta} label={t('capital.beta')} />
          <NumberField
            {...rate('marketPremium')}
            label={t('capital.marketPremium')}
            hint={t('capital.capmHint')}
          />
        </div>
        <NumberField
          {...rate('costOfDebt')}
          label={t('facts.costOfDebt')}
          hint={
            inputs.impliedCostOfDebt
              ? t('capital.impliedHint', { rate: inputs.impliedCostOfDebt })
              : t('capital.costOfDebtHint')
          }
        />
        <NumberField {...rate('taxRate')} label={t('facts.taxRate')} />
        <SelectField
          name="waccWeights"
          label={t('capital.weights')}
          disabled={disabled}
          value={weights}
          onChange={({ target }) => setWeights(target.value)}
          options={(['book', 'market'] as const).map((value) => ({
            value,
            label: t(`choices.waccWeights.${value}`),
          }))}
        />
        {weights === 'market' && (
          <div key={inputs.period} className="space-y-4">
            <NumberField
              name="sharePrice"
              unit={t('units.dong')}
              defaultValue={inputs.sharePrice}
              label={t('facts.sharePrice')}
              hint={t('capital.atEndOf', { period: inputs.periodName })}
            />
            <NumberField
              name="sharesOutstanding"
              defaultValue={inputs.sharesOutstanding}
              label={t('facts.sharesOutstanding')}
            />
          </div>
        )}
        {inputs.overridden && (
          <Notice tone="info">
            {t('capital.overridden', { names: inputs.overridden, period: inputs.periodName })}
          </Notice>
        )}
      </fieldset>
      {maySave && <Submit>{t('capital.recalculate')}</Submit>}
    </Form>
  );
}
