import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { acceptLogo } from './accept-logo';

/** Each is 13 by 5 pixels, written by ImageMagick. */
const fixture = (name) => readFileSync(`test/fixtures/logos/${name}`);

function chunk(type, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Grey, of eight bits, so a row is its filter's byte and one for each pixel. */
function png(width, height, rows) {
  const header = Buffer.from([0, 0, width >> 8, width, 0, 0, height >> 8, height, 8, 0, 0, 0, 0]);
  const chunks = [
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(Buffer.from(rows))),
    chunk('IEND', Buffer.alloc(0)),
  ];
  return Buffer.concat([fixture('plain.png').subarray(0, 8), ...chunks]);
}

it.each([
  ['plain.png', 'png'],
  ['interlaced.png', 'png'],
  ['plain.jpg', 'jpeg'],
  ['progressive.jpg', 'jpeg'],
])('takes %s, and refuses it when cut off anywhere', (name, type) => {
  const bytes = fixture(name);
  expect(acceptLogo(bytes)).toEqual({
    dataUrl: `data:image/${type};base64,${bytes.toString('base64')}`,
    width: 13,
    height: 5,
  });
  for (let length = 0; length < bytes.length; length++)
    expect(() => acceptLogo(bytes.subarray(0, length))).toThrow(/^logo(Unreadable|NotPicture)$/);
});

it('takes a picture of the largest width', () => {
  expect(acceptLogo(png(2000, 1, Buffer.alloc(2001)))).toMatchObject({ width: 2000, height: 1 });
});

it.each([
  ['an SVG', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'logoNotPicture'],
  ['a CMYK JPEG', fixture('cmyk.jpg'), 'logoUnreadable'],
  ['a wrong checksum', png(1, 1, [0, 0]).fill(2, 19, 20), 'logoUnreadable'],
  ['no pixels', png(0, 0, []), 'logoUnreadable'],
  ['too few rows', png(2, 2, [0, 1, 1]), 'logoUnreadable'],
  ['more data than pixels', png(1, 1, Buffer.alloc(10_000_000)), 'logoUnreadable'],
  ['an unknown filter', png(1, 1, [5, 0]), 'logoUnreadable'],
  ['too many pixels', png(2001, 1, Buffer.alloc(2002)), 'logoTooLarge'],
  ['too many bytes', Buffer.concat([fixture('plain.png'), Buffer.alloc(512_000)]), 'logoTooLarge'],
])('refuses %s', (_, bytes, code) => {
  expect(() => acceptLogo(bytes)).toThrow(code);
});
