import { COLOURS, shadeColour } from '../../display/palette';
import type { GridCell, GridRow } from './grid';

const VERDICTS = { favourable: COLOURS.good, adverse: COLOURS.bad, neutral: undefined };

interface Style {
  size: number;
  isBold?: boolean;
  colour?: string;
  fill?: string;
}

const KINDS: Record<GridRow['kind'], Style> = {
  title: { size: 14, isBold: true, colour: COLOURS.accent },
  detail: { size: 11 },
  caption: { size: 12, isBold: true, colour: COLOURS.accent },
  note: { size: 9, colour: COLOURS.muted },
  header: { size: 11, isBold: true, colour: '#ffffff', fill: COLOURS.accent },
  heading: { size: 11, isBold: true, fill: COLOURS.accentSoft },
  total: { size: 11, isBold: true },
  body: { size: 11 },
};

export const styleOf = ({ kind }: GridRow, { verdict = 'neutral', shade }: GridCell): Style => ({
  ...KINDS[kind],
  colour: VERDICTS[verdict] ?? KINDS[kind].colour,
  fill: shade === undefined ? KINDS[kind].fill : shadeColour(shade),
});
