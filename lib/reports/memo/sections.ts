/** Between the summary and the sources, which have no number. */
export const NUMBERED_SECTIONS = [
  'borrower',
  'request',
  'statements',
  'analysis',
  'scores',
  'forecast',
  'limit',
  'covenants',
  'risks',
  'recommendation',
  'approval',
] as const;

export type NumberedSection = (typeof NUMBERED_SECTIONS)[number];

export const numberOf = (id: NumberedSection): number => NUMBERED_SECTIONS.indexOf(id) + 1;
