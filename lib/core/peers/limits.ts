/** More columns than this cannot be read side by side. */
export const MOST_SIDE_BY_SIDE = 8;

/** Each peer's dossier is read and analysed for every view. */
export const MOST_PEERS = 100;

export const MOST_METRICS = 30;

/** With fewer, a quarter of the peers is less than one company. */
export const FEWEST_FOR_QUARTILES = 4;
