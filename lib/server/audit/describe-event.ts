import { z } from 'zod';
import { isFact, isRate } from '../../core/analysis/settings';
import { Decimal } from '../../core/decimal';
import { parsePeriod } from '../../core/statements/periods';
import { createFormat, DASH } from '../../i18n/format';
import type { Locale } from '../../i18n/locales';
import { formatNumber } from '../../i18n/numbers';
import { messagesFor, translatorFor } from '../../i18n/translator';
import type { AuditEvent } from '../generated/client';
import { TIME_ZONE } from './read-log';
import type { AuditAction } from './record';

export interface EventInWords {
  id: string;
  at: Date;
  what: string;
  isRefusal: boolean;
  who: string;
  email: string | null;
  via: string;
  address: string | null;
  company: string | null;
  subject: string | null;
  /** A side is null where the event does not have the field. */
  changes: { field: string; before: string | null; after: string | null }[];
}

/** Where the texts of a field's values are. */
const VALUE_TEXTS = new Map([
  ['role', 'team.roles'],
  ['logAction', 'events'],
  ['logPerson', 'audit.withoutAccount'],
  ['permission', 'team.permissions.names'],
  ['sector', 'sectors'],
  ['companySize', 'sizes'],
  ['balanceBasis', 'choices.balanceBasis'],
  ['compareWith', 'choices.compareWith'],
  ['waccWeights', 'choices.waccWeights'],
  ['statementKind', 'kinds'],
  ['statementScope', 'scopes'],
  ['statementOrigin', 'origins'],
]);

const OF_A_PERIOD: readonly string[] = [
  'periodApproved',
  'periodUnlocked',
  'factsChanged',
  'versionChosen',
  'planVersionChosen',
] satisfies AuditAction[];

/** Postgres does not keep the order of an object's keys, so fields are shown in the order of their texts. */
const FIELD_ORDER = Object.keys(messagesFor('en').eventFields);

const INSTANT = z.iso.datetime();
const NUMBER = /^-?\d+(\.\d+)?$/;
const MOST_DIGITS = 20;

/** The log is older than any one release, so a key may have no text any more. It then stands for itself. */
function textOf(group: string, key: string, locale: Locale): string {
  const text = [...group.split('.'), key].reduce<unknown>(
    (part, name) => (part instanceof Object ? Reflect.get(part, name) : undefined),
    messagesFor(locale),
  );
  return typeof text === 'string' ? text : key;
}

export const actionInWords = (action: string, locale: Locale): string => textOf('events', action, locale);

const periodInWords = (text: string, locale: Locale) =>
  parsePeriod(text) ? createFormat(locale).period(text) : text;

function momentInWords(instant: string, locale: Locale): string {
  const part = (options: Intl.DateTimeFormatOptions) =>
    new Date(instant).toLocaleString(locale, { ...options, timeZone: TIME_ZONE });
  return `${part({ dateStyle: 'long' })}, ${part({ timeStyle: 'short' })}`;
}

function valueInWords(field: string, value: unknown, locale: Locale): string {
  const t = translatorFor(locale);
  if (value === null) return DASH;
  if (typeof value === 'boolean') return t(value ? 'audit.yes' : 'audit.no');
  if (Array.isArray(value)) return value.map((each) => valueInWords(field, each, locale)).join(', ') || DASH;
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  const group = VALUE_TEXTS.get(field);
  if (group) return textOf(group, text, locale);
  if (field === 'fiscalYearStart') return t('company.month', { month: text });
  if (/periods?$/i.test(field)) return periodInWords(text, locale);
  if (INSTANT.safeParse(text).success) return momentInWords(text, locale);
  if (!NUMBER.test(text)) return text;
  if (isRate(field) || field === 'riskFreeRate' || field === 'marketPremium')
    return `${formatNumber(new Decimal(text).times(100).toFixed(), locale, 0, MOST_DIGITS)}%`;
  return isFact(field) || field === 'beta' ? formatNumber(text, locale, 0, MOST_DIGITS) : text;
}

export function describeEvent(event: AuditEvent, locale: Locale): EventInWords {
  const { action, subject } = event;
  const before = new Map(Object.entries(event.before ?? {}));
  const after = new Map(Object.entries(event.after ?? {}));
  const fields = [...new Set([...before.keys(), ...after.keys()])].sort(
    (a, b) => FIELD_ORDER.indexOf(a) - FIELD_ORDER.indexOf(b),
  );
  const side = (values: Map<string, unknown>, field: string) =>
    values.has(field) ? valueInWords(field, values.get(field), locale) : null;
  return {
    id: String(event.id),
    at: event.at,
    what: actionInWords(action, locale),
    isRefusal: /refused|failed/i.test(action),
    who: event.userName ?? textOf('audit.withoutAccount', event.via, locale),
    email: event.userEmail,
    via: textOf('audit.via', event.via, locale),
    address: event.address,
    company: event.companyName,
    subject: subject && OF_A_PERIOD.includes(action) ? periodInWords(subject, locale) : subject,
    changes: fields.map((field) => ({
      field: textOf('eventFields', field, locale),
      before: side(before, field),
      after: side(after, field),
    })),
  };
}
