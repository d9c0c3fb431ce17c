import { Check, Minus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { Capacity, Permission } from '@/lib/server/access/permissions';
import { DownloadMenu } from '../downloads/menu';
import { Card } from '../ui/card';

interface PermissionTableProps {
  capacities: readonly Capacity[];
  holders: Record<Permission, readonly Capacity[]>;
  notWhenLimited: readonly Permission[];
}

/** A permission without a name among the texts does not compile. */
export function PermissionTable({ capacities, holders, notWhenLimited }: PermissionTableProps) {
  const t = useTranslations('team');
  const permissions = Object.keys(holders) as Permission[];
  const labelOf = (permission: Permission) =>
    t(`permissions.names.${permission}`) + (notWhenLimited.includes(permission) ? '\u00a0*' : '');
  const title = t('permissions.title');
  const notes = [t('permissions.limitedNote'), t('permissions.lenderNote')];
  const table = {
    caption: title,
    corner: t('permissions.permission'),
    columns: capacities.map((capacity) => ({ label: t(`roles.${capacity}`) })),
    rows: permissions.map((permission) => ({
      label: labelOf(permission),
      cells: capacities.map((capacity) => ({
        text: t(holders[permission].includes(capacity) ? 'permissions.yes' : 'permissions.no'),
      })),
    })),
  };
  return (
    <Card
      title={title}
      menu={<DownloadMenu kind="table" isInHeader name={title} content={{ title, tables: [table], notes }} />}
    >
      <table aria-label={title} className="w-full text-[13px] sm:text-sm">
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
          {permissions.map((permission) => (
            <tr key={permission} className="border-t border-line hover:bg-wash">
              <th scope="row" className="py-2 text-left font-normal">
                {labelOf(permission)}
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
        {notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </div>
    </Card>
  );
}
