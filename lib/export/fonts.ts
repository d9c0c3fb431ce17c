import { createRequire } from 'node:module';

const fileOf = (style: string) =>
  createRequire(import.meta.url).resolve(`@expo-google-fonts/inter/${style}/Inter_${style}.ttf`);

/** Inter has every Vietnamese letter, and the signs of the formulas. Its semibold serves as bold, as on screen. */
export const FONT_FILES = { regular: fileOf('400Regular'), bold: fileOf('600SemiBold') };
