/** Sharp on a slide and in print. */
const PIXELS_PER_POINT = 2;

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

async function sourceOf({ style, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const file = /url\("?([^")]+)/.exec(style.getPropertyValue('src'))![1]!;
  if (file.startsWith('data:')) return file;
  return dataAddress(await (await fetch(new URL(file, parentStyleSheet?.href ?? location.href))).blob());
}

/**
 * Styles that set all text in the page's font, with its files inside, as an image can load nothing for itself.
 * Each file is a family of its own: a face with a `unicode-range` loads late, and the picture would have no text.
 */
export async function embeddedFont(): Promise<string> {
  const sources = await Promise.all(
    pageRules()
      .filter((rule) => rule instanceof CSSFontFaceRule)
      .filter(({ style }) => SAMPLES.some((point) => covers(style.getPropertyValue('unicode-range'), point)))
      .map(sourceOf),
  );
  const faces = sources.map(
    (source, at) =>
      `@font-face{font-family:Part${at};font-weight:100 900;font-display:swap;src:url(${source})}`,
  );
  const families = [...sources.map((_, at) => `Part${at}`), 'Inter', 'sans-serif'];
  return `${faces.join('')}text,section{font-family:${families.join()}}`;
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
