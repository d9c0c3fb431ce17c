'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Decimal } from '@/lib/core/methods/maths/numbers';
import type { ResultModel } from '@/lib/worksheets/result';
import { Dialog } from '../team/dialog';
import { Button } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { useWorksheet } from '../worksheet/context';

type Offer = ResultModel['offers'][number];

interface OffersProps {
  /** As the company has them now. */
  rates: Record<Offer['setting'], string | null>;
  apply: FormAction;
}

/** Applies a rate that the worksheet worked out to the company's settings. */
export function Offers({ rates, apply }: OffersProps) {
  const t = useTranslations();
  const { result, contents, wording } = useWorksheet();
  const [isOpen, setIsOpen] = useState(false);
  const offers = result?.offers ?? [];
  if (offers.length === 0) return null;

  function send(form: FormData) {
    const { setting, value } = offers[Number(form.get('offer'))]!;
    form.set('setting', setting);
    form.set('value', value);
    return apply(form);
  }

  function standing({ setting: key }: Offer): string {
    const [setting, now] = [t(`saved.offer.${key}`), rates[key]];
    return now === null
      ? t('saved.offer.sets', { setting })
      : t('saved.offer.replaces', { setting, value: wording.number(new Decimal(now), 'rate') });
  }

  const label = t('saved.offer.open');
  return (
    <Dialog label={label} title={label} isOpen={isOpen} onOpenChange={setIsOpen}>
      <Form action={send} confirms>
        <fieldset aria-label={t('saved.offer.legend')} className="space-y-2">
          {offers.map((offer, position) => (
            <label key={position} className="flex gap-2.5">
              <input
                type="radio"
                name="offer"
                value={position}
                defaultChecked={position === 0}
                className="mt-0.5 size-4 shrink-0 accent-accent"
              />
              <span>
                <span className="block font-medium">
                  {offer.label}: {offer.text}
                </span>
                <span className="block text-muted">{standing(offer)}</span>
              </span>
            </label>
          ))}
        </fieldset>
        <p>{t('saved.offer.effect')}</p>
        {contents.examples.length > 0 && <Notice tone="watch">{t('saved.offer.fromExample')}</Notice>}
        <div className="flex justify-end gap-2">
          <Button onClick={() => setIsOpen(false)}>{t('saved.offer.close')}</Button>
          <Submit>{t('saved.offer.apply')}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
