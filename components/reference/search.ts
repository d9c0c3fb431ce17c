import { foldToWords } from '@/lib/core/text';
import type { ReferenceEntry, ReferenceSection } from '@/lib/i18n/reference';

/** The sections, with only the entries that match. Accents and case count for nothing. */
export function searchReference(sections: ReferenceSection[], query: string): ReferenceSection[] {
  const phrase = foldToWords(query);
  const startsAWord = (text: string, start: string) => ` ${foldToWords(text)}`.includes(` ${start}`);
  const namesOf = ({ id, name, otherLanguageName }: ReferenceEntry) => `${id} ${name} ${otherLanguageName}`;
  const keeping = (matches: (entry: ReferenceEntry) => boolean) =>
    sections
      .map((section) => ({ ...section, entries: section.entries.filter(matches) }))
      .filter(({ entries }) => entries.length > 0);

  // Without accents a Vietnamese syllable is in nearly every sentence, so loose words are the last resort.
  const found = keeping((entry) => startsAWord(namesOf(entry), phrase) || startsAWord(entry.meaning, phrase));
  return found.length > 0
    ? found
    : keeping((entry) => phrase.split(' ').every((word) => startsAWord(namesOf(entry), word)));
}
