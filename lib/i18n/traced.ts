// A sentence is a plain string, so that it can pass through any template. Private-use characters mark its figures.
const [OPEN, MIDDLE, CLOSE] = ['\uE000', '\uE001', '\uE002'];
const MARKED = new RegExp(`${OPEN}([^${MIDDLE}]*)${MIDDLE}([^${CLOSE}]*)${CLOSE}`);

/** `text`, marked as the figure that `reference` names. */
export const traced = (text: string, reference: string): string => OPEN + reference + MIDDLE + text + CLOSE;

export function piecesOfSentence(sentence: string): { text: string; trace?: string }[] {
  const parts = sentence.split(MARKED);
  return parts.flatMap((text, at) =>
    at % 3 === 1 || !text ? [] : at % 3 === 2 ? { text, trace: parts[at - 1] } : { text },
  );
}

export const withoutTraces = (sentence: string): string =>
  piecesOfSentence(sentence)
    .map(({ text }) => text)
    .join('');
