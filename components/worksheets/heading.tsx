import { ChevronLeft } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { catalogueAddress } from './addresses';

/** Within a company, the page's first heading is the company's name. */
export function Heading({ title, lines, companyId }: { title: string; lines: string[]; companyId?: string }) {
  const t = useTranslations('saved');
  const Title = companyId ? 'h2' : 'h1';
  return (
    <header>
      <Link
        href={catalogueAddress(companyId)}
        className="-ml-1 inline-flex min-h-6 items-center text-sm font-medium text-accent hover:underline print:hidden"
      >
        <ChevronLeft className="size-4" />
        {t('all')}
      </Link>
      <Title className={`font-semibold tracking-tight wrap-anywhere ${companyId ? 'text-xl' : 'text-2xl'}`}>
        {title}
      </Title>
      <p className="mt-1 text-muted">{lines.join(' · ')}</p>
    </header>
  );
}
