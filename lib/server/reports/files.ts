import { MEDIA_TYPES } from '../../export/media-types';
import type { ComposedReport } from '../../reports/compose';
import type { DocumentFormat } from '../../reports/options';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import { AppError } from '../errors';
import { cleanText } from '../fields';
import type { Document, DocumentState, Prisma } from '../generated/client';
import { noteDownload } from '../sharing/lender-reads';

/** Each is the key of a text among the `errors`. */
export type DocumentFailure = 'documentFailed' | 'documentTooSlow';

export interface DocumentStatus {
  id: string;
  format: DocumentFormat;
  /** Of the file. */
  name: string;
  state: DocumentState;
  /** In percent. It rises as the job passes from one stage to the next. */
  progress: number;
  failure: DocumentFailure | null;
  /** In bytes, once it is done. */
  size: number | null;
  createdAt: Date;
  /** Null for a published report's. */
  expiresAt: Date | null;
}

export interface DocumentFile {
  name: string;
  bytes: Uint8Array;
  mediaType: string;
}

export const STATUS = {
  id: true,
  format: true,
  name: true,
  state: true,
  progress: true,
  failure: true,
  size: true,
  createdAt: true,
  expiresAt: true,
} as const satisfies Prisma.DocumentSelect;

export const statusOf = (row: Pick<Document, keyof typeof STATUS>): DocumentStatus => ({
  ...row,
  failure: row.failure as DocumentFailure | null,
});

/** Each part is cut short, so that the period is never what a long name loses. */
const LONGEST_NAME_PART = 55;

export function fileNameOf({ document }: Pick<ComposedReport, 'document'>, format: DocumentFormat): string {
  const parts = [document.company, document.title, document.period.replaceAll('/', '-')].map((part) =>
    [...cleanText(part.replace(/["/\\:*?<>|]/g, ' '))].slice(0, LONGEST_NAME_PART).join('').trim(),
  );
  return `${parts.filter(Boolean).join(' - ')}.${format}`;
}

/** The caller has checked who may read it. */
export async function fileOf({ id, name, format, state, failure }: DocumentStatus): Promise<DocumentFile> {
  if (state !== 'done') throw new AppError(failure ?? 'documentNotReady');
  const file = await db.document.findUnique({ where: { id }, select: { bytes: true } });
  if (!file?.bytes) throw new AppError('notFound');
  return { name, bytes: file.bytes, mediaType: MEDIA_TYPES[format] };
}

/** The same for a report, of which the company hears when a lender takes it. */
export async function download(access: CompanyAccess, status: DocumentStatus): Promise<DocumentFile> {
  const file = await fileOf(status);
  await noteDownload(
    access,
    { action: 'documentDownloaded', subjectId: status.id, subject: status.name },
    status.expiresAt !== null,
  );
  return file;
}

/** Prisma refuses an `undefined`, which JSON simply leaves out. */
export const asJson = (value: object): Prisma.InputJsonObject => JSON.parse(JSON.stringify(value));
