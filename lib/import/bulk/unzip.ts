import { crc32 } from 'node:zlib';
import yauzl, { type Entry } from 'yauzl';
import type { InputFile, Problem } from '../draft';
import { MAX_ARCHIVE_ENTRIES, MAX_FILE_BYTES, MAX_UNPACKED_BYTES, toMegabytes } from '../limits';
import { entriesOf, openArchive, unpack } from '../read/archive';
import { asBuffer, fileTypeOf } from '../read/file-type';
import { decodeText } from '../read/text/decode';
import { refuse } from '../refusal';
import { MAX_IMPORT_BYTES, MAX_IMPORT_FILES, MAX_ZIP_DEPTH } from './limits';
import { cleanPath, fileNameOf, isLitter } from './paths';

export type Unzipped = { path: string } & ({ bytes: Uint8Array } | { problem: Problem });

/** What the import may still take in, and how many zips lie around this file. */
export interface Room {
  files: number;
  bytes: number;
  depth: number;
}

const UNICODE_NAME_FIELD = 0x7075;

/** Workbooks and documents are zips too. */
const PART_OF_A_DOCUMENT = /^(\[Content_Types\]\.xml|mimetype|content\.xml|xl\/workbook\d*\.(xml|bin))$/i;

/** Few programs flag their UTF-8, and Windows writes its own code page. */
function nameOf({ fileNameRaw, extraFields, generalPurposeBitFlag }: Entry): string {
  return extraFields.some(({ id }) => id === UNICODE_NAME_FIELD)
    ? yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false)
    : decodeText(fileNameRaw);
}

/** The files of a zip, of which one that is bad stops no other. Null for a file that is no zip of files. */
export async function unzip({ name, bytes }: InputFile, room: Room): Promise<Unzipped[] | null> {
  if (fileTypeOf(bytes) !== 'zip') return null;
  const place = { file: name };
  const options = { lazyEntries: true, validateEntrySizes: true, decodeStrings: false };
  const damaged = () => refuse('damagedFile', { place });
  const archive = await openArchive(asBuffer(bytes), options).catch(damaged);
  const tooMuch = () =>
    refuse('importTooLarge', {
      place,
      values: { files: MAX_IMPORT_FILES, megabytes: toMegabytes(MAX_IMPORT_BYTES) },
    });
  // Folders and litter are entries too.
  if (archive.entryCount > 3 * MAX_ARCHIVE_ENTRIES) tooMuch();
  const all = (await entriesOf(archive).catch(damaged)).map((entry) => ({ entry, name: nameOf(entry) }));
  if (all.some((each) => PART_OF_A_DOCUMENT.test(each.name))) return null;
  if (room.depth >= MAX_ZIP_DEPTH) refuse('zipTooDeep', { place, values: { limit: MAX_ZIP_DEPTH } });

  const files = all
    .filter((each) => !/[\\/]$/.test(each.name))
    .map(({ entry, name }) => ({ entry, path: cleanPath(name) }))
    .filter(({ path }) => !isLitter(path));
  const isOversize = (entry: Entry) => entry.uncompressedSize > MAX_FILE_BYTES;
  const size = files.reduce(
    (total, { entry }) => total + (isOversize(entry) ? 0 : entry.uncompressedSize),
    0,
  );
  if (files.length === 0) refuse('emptyZip', { place });
  if (size > MAX_UNPACKED_BYTES)
    refuse('unpackedTooLarge', { place, values: { limit: toMegabytes(MAX_UNPACKED_BYTES) } });
  if (files.length > room.files || size > room.bytes) tooMuch();

  const unzipped: Unzipped[] = [];
  for (const { entry, path } of files) {
    const refused = (code: string, values?: Problem['values']) => ({
      path,
      problem: { code, place: { file: fileNameOf(path) }, ...(values && { values }) },
    });
    const chunks: Buffer[] = [];
    if (entry.isEncrypted()) unzipped.push(refused('passwordProtected'));
    else if (isOversize(entry))
      unzipped.push(refused('fileTooLarge', { limit: toMegabytes(MAX_FILE_BYTES) }));
    else {
      const isWhole = (contents: Buffer) => crc32(contents) === entry.crc32;
      const contents = await unpack(archive, entry, (chunk) => chunks.push(chunk)).then(
        () => Buffer.concat(chunks),
        () => null,
      );
      unzipped.push(contents && isWhole(contents) ? { path, bytes: contents } : refused('damagedFile'));
    }
  }
  return unzipped;
}
