import { deflateSync, inflateSync } from 'node:zlib';
import type { RowDraft } from '../company-tables';

/** A thousand drafts as objects would stall the server as they arrive, and as plain JSON are ten times the size. */
export const packDraft = (draft: RowDraft): string =>
  deflateSync(JSON.stringify(draft), { level: 1 }).toString('base64');

export const unpackDraft = (packed: string): RowDraft =>
  JSON.parse(inflateSync(Buffer.from(packed, 'base64')).toString()) as RowDraft;
