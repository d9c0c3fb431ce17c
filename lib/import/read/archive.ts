import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { MAX_ARCHIVE_ENTRIES, MAX_UNPACKED_BYTES, toMegabytes } from '../limits';
import { ImportRefusal, refuse } from '../refusal';
import { asBuffer } from './file-type';

export const openArchive = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);

export function entriesOf(archive: ZipFile): Promise<Entry[]> {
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
export function unpack(archive: ZipFile, entry: Entry, take: (chunk: Buffer) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    archive.openReadStream(entry, (error, stream) => {
      if (error) reject(error);
      else stream.on('error', reject).on('end', resolve).on('data', take);
    });
  });
}

/**
 * Unpacks a zip archive within the limits, whatever sizes it declares. Every entry is checked and listed,
 * but only those that are `wanted` are kept.
 */
export async function readArchive(
  file: string,
  bytes: Uint8Array,
  wanted: RegExp,
): Promise<Map<string, Buffer>> {
  const tooLarge = () =>
    refuse('unpackedTooLarge', { place: { file }, values: { limit: toMegabytes(MAX_UNPACKED_BYTES) } });
  try {
    const archive = await openArchive(asBuffer(bytes), { lazyEntries: true, validateEntrySizes: true });
    if (archive.entryCount > MAX_ARCHIVE_ENTRIES) tooLarge();
    const entries = await entriesOf(archive);
    if (entries.reduce((total, entry) => total + entry.uncompressedSize, 0) > MAX_UNPACKED_BYTES) tooLarge();
    if (entries.some((entry) => entry.isEncrypted())) refuse('passwordProtected', { place: { file } });
    const contents = new Map<string, Buffer>();
    for (const entry of entries) {
      const chunks: Buffer[] = [];
      const isWanted = wanted.test(entry.fileName);
      await unpack(archive, entry, (chunk) => isWanted && chunks.push(chunk));
      contents.set(entry.fileName, Buffer.concat(chunks));
    }
    return contents;
  } catch (error) {
    if (error instanceof ImportRefusal) throw error;
    return refuse('damagedFile', { place: { file } });
  }
}
