import { asXml, canvasOf, pageRules, pngOf } from './drawing';

/** Wide enough for the desktop layout, which a phone then gets too. */
const WIDTH = 1100;
const SPARE_HEIGHT = 400;

/** The card is opaque and the rest is clear, so its foot is the last row with any paint. */
function cropped(canvas: HTMLCanvasElement): HTMLCanvasElement {
  const { data } = canvas.getContext('2d')!.getImageData(0, 0, 1, canvas.height);
  const height = Math.ceil((data.findLastIndex((channel) => channel > 0) + 1) / 4);
  const smaller = Object.assign(document.createElement('canvas'), { width: canvas.width, height });
  smaller.getContext('2d')!.drawImage(canvas, 0, 0);
  return smaller;
}

/** A card as a PNG, without its controls. It is laid out afresh inside an SVG, by the page's own style sheet. */
export async function cardPicture(card: HTMLElement, source: string): Promise<Blob> {
  const copy = card.cloneNode(true) as HTMLElement;
  for (const control of copy.querySelectorAll('.print\\:hidden, header > :not(:first-child)'))
    control.remove();
  for (const scroller of copy.querySelectorAll<HTMLElement>('.overflow-auto'))
    scroller.style.maxHeight = 'none';
  for (const link of copy.querySelectorAll('.traced')) link.classList.remove('traced');
  copy.className = 'bg-white p-6 text-ink';
  copy.style.lineHeight = '1.5';
  copy.append(
    Object.assign(document.createElement('p'), { className: 'mt-4 text-xs text-muted', textContent: source }),
  );

  const rules = pageRules().filter((rule) => !(rule instanceof CSSFontFaceRule));
  const css = document.createTextNode(rules.map(({ cssText }) => cssText).join(''));
  const height = card.scrollHeight + SPARE_HEIGHT;
  const markup = `<style>${asXml(css)}</style><foreignObject width="${WIDTH}" height="${height}">${asXml(copy)}</foreignObject>`;
  return pngOf(cropped(await canvasOf({ markup, width: WIDTH, height })));
}
