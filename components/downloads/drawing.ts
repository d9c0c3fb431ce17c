/** Sharp on a slide and in print. */
export const PIXELS_PER_POINT = 2;

/** A letter of each part of the font that Vietnamese needs, as code points: a, ư and ế. */
const SAMPLES = [0x61, 0x1b0, 0x1ebf];

export const pageRules = (): CSSRule[] => [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules]);

const covers = (ranges: string, point: number) =>
  [...ranges.matchAll(/U\+(\w+)(?:-(\w+))?/gi)].some(
    ([, from, to = from]) => parseInt(from!, 16) <= point && point <= parseInt(to!, 16),
  );

const dataAddress = (blob: Blob) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

/** The page's font under the name `Inter`, with its files inside: an image can load nothing for itself. */
export async function embeddedFont(): Promise<string> {
  const faces = pageRules()
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .map(async ({ style, parentStyleSheet }) => {
      const ranges = style.getPropertyValue('unicode-range');
      const file = /url\("?([^")]+)/.exec(style.getPropertyValue('src'))?.[1];
      if (!file || !SAMPLES.some((point) => covers(ranges, point))) return '';
      const address = file.startsWith('data:')
        ? file
        : await dataAddress(
            await (await fetch(new URL(file, parentStyleSheet?.href ?? location.href))).blob(),
          );
      return `@font-face{font-family:Inter;font-weight:100 900;src:url(${address});unicode-range:${ranges}}`;
    });
  return (await Promise.all(faces)).join('');
}

/** By a `data:` address, since the content security policy admits no `blob:` image. */
export async function canvasOf(svg: string): Promise<HTMLCanvasElement> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg.toWellFormed())}`;
  await image.decode();
  const [width, height] = [image.width * PIXELS_PER_POINT, image.height * PIXELS_PER_POINT];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height);
  return canvas;
}

export const pngOf = (canvas: HTMLCanvasElement) =>
  new Promise<Blob>((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The picture is too large.')))),
  );

/** Takes out the characters that XML cannot hold, which a name may have. */
export const asXml = (node: Node): string =>
  new XMLSerializer().serializeToString(node).replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
