import { crc32, inflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const PALETTE = 3;
const LAST_FILTER = 4;

/** By colour type. */
const KINDS: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** The first column and row of each pass of an interlaced picture, and its steps across and down. */
const INTERLACED = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;
const PLAIN = [[0, 0, 1, 1]] as const;

export const isPng = (bytes: Buffer): boolean => bytes.subarray(0, SIGNATURE.length).equals(SIGNATURE);

/** Null when one is cut off or fails its checksum. */
function chunksOf(bytes: Buffer): { type: string; data: Buffer }[] | null {
  const chunks = [];
  for (let at = SIGNATURE.length; at + 12 <= bytes.length;) {
    const end = at + 8 + bytes.readUInt32BE(at);
    if (end + 4 > bytes.length || crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)) return null;
    const type = bytes.toString('latin1', at + 4, at + 8);
    if (type === 'IEND') return chunks;
    chunks.push({ type, data: bytes.subarray(at + 8, end) });
    at = end + 4;
  }
  return null;
}

function parse(bytes: Buffer) {
  const [header, ...chunks] = chunksOf(bytes) ?? [];
  if (header?.type !== 'IHDR' || header.data.length !== 13) return null;
  const [depth = 0, colourType = 0, compression, filtering, interlace = 0] = header.data.subarray(8);
  const kind = KINDS[colourType];
  if (!kind?.depths.includes(depth) || compression !== 0 || filtering !== 0 || interlace > 1) return null;
  if (colourType === PALETTE && !chunks.some(({ type }) => type === 'PLTE')) return null;
  return {
    width: header.data.readUInt32BE(0),
    height: header.data.readUInt32BE(4),
    bitsPerPixel: depth * kind.channels,
    passes: interlace ? INTERLACED : PLAIN,
    packed: Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data)),
  };
}

export function pngSize(bytes: Buffer): { width: number; height: number } | null {
  const png = parse(bytes);
  return png && { width: png.width, height: png.height };
}

/** Whether its data unpack to exactly the rows that its header promises. Check its size first. */
export function hasWholePixels(bytes: Buffer): boolean {
  const png = parse(bytes);
  if (!png) return false;
  const rowStarts: number[] = [];
  let length = 0;
  for (const [left, top, across, down] of png.passes) {
    const columns = Math.ceil((png.width - left) / across);
    for (let row = top; columns > 0 && row < png.height; row += down) {
      rowStarts.push(length);
      length += 1 + Math.ceil((columns * png.bitsPerPixel) / 8);
    }
  }
  try {
    const rows = inflateSync(png.packed, { maxOutputLength: length });
    return rows.length === length && rowStarts.every((start) => rows[start]! <= LAST_FILTER);
  } catch {
    return false;
  }
}
