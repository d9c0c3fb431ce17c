import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { MAX_ARCHIVE_ENTRIES, MAX_UNPACKED_BYTES, toMegabytes } from '../limits';
import { ImportRefusal, refuse } from '../refusal';
import { asBuffer } from './file-type';

const openArchive = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);

function entriesOf(archive: ZipFile): Promise<Entry[]> {
  return new Promise((resolve, reject) => {
    const entries: Entry[] = [];
    archive.on('error', reject).on('end', () => resolve(entries));
    archive.on('entry', (entry: Entry) => {
      entries.push(entry);
      archive.readEntry();
    });
    archive.readEntry();
  });
}

/** yauzl fails the stream as soon as it yields more than the entry declared. */
function verifySize(archive: ZipFile, entry: Entry): Promise<void> {
  return new Promise((resolve, reject) => {
    archive.openReadStream(entry, (error, stream) => {
      if (error) reject(error);
      else stream.on('error', reject).on('end', resolve).resume();
    });
  });
}

/** The names in a zip archive, once it is certain that unpacking it is safe. */
export async function inspectArchive(file: string, bytes: Uint8Array): Promise<string[]> {
  const tooLarge = () =>
    refuse('unpackedTooLarge', { place: { file }, values: { limit: toMegabytes(MAX_UNPACKED_BYTES) } });
  try {
    const archive = await openArchive(asBuffer(bytes), { lazyEntries: true, validateEntrySizes: true });
    if (archive.entryCount > MAX_ARCHIVE_ENTRIES) tooLarge();
    const entries = await entriesOf(archive);
    if (entries.reduce((total, entry) => total + entry.uncompressedSize, 0) > MAX_UNPACKED_BYTES) tooLarge();
    for (const entry of entries) await verifySize(archive, entry);
    return entries.map((entry) => entry.fileName);
  } catch (error) {
    if (error instanceof ImportRefusal) throw error;
    return refuse('damagedFile', { place: { file } });
  }
}
