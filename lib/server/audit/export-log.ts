import { stringify } from 'csv-stringify/sync';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import type { Access } from '../access/gate';
import { db } from '../db';
import { describeEvent, type EventInWords } from './describe-event';
import { readFilterChoices, readLog, TIME_ZONE, type LogFilter } from './read-log';
import { record } from './record';

type Reader = Access<'audit:read'>;

const BATCH_SIZE = 1000;
const COLUMNS = [
  'at',
  'who',
  'email',
  'via',
  'address',
  'what',
  'company',
  'subject',
  'before',
  'after',
] as const;
const CSV = { quoted: true, escape_formulas: true, record_delimiter: 'windows' } as const;

/** Swedish writes "2026-01-31 09:05:00", which a spreadsheet of any language reads as a time. */
const clock = new Intl.DateTimeFormat('sv', {
  dateStyle: 'short',
  timeStyle: 'medium',
  timeZone: TIME_ZONE,
});

function rowOf({ at, changes, ...event }: EventInWords): (string | null)[] {
  const side = (name: 'before' | 'after') =>
    changes.flatMap((change) => (change[name] === null ? [] : `${change.field}: ${change[name]}`)).join('\n');
  const cells = { ...event, at: clock.format(at), before: side('before'), after: side('after') };
  return COLUMNS.map((column) => cells[column]);
}

async function recordExport(access: Reader, { person, action, company, from, to }: LogFilter): Promise<void> {
  const { people, companies } = await readFilterChoices(access);
  const after = {
    ...(person && { logPerson: people.find(({ id }) => id === person)?.email ?? person }),
    ...(action && { logAction: action }),
    ...(company && { logCompany: companies.find(({ id }) => id === company)?.name ?? company }),
    ...(from && { logFrom: from }),
    ...(to && { logTo: to }),
  };
  await record(db, access, { action: 'logExported', after });
}

/** The whole filtered log. Each batch is read when the one before has been sent, so its length does not matter. */
export async function exportLog(access: Reader, filter: LogFilter, locale: Locale) {
  await recordExport(access, filter);
  const t = translatorFor(locale);
  let cursor: bigint | undefined;
  const text = new ReadableStream<string>({
    start(file) {
      file.enqueue(stringify([COLUMNS.map((column) => t(`audit.columns.${column}`))], { ...CSV, bom: true }));
    },
    async pull(file) {
      const { events, next } = await readLog(access, filter, cursor, BATCH_SIZE);
      file.enqueue(
        stringify(
          events.map((event) => rowOf(describeEvent(event, locale))),
          CSV,
        ),
      );
      cursor = next;
      if (next === undefined) file.close();
    },
  });
  return {
    name: `${t('audit.fileName')}-${clock.format(new Date()).slice(0, 10)}.csv`,
    stream: text.pipeThrough(new TextEncoderStream()),
  };
}
