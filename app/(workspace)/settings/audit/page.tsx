import { getLocale } from 'next-intl/server';
import { AuditLog } from '@/components/audit/audit-log';
import { titled } from '@/lib/i18n/page-title';
import { actionInWords, describeEvent } from '@/lib/server/audit/describe-event';
import {
  cursorSchema,
  logFilterSchema,
  readFilterChoices,
  readLog,
  WITHOUT_ACCOUNT,
} from '@/lib/server/audit/read-log';
import { enterWorkspace } from '@/lib/server/doors/page';

export const generateMetadata = titled((t) => t('audit.title'));

export default async function AuditPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}) {
  const access = await enterWorkspace('audit:read');
  const [query, locale] = await Promise.all([searchParams, getLocale()]);
  const filter = logFilterSchema.parse(query);
  const cursor = cursorSchema.parse(query.before);
  const [{ events, next }, { people, companies, actions }] = await Promise.all([
    readLog(access, filter, cursor),
    readFilterChoices(access),
  ]);
  return (
    <AuditLog
      events={events.map((event) => describeEvent(event, locale))}
      filter={filter}
      choices={{
        people: people.map(({ id, name, email }) => ({
          value: id,
          label: [name, email].filter(Boolean).join(' · '),
        })),
        withoutAccount: WITHOUT_ACCOUNT,
        companies: companies.map(({ id, name }) => ({ value: id, label: name ?? id })),
        actions: actions.map((action) => ({ value: action, label: actionInWords(action, locale) })),
      }}
      isFirstPage={cursor === undefined}
      next={next?.toString()}
    />
  );
}
