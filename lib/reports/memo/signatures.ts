import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import type { Row } from '../../display/table-model';
import type { Block, ReportDocument } from '../document';
import { linesOf } from './content';

export interface Signature {
  name: string;
  at: Date;
}

const inVietnam = (at: Date, options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'Asia/Ho_Chi_Minh' }).format(at);

const dayOf = (at: Date, locale: Locale): string =>
  inVietnam(at, { dateStyle: locale === 'vi' ? 'short' : 'long' });

const momentOf = (at: Date, locale: Locale) =>
  `${dayOf(at, locale)} ${inVietnam(at, { timeStyle: 'short' })}`;

function rowOf(role: 'author' | 'submitter' | 'approver', by: Signature | null, locale: Locale): Row {
  const t = translatorFor(locale);
  const texts = by ? [by.name, momentOf(by.at, locale)] : [t(`memo.signatures.no.${role}`), ''];
  return { label: t(`memo.signatures.${role}`), cells: texts.map((text) => ({ text, isText: true })) };
}

export function signatureTable(author: Signature, submitter: Signature | null, locale: Locale): Block {
  const t = translatorFor(locale);
  return {
    kind: 'table',
    unit: null,
    isWords: true,
    table: {
      caption: t('memo.signatures.caption'),
      corner: t('memo.signatures.role'),
      columns: [{ label: t('memo.signatures.name') }, { label: t('memo.signatures.time') }],
      rows: [
        rowOf('author', author, locale),
        rowOf('submitter', submitter, locale),
        rowOf('approver', null, locale),
      ],
    },
  };
}

/** The submitted memo as it is, with the approver in its stamp and in its last signature. */
export function withApproval(
  submitted: ReportDocument,
  approver: Signature,
  comment: string,
): ReportDocument {
  const document = structuredClone(submitted);
  const { locale } = document;
  const t = translatorFor(locale);
  const { blocks } = document.sections.find(({ id }) => id === 'approval')!;
  const { table } = blocks.find((block) => block.kind === 'table')!;
  table.rows.splice(-1, 1, rowOf('approver', approver, locale));
  const remarks = linesOf(comment).map((text): Block => ({ kind: 'paragraph', text }));
  if (remarks.length > 0) blocks.push({ kind: 'heading', text: t('memo.signatures.comment') }, ...remarks);
  const text = t('memo.stamp.approved', { name: approver.name, moment: momentOf(approver.at, locale) });
  return { ...document, stamp: { text, isDraft: false } };
}
