// The container of an .xls is a small file system. The spreadsheet library follows its links without
// looking for loops, and runs out of memory on a damaged one, so the workbook is taken out here.

const MINI_SECTOR = 64;
const LARGEST_MINI_STREAM = 4095;
const ENTRY_BYTES = 128;

/** In a table of links, the numbers from this one up end a chain. */
const NO_SECTOR = 0xfffffffa;

function numbersIn(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, at) => bytes.readUInt32LE(at * 4));
}

/** Joins the sectors of a chain. Throws on one that loops or leaves the file. */
function follow(start: number, links: readonly number[], sectors: Buffer, size: number): Buffer {
  const chain: Buffer[] = [];
  for (let at = start; at < NO_SECTOR; at = links[at] ?? NO_SECTOR) {
    if (Math.max(at, chain.length) * size >= sectors.length) throw new RangeError('Broken chain of sectors');
    chain.push(sectors.subarray(at * size, (at + 1) * size));
  }
  return Buffer.concat(chain);
}

function linksOf(file: Buffer, size: number): number[] {
  const sector = (at: number) => file.subarray((at + 1) * size, (at + 2) * size);
  // Each sector of links covers at least 128 sectors.
  const needed = Math.ceil(file.length / size / 128);
  const places = numbersIn(file.subarray(76, 512));
  for (let at = file.readUInt32LE(68); at < NO_SECTOR && places.length < needed;) {
    places.push(...numbersIn(sector(at)));
    at = places.pop() ?? NO_SECTOR;
  }
  return places.slice(0, needed).flatMap((at) => numbersIn(sector(at)));
}

/** The workbook's records. Throws if the container is damaged. */
export function workbookStreamOf(file: Buffer): Buffer {
  const size = file.readUInt16LE(30) === 12 ? 4096 : 512;
  const links = linksOf(file, size);
  const streamAt = (start: number) => follow(start, links, file.subarray(size), size);
  const directory = streamAt(file.readUInt32LE(48));
  const entries = Array.from({ length: Math.floor(directory.length / ENTRY_BYTES) }, (_, at) => {
    const entry = directory.subarray(at * ENTRY_BYTES);
    const name = entry.toString('utf16le', 0, 64).split('\0')[0]!.toLowerCase();
    return { name, start: entry.readUInt32LE(116), length: entry.readUInt32LE(120) };
  });

  // A workbook embedded in this one has the same name, and is as a rule the smaller.
  const named = (name: string) =>
    entries.filter((entry) => entry.name === name).sort((a, b) => b.length - a.length)[0];
  const book = named('workbook') ?? named('book');
  if (!book) throw new RangeError('No workbook');
  const stream =
    book.length > LARGEST_MINI_STREAM
      ? streamAt(book.start)
      : follow(
          book.start,
          numbersIn(streamAt(file.readUInt32LE(60))),
          streamAt(entries[0]!.start),
          MINI_SECTOR,
        );
  if (stream.length < book.length) throw new RangeError('Workbook cut short');
  return stream.subarray(0, book.length);
}
