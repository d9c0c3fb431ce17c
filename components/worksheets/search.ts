import { foldToWords } from '@/lib/core/text';
import type { IndexModel } from './index-model';

/** Accents and case count for nothing. */
export function searchIndex({ topics, saved }: IndexModel, query: string): IndexModel {
  const phrase = foldToWords(query);
  const keeping = (starts: string[]): IndexModel => {
    const matches = ({ keywords }: { keywords: string }) =>
      starts.every((start) => ` ${keywords}`.includes(` ${start}`));
    return {
      topics: topics
        .map((topic) => (matches(topic) ? topic : { ...topic, methods: topic.methods.filter(matches) }))
        .filter(({ methods }) => methods.length > 0),
      saved: saved.filter(matches),
    };
  };
  // Without accents a Vietnamese syllable is in nearly every sentence, so loose words are the last resort.
  const found = keeping([phrase]);
  return found.topics.length + found.saved.length > 0 ? found : keeping(phrase.split(' '));
}
