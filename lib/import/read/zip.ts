import { refuse } from '../refusal';
import { readArchive } from './archive';
import { refuseType } from './file-type';
import { readOds } from './markup/ods';
import type { Sheets } from './sheets';
import { readXlsx } from './xlsx';

/** Not pictures, macros, or the copies of other workbooks that links keep. */
const WANTED =
  /^xl\/(?!externalLinks|pivotCache|drawings|charts).*\.(xml|rels)$|^(mimetype|content\.xml|META-INF\/manifest\.xml)$/i;

export async function readZip(bytes: Uint8Array, sheets: Sheets): Promise<void> {
  const { file } = sheets;
  const entries = await readArchive(file, bytes, WANTED);
  const find = (pattern: RegExp) => [...entries.keys()].find((name) => pattern.test(name));

  const workbook = find(/^xl\/workbook\d*\.xml$/i);
  if (workbook) return readXlsx(workbook, entries, sheets);
  if (find(/^xl\/workbook\.bin$/i)) return (await import('./binary-excel')).readXlsb(bytes, sheets);
  if (entries.get('META-INF/manifest.xml')?.includes('encryption-data'))
    refuse('passwordProtected', { place: { file } });
  if (find(/^word\//) || entries.get('mimetype')?.includes('opendocument.text')) refuseType(file, 'docx');
  const content = entries.get('content.xml') ?? refuseType(file, 'zip');
  readOds(content.toString(), sheets);
}
