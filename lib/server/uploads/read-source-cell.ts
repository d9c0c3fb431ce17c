import type { DecimalString } from '../../core/decimal';
import type { FiledLine } from '../../core/statements/statement';
import type { Excerpt } from '../../import/excerpt';
import type { CompanyAccess } from '../access/gate';
import { db } from '../db';
import { spendTry } from '../rate-limit';
import type { StoredVersion } from '../versions/read-versions';
import { excerptAway } from './parser-process';
import { READINGS } from './upload-statements';

export interface SourceCell {
  isTyped: boolean;
  /** Null when the reader may not see the file. */
  fileId: string | null;
  /** Dong per unit, as the file was read. */
  unit: DecimalString;
  excerpt: Excerpt | null;
}

/** The cell behind a line of a version that was read for this caller, which leaves a withheld file nameless. */
export async function readSourceCell(
  { company, userId }: CompanyAccess<'company:read'>,
  { uploadId }: StoredVersion,
  { source }: FiledLine,
): Promise<SourceCell> {
  const where = { id: uploadId, companyId: company.id };
  const { isTyped } = await db.upload.findFirstOrThrow({ where, select: { isTyped: true } });
  const file =
    source?.file && !isTyped
      ? await db.uploadFile.findFirst({ where: { uploadId, name: source.file } })
      : null;
  if (!source || !file) return { isTyped, fileId: null, unit: '1', excerpt: null };
  await spendTry(READINGS, userId);
  const excerpt = await excerptAway({ name: file.name, bytes: file.bytes }, source);
  return { isTyped, fileId: file.id, unit: file.unit.toFixed(), excerpt };
}
