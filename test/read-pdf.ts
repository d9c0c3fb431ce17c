import { getDocumentProxy } from 'unpdf';

/** Each page's size, links and text. A line is the words on one baseline; `top` is measured down the page. */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(bytes.slice());
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view;
    const words = (await page.getTextContent()).items
      .filter(({ str }) => str.trim())
      .map(({ str, width: length, transform: [, , , , left, base] }) => ({
        text: str,
        left,
        right: left + length,
        top: height - base,
      }));
    const lines = [];
    for (const word of words.toSorted((a, b) => a.top - b.top)) {
      if (word.top - lines.at(-1)?.top < 1) lines.at(-1).words.push(word);
      else lines.push({ top: word.top, words: [word] });
    }
    for (const line of lines)
      line.text = line.words
        .sort((a, b) => a.left - b.left)
        .map(({ text }) => text)
        .join(' ')
        .replace(/\s+/g, ' ')
        .trim();
    pages.push({ width, height, words, lines, links: await page.getAnnotations() });
  }
  return { pdf, pages };
}
