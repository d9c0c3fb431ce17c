import type { ContentText } from 'pdfmake/interfaces';
import type { Verdict } from '../../core/analysis/variance';
import { COLOURS } from '../../display/palette';
import { plain } from './page';

/** Colour never stands alone: a verdict also has a mark. */
const VERDICTS = {
  favourable: { mark: '✓', color: COLOURS.good },
  adverse: { mark: '⚠', color: COLOURS.bad },
};

export function judged(text: string, verdict: Verdict | undefined): ContentText & { text: string } {
  if (!verdict || verdict === 'neutral') return { text: plain(text) };
  const { mark, color } = VERDICTS[verdict];
  return { text: `${plain(text)}\u00a0${mark}`, color };
}
