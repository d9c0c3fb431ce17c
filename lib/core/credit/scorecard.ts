import { SECTORS, SIZES, type Sector, type Size } from '../company';
import type { DecimalString } from '../decimal';
import { CARD_SECTORS, CARD_SIZES, TRADE_SERVICES, type Ratio } from '../methods/credit/credit-scorecard';
import type { AssessmentInputs } from './assessment';

/** `any` serves where there is no closer card. */
export const SLOT_SECTORS = ['any', ...CARD_SECTORS] as const;
export const SLOT_SIZES = ['any', ...CARD_SIZES] as const;

/** The companies that a card is for. */
export interface Slot {
  sector: (typeof SLOT_SECTORS)[number];
  size: (typeof SLOT_SIZES)[number];
}

export interface Card {
  criteria: { ratio: Ratio; weight: DecimalString; thresholds: DecimalString[] }[];
  /** Best first. The last starts at 0, so that every score has a grade. */
  grades: { name: string; minScore: DecimalString }[];
}

/** One version of a workspace's card. */
export interface Scorecard extends Slot, Card {
  version: number;
  authorName: string;
  /** In ISO 8601. */
  savedAt: string;
}

/** As a company's row has them. */
export interface Classified {
  sector: string | null;
  size: string | null;
}

const SLOT_OF_SECTOR: Record<Sector, Slot['sector']> = {
  manufacturing: 'industry',
  energy: 'industry',
  trade: 'trade-services',
  services: 'trade-services',
  transport: 'trade-services',
  technology: 'trade-services',
  construction: 'construction',
  realEstate: 'construction',
  agriculture: 'agriculture',
  other: 'any',
};

/** The assessment's choice comes before the dossier's. */
export const classOf = (company: Classified, inputs: AssessmentInputs) => ({
  sector: inputs.sector ?? SECTORS.find((each) => each === company.sector) ?? null,
  size: inputs.size ?? SIZES.find((each) => each === company.size) ?? null,
});

export const slotOf = ({ sector, size }: { sector: Sector | null; size: Size | null }): Slot => ({
  sector: sector ? SLOT_OF_SECTOR[sector] : 'any',
  size: size === 'micro' ? 'small' : (size ?? 'any'),
});

/** The closest card. A sector tells more about a ratio's norm than a size does. */
export function cardFor(slot: Slot, cards: readonly Scorecard[]): Scorecard | null {
  for (const sector of [slot.sector, 'any'])
    for (const size of [slot.size, 'any']) {
      const card = cards.find((each) => each.sector === sector && each.size === size);
      if (card) return card;
    }
  return null;
}

/** The part of the State Bank's pilot of 2002 that is known: seven ratios for trade and services, and no grades. */
export const presetCard = (size: (typeof CARD_SIZES)[number]): Card => ({
  criteria: Object.entries(TRADE_SERVICES).map(([ratio, bands]) => ({
    ratio: ratio as Ratio,
    weight: '1',
    thresholds: bands[size].split(' '),
  })),
  grades: [],
});
