import { FileSignature } from 'lucide-react';
import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import { MemoList } from '@/components/memos/memo-list';
import { pageWidthClass } from '@/components/shell/top-bar';
import { ButtonLink } from '@/components/ui/button';
import { surfaceClass } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { countMemos, listMemos, MEMO_SHELVES } from '@/lib/server/memos/read-memos';

export const generateMetadata = titled((t) => t('memos.title'));

const shelfClass =
  'rounded-full border border-line bg-white px-3 py-2 text-sm font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:bg-accent-soft aria-[current]:text-accent';

export default async function MemosPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, unknown>>;
}) {
  const access = await enterWorkspace('workspace:read');
  const [t, { show, before }, counts] = await Promise.all([
    getTranslations('memos'),
    searchParams,
    countMemos(access),
  ]);
  const filled = MEMO_SHELVES.filter((each) => counts[each] > 0);
  const shelf = filled.find((each) => each === show) ?? filled[0];
  const listed = shelf && (await listMemos(access, { shelf, before }));
  return (
    <main className={`${pageWidthClass} space-y-4 py-6`}>
      <h1 className="text-xl font-semibold tracking-tight sm:text-2xl">{t('title')}</h1>
      {listed ? (
        <>
          {access.permissions.includes('memos:approve') && (
            <p>{t('waitingForYou', { count: counts.waiting })}</p>
          )}
          <nav aria-label={t('shelvesLabel')} className="flex flex-wrap gap-2">
            {filled.map((each) => (
              <Link
                key={each}
                href={`/memos?show=${each}`}
                aria-current={each === shelf ? 'page' : undefined}
                className={shelfClass}
              >
                {t(`shelves.${each}`, { count: counts[each] })}
              </Link>
            ))}
          </nav>
          <div className={`${surfaceClass} space-y-4 p-4 sm:p-5`}>
            <MemoList
              namesBorrowers
              memos={listed.memos}
              older={listed.next && `/memos?show=${shelf}&before=${listed.next}`}
            />
          </div>
        </>
      ) : (
        <EmptyState icon={FileSignature} title={t('none')} text={t('noneHelp')}>
          <ButtonLink tone="primary" href="/companies">
            {t('chooseCompany')}
          </ButtonLink>
        </EmptyState>
      )}
    </main>
  );
}
