import { useTranslations } from 'next-intl';
import type { ListedMember } from '@/lib/server/team/list-members';

const NAMES_SHOWN = 3;

/** Which companies someone sees, in a line. `companies` is null when the reader may not know. */
export function TermsSummary({ isLimited, companies }: Pick<ListedMember, 'isLimited' | 'companies'>) {
  const t = useTranslations('team.members');
  if (!isLimited) return t('allCompanies');
  if (!companies) return t('limited');
  if (companies.length === 0) return t('limitedToNone');
  const names = companies.slice(0, NAMES_SHOWN).map(({ name }) => name);
  return t('limitedTo', { names: names.join(', '), more: companies.length - names.length });
}
