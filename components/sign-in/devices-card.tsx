'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Device } from '@/lib/server/accounts/devices';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import type { FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';
import { Confirmation } from './confirmation';

const ALL_OTHERS = 'all';

export function DevicesCard({
  devices,
  hasPassword,
  end,
  endOthers,
}: {
  devices: Device[];
  hasPassword: boolean;
  end: FormAction;
  endOthers: FormAction;
}) {
  const t = useTranslations('signIn.devices');
  const { moment } = useDates();
  const [ending, setEnding] = useState<string | null>(null);
  const close = () => setEnding(null);
  const asking = { tone: 'danger', asksPassword: hasPassword, onDone: close, onCancel: close } as const;
  return (
    <Card title={t('title')} subtitle={t('subtitle')}>
      <Rows label={t('title')}>
        {devices.map(({ id, name, address, createdAt, lastSeenAt, isCurrent }) => (
          <Row
            key={id}
            title={
              <>
                {name || t('unknown')}
                {isCurrent && <Badge tone="info">{t('current')}</Badge>}
              </>
            }
            detail={
              <>
                <p>{t('lastSeen', { moment: moment(lastSeenAt) })}</p>
                <p>
                  {t('signedIn', { moment: moment(createdAt) })}
                  {address && ` · IP ${address}`}
                </p>
              </>
            }
            actions={!isCurrent && ending !== id && <Button onClick={() => setEnding(id)}>{t('end')}</Button>}
          >
            {ending === id && (
              <Confirmation {...asking} action={end} explanation={t('endHelp')} label={t('end')}>
                <input type="hidden" name="id" value={id} />
              </Confirmation>
            )}
          </Row>
        ))}
      </Rows>
      {devices.length === 1 && <p className="text-sm text-muted">{t('noOthers')}</p>}
      {devices.length > 1 &&
        (ending === ALL_OTHERS ? (
          <Confirmation
            {...asking}
            action={endOthers}
            explanation={t('endOthersHelp')}
            label={t('endOthers')}
          />
        ) : (
          <Button tone="danger" onClick={() => setEnding(ALL_OTHERS)}>
            {t('endOthers')}
          </Button>
        ))}
    </Card>
  );
}
