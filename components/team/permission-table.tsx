import { Check, Minus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { Capacity, Permission } from '@/lib/server/access/permissions';
import { Card } from '../ui/card';

interface PermissionTableProps {
  capacities: readonly Capacity[];
  holders: Record<Permission, readonly Capacity[]>;
  notWhenLimited: readonly Permission[];
}

/** A permission without a name among the texts does not compile. */
export function PermissionTable({ capacities, holders, notWhenLimited }: PermissionTableProps) {
  const t = useTranslations('team');
  return (
    <Card title={t('permissions.title')}>
      <table aria-label={t('permissions.title')} className="w-full text-[13px] sm:text-sm">
        <thead className="text-[11px] text-muted sm:text-xs">
          <tr className="align-bottom *:pb-2 *:font-semibold">
            <th scope="col" className="text-left">
              {t('permissions.permission')}
            </th>
            {capacities.map((capacity) => (
              <th key={capacity} scope="col" className="w-12 px-0.5 sm:w-36">
                {t(`roles.${capacity}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {(Object.keys(holders) as Permission[]).map((permission) => (
            <tr key={permission} className="border-t border-line hover:bg-wash">
              <th scope="row" className="py-2 text-left font-normal">
                {t(`permissions.names.${permission}`)}
                {notWhenLimited.includes(permission) && '\u00a0*'}
              </th>
              {capacities.map((capacity) => {
                const isHeld = holders[permission].includes(capacity);
                const Mark = isHeld ? Check : Minus;
                return (
                  <td key={capacity}>
                    <Mark
                      role="img"
                      aria-hidden={false}
                      aria-label={t(isHeld ? 'permissions.yes' : 'permissions.no')}
                      className={`mx-auto size-4 ${isHeld ? 'text-accent' : 'text-slate-300'}`}
                    />
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="space-y-1 text-xs text-muted">
        <p>{t('permissions.limitedNote')}</p>
        <p>{t('permissions.lenderNote')}</p>
      </div>
    </Card>
  );
}
