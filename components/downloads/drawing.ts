/** Sharp on a slide and in print. */
const PIXELS_PER_POINT = 2;

/** A letter from each of the font's files that Vietnamese needs. */
const SAMPLES = 'aưế';

const PROBE = { height: 20, tries: 80, pauseMs: 50 };

export interface Drawing {
  /** SVG elements. */
  markup: string;
  width: number;
  height: number;
}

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

/** Styles that set all text in the page's font, with its files inside, as an image can load nothing for itself. */
async function embeddedFont(): Promise<string> {
  const faces = pageRules()
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .map(async (rule) => {
      const ranges = rule.style.getPropertyValue('unicode-range');
      if (![...SAMPLES].some((letter) => covers(ranges, letter.codePointAt(0)!))) return '';
      return `@font-face{font-family:Inter;font-weight:100 900;font-display:block;unicode-range:${ranges};src:url(${await sourceOf(rule)})}`;
    });
  return `${(await Promise.all(faces)).join('')}text,section{font-family:Inter,sans-serif}`;
}

export async function svgOf({ markup, width, height }: Drawing): Promise<string> {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}><style>${await embeddedFont()}</style>${markup}</svg>`.toWellFormed();
}

/** An image counts as loaded before its fonts are, and until then has no text. The samples under the drawing tell when. */
async function untilLettered(image: HTMLImageElement): Promise<void> {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  const places = [...SAMPLES].map((_, at) => at * PROBE.height);
  const isPainted = (left: number) =>
    context.getImageData(left, 0, PROBE.height, PROBE.height).data.some(Boolean);
  for (let tries = 0; tries < PROBE.tries; tries++) {
    context.drawImage(image, 0, PROBE.height - image.height);
    if (places.every(isPainted)) return;
    await new Promise((resolve) => setTimeout(resolve, PROBE.pauseMs));
  }
}

export async function canvasOf({ markup, width, height }: Drawing): Promise<HTMLCanvasElement> {
  const samples = [...SAMPLES].map(
    (letter, at) => `<text x="${at * PROBE.height + 5}" y="${height + 15}" font-size="10">${letter}</text>`,
  );
  const svg = await svgOf({ markup: markup + samples.join(''), width, height: height + PROBE.height });
  const image = new Image();
  // The content security policy admits no `blob:` image.
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  await untilLettered(image);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * PIXELS_PER_POINT,
    height: height * PIXELS_PER_POINT,
  });
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, image.height * PIXELS_PER_POINT);
  return canvas;
}

export const pngOf = (canvas: HTMLCanvasElement) =>
  new Promise<Blob>((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The picture is too large.')))),
  );

/** Takes out the characters that XML cannot hold, which a name may have. */
export const asXml = (node: Node): string =>
  new XMLSerializer().serializeToString(node).replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
