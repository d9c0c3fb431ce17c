/** More columns than this cannot be read side by side. */
export const MOST_SIDE_BY_SIDE = 8;

/** In a named group, whose members are picked and listed one by one. A sector has no limit. */
export const MOST_PEERS = 100;

/** More peers than this are drawn as every twentieth part of the way through them. */
export const MOST_DRAWN = 100;
export const DRAWN_PARTS = 20;

export const MOST_METRICS = 30;

/** With fewer, a quarter of the peers is less than one company. */
export const FEWEST_FOR_QUARTILES = 4;
