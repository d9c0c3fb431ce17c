import { foldToWords } from '../../core/text';

const LONGEST_PART = 50;

/** Without accents or signs, so that every system and mail program keeps it. */
export function fileName(parts: string[], extension: string): string {
  const words = parts.map((part) => foldToWords(part.replaceAll('%', ' ')).slice(0, LONGEST_PART).trim());
  return `${words.filter(Boolean).join('_').replaceAll(' ', '-') || 'candoi'}.${extension}`;
}
