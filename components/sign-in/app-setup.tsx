import Image from 'next/image';
import { useTranslations } from 'next-intl';
import type { Setup } from '@/lib/server/accounts/second-factor/manage';
import { TextField } from '../ui/field';

export function AppSetup({ secret, qrImage, ticket }: Setup) {
  const t = useTranslations('signIn');
  return (
    <div className="flex flex-wrap items-center gap-x-6 gap-y-4">
      <input type="hidden" name="ticket" value={ticket} />
      <Image
        src={qrImage}
        alt={t('secondFactor.qrCode')}
        width={196}
        height={196}
        className="rounded-lg border border-line [image-rendering:pixelated]"
      />
      <div className="max-w-sm min-w-0 flex-1 basis-60 space-y-4 text-sm">
        <div>
          <p className="mb-1 text-muted">{t('secondFactor.typeSecret')}</p>
          <code className="block rounded-md bg-white px-2 py-1.5 select-all">
            {secret.replace(/(.{4})(?!$)/g, '$1 ')}
          </code>
        </div>
        <TextField
          name="code"
          label={t('code.app.label')}
          inputMode="numeric"
          autoComplete="one-time-code"
          required
        />
      </div>
    </div>
  );
}
