import type { Catalogue } from '../catalogue';

export const word = {
  page: ['Trang', 'Page'],
  // Word keeps one count for each of these, which must be single words.
  table: ['Bảng', 'Table'],
  chart: ['Hình', 'Figure'],
  continued: ['{title} (tiếp theo)', '{title} (continued)'],
} as const satisfies Catalogue;
