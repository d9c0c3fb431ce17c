const START = 0xffd8;
const END = Buffer.from('ffd9', 'hex');
const QUANTISATION = 0xffdb;
const SCAN = 0xffda;

/** Baseline, extended and progressive: the only kinds that PDF readers and Word all draw. */
const FRAMES = [0xffc0, 0xffc1, 0xffc2];

/** Grey and RGB. Programs disagree on whether CMYK is stored inverted. */
const CHANNEL_COUNTS = [1, 3];

export const isJpeg = (bytes: Buffer): boolean => bytes.length > 2 && bytes.readUInt16BE(0) === START;

/** Null unless its segments lead to a picture of an ordinary kind, whose data are not cut off. */
export function jpegSize(bytes: Buffer): { width: number; height: number } | null {
  let frame: Buffer | undefined;
  let hasTables = false;
  for (let at = 2; at + 4 <= bytes.length && bytes[at] === 0xff;) {
    const marker = bytes.readUInt16BE(at);
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    if (FRAMES.includes(marker)) frame ??= bytes.subarray(at + 4, end);
    hasTables ||= marker === QUANTISATION;
    if (marker === SCAN) {
      if (!hasTables || bytes.lastIndexOf(END) <= end) return null;
      if (frame?.[0] !== 8 || !CHANNEL_COUNTS.includes(frame[5] ?? 0)) return null;
      return { width: frame.readUInt16BE(3), height: frame.readUInt16BE(1) };
    }
    at = end;
  }
  return null;
}
