import { crc32, deflateRawSync } from 'node:zlib';

export interface TestEntry {
  /** Bytes for a name in another encoding than UTF-8. */
  name: string | Buffer;
  contents: string | Uint8Array;
  isEncrypted?: boolean;
  /** What the zip claims, where that is a lie. */
  size?: number;
}

/** A zip that flags no name as UTF-8, like those of most programs. */
export function zipOf(files: Record<string, TestEntry['contents']> | TestEntry[]): Buffer {
  const entries: TestEntry[] = Array.isArray(files)
    ? files
    : Object.entries(files).map(([name, contents]) => ({ name, contents }));
  const numbers = (width: number, ...values: number[]) =>
    Buffer.concat(values.map((value) => Buffer.from(Uint32Array.of(value).buffer, 0, width)));
  const [locals, directory]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const entry of entries) {
    const [name, plain] = [Buffer.from(entry.name), Buffer.from(entry.contents)];
    const packed = deflateRawSync(plain);
    const common = [
      numbers(2, 20, Number(entry.isEncrypted ?? 0), 8, 0, 33),
      numbers(4, crc32(plain), packed.length, entry.size ?? plain.length),
      numbers(2, name.length, 0),
    ];
    directory.push(
      Buffer.concat([
        numbers(4, 0x02014b50),
        numbers(2, 20),
        ...common,
        numbers(2, 0, 0, 0),
        numbers(4, 0, offset),
        name,
      ]),
    );
    locals.push(Buffer.concat([numbers(4, 0x04034b50), ...common, name, packed]));
    offset += locals.at(-1)!.length;
  }
  const listed = Buffer.concat(directory);
  const end = [
    numbers(4, 0x06054b50),
    numbers(2, 0, 0, entries.length, entries.length),
    numbers(4, listed.length, offset),
    numbers(2, 0),
  ];
  return Buffer.concat([...locals, listed, ...end]);
}
