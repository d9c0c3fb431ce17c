import type { Style } from 'pdfmake';
import type { Verdict } from '../../core/analysis/variance';
import { COLOURS } from '../../display/palette';

/** Colour never stands alone: a verdict also has a mark. */
const VERDICTS: Record<Verdict, { mark: string; color?: string }> = {
  favourable: { mark: '\u00a0✓', color: COLOURS.good },
  adverse: { mark: '\u00a0⚠', color: COLOURS.bad },
  neutral: { mark: '' },
};

export const verdictStyle = (verdict: Verdict = 'neutral') => VERDICTS[verdict];

/**
 * Digits of one width. pdfkit does not cache text with features, so those that a figure can do without are
 * switched off, which sets it three times as fast. fontkit takes such an object; the types know only a list.
 */
export const TABULAR = {
  fontFeatures: { tnum: true, calt: false, ccmp: false, kern: false, mark: false, mkmk: false },
} as unknown as Style;
