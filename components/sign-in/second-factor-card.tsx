'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Setup } from '@/lib/server/accounts/second-factor/manage';
import type { SecurityOverview } from '@/lib/server/accounts/security-overview';
import { Badge } from '../ui/badge';
import { Button, ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import type { FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { useDates } from '../ui/use-dates';
import { AppSetup } from './app-setup';
import { Confirmation } from './confirmation';
import { RecoveryCodes } from './recovery-codes';

const FEW_CODES = 2;

type Step =
  | { at: 'rest' | 'begin' | 'renew' | 'turnOff' }
  | { at: 'scan'; setup: Setup }
  | { at: 'codes'; codes: string[] };

type SecondFactorCardProps = SecurityOverview['secondFactor'] & {
  hasPassword: boolean;
  /** By a workspace that requires the second factor. */
  wasSentHere: boolean;
  begin: FormAction<Setup>;
  finish: FormAction<string[]>;
  renewCodes: FormAction<string[]>;
  turnOff: FormAction;
};

export function SecondFactorCard(props: SecondFactorCardProps) {
  const { enabledAt, recoveryCodesLeft, requiredBy, hasPassword, wasSentHere } = props;
  const t = useTranslations('signIn.secondFactor');
  const { day } = useDates();
  const [step, setStep] = useState<Step>({ at: 'rest' });
  const rest = () => setStep({ at: 'rest' });
  const showCodes = (codes: string[]) => setStep({ at: 'codes', codes });
  const asking = { asksPassword: hasPassword, onCancel: rest };
  return (
    <Card
      title={t('title')}
      subtitle={t('subtitle')}
      aside={<Badge tone={enabledAt ? 'good' : 'plain'}>{t(enabledAt ? 'on' : 'off')}</Badge>}
    >
      {requiredBy !== null && !enabledAt && (
        <Notice tone="watch">{t(wasSentHere ? 'sentHere' : 'required', { workspace: requiredBy })}</Notice>
      )}
      {step.at === 'rest' && !enabledAt && (
        <Button tone="primary" onClick={() => setStep({ at: 'begin' })}>
          {t('turnOn')}
        </Button>
      )}
      {step.at === 'rest' && enabledAt && (
        <>
          <p className="text-sm">
            {t('status', { date: day(enabledAt), count: recoveryCodesLeft })}{' '}
            {requiredBy !== null && t('mustStay', { workspace: requiredBy })}
          </p>
          {recoveryCodesLeft <= FEW_CODES && <Notice tone="watch">{t('fewCodes')}</Notice>}
          <div className="flex flex-wrap gap-2">
            {wasSentHere && (
              <ButtonLink tone="primary" href="/companies">
                {t('backToWork')}
              </ButtonLink>
            )}
            <Button onClick={() => setStep({ at: 'renew' })}>{t('renew')}</Button>
            <Button onClick={() => setStep({ at: 'begin' })}>{t('move')}</Button>
            {requiredBy === null && (
              <Button tone="danger" onClick={() => setStep({ at: 'turnOff' })}>
                {t('turnOff')}
              </Button>
            )}
          </div>
        </>
      )}
      {step.at === 'begin' && (
        <Confirmation
          {...asking}
          action={props.begin}
          explanation={t(enabledAt ? 'moveHelp' : 'turnOnHelp')}
          label={t('continue')}
          onDone={(setup) => setStep({ at: 'scan', setup })}
        />
      )}
      {step.at === 'scan' && (
        <Confirmation
          action={props.finish}
          explanation={t('scan')}
          label={t('finish')}
          onDone={showCodes}
          onCancel={rest}
        >
          <AppSetup {...step.setup} />
        </Confirmation>
      )}
      {step.at === 'renew' && (
        <Confirmation
          {...asking}
          action={props.renewCodes}
          explanation={t('renewHelp')}
          label={t('renew')}
          onDone={showCodes}
        />
      )}
      {step.at === 'turnOff' && (
        <Confirmation
          {...asking}
          action={props.turnOff}
          explanation={t('turnOffHelp')}
          label={t('turnOff')}
          tone="danger"
          onDone={rest}
        />
      )}
      {step.at === 'codes' && <RecoveryCodes codes={step.codes} onSaved={rest} />}
    </Card>
  );
}
