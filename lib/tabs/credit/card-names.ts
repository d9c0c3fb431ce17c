import type { Slot } from '../../core/credit/scorecard';
import type { Translator } from '../../i18n/translator';

export const slotName = ({ sector, size }: Slot, t: Translator): string =>
  `${t(`credit.cards.sectors.${sector}`)} · ${t(`credit.cards.sizes.${size}`)}`;

export const cardPath = ({ sector, size }: Slot): string => `/scorecards/edit?sector=${sector}&size=${size}`;
