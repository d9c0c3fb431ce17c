import { renderAsync } from '@resvg/resvg-js';
import { FONT_FILES } from './fonts';

/** On white, with `scale` pixels to each unit of the SVG. It uses no font of the machine, so it is the same everywhere. */
export async function chartPng(svg: string, scale: number): Promise<Uint8Array> {
  const image = await renderAsync(svg, {
    fitTo: { mode: 'zoom', value: scale },
    background: 'white',
    font: { loadSystemFonts: false, fontFiles: Object.values(FONT_FILES), defaultFontFamily: 'Inter' },
    logLevel: 'off',
  });
  return image.asPng();
}
