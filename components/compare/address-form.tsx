'use client';

import { LoaderCircle } from 'lucide-react';
import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useTransition, type FormEvent, type ReactNode } from 'react';
import { Button } from '../ui/button';
import { useIsHydrated } from '../ui/form';

interface AddressFormProps {
  /** The values of this field go into the address, as a list under `parameter`. */
  field: string;
  parameter: string;
  apply?: string;
  /** Given by a dialog, which closes when the new view is ready. */
  onClose?: () => void;
  children: ReactNode;
}

export function AddressForm({ field, parameter, apply, onClose, children }: AddressFormProps) {
  const t = useTranslations();
  const [router, pathname, current] = [useRouter(), usePathname(), useSearchParams()];
  const [isPending, startTransition] = useTransition();
  const isHydrated = useIsHydrated();

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const values = new FormData(event.currentTarget).getAll(field);
    const query = new URLSearchParams(current);
    if (values.length > 0) query.set(parameter, values.join(','));
    else query.delete(parameter);
    startTransition(() => {
      router.push(`${pathname}?${query}`, { scroll: false });
      onClose?.();
    });
  }

  return (
    <form onSubmit={submit} className="space-y-4">
      {children}
      <div className="flex justify-end gap-2">
        {onClose && <Button onClick={onClose}>{t('common.cancel')}</Button>}
        <Button type="submit" tone="primary" disabled={isPending || !isHydrated}>
          {isPending && <LoaderCircle className="animate-spin" />}
          {apply ?? t('peers.apply')}
        </Button>
      </div>
    </form>
  );
}
