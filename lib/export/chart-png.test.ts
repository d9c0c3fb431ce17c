import { expect, it } from 'vitest';
import { chartPng } from './chart-png';

const png = async (text) =>
  Buffer.from(
    await chartPng(
      `<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20"><text y="15" font-family="Inter">${text}</text></svg>`,
      3,
    ),
  );

it('has the size of the SVG times the scale', async () => {
  const image = await png('');
  expect([image.readUInt32BE(16), image.readUInt32BE(20)]).toEqual([180, 60]);
});

it('draws Vietnamese letters, each as itself', async () => {
  const images = await Promise.all(['', 'ệ', 'ữ', 'đ'].map(png));
  expect(new Set(images.map((image) => image.toString('hex'))).size).toBe(4);
});
