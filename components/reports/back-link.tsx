import { ArrowLeft } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { reportsAddress } from './addresses';

export function BackLink({ companyId }: { companyId: string }) {
  const t = useTranslations('reportsTab');
  return (
    <Link
      href={reportsAddress(companyId)}
      className="mr-auto inline-flex min-h-8 items-center gap-1.5 text-sm font-medium text-accent hover:underline"
    >
      <ArrowLeft className="size-4" />
      {t('back')}
    </Link>
  );
}
