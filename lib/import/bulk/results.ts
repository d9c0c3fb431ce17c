/** How an item can end, in the order of the page. */
export const ENDINGS = ['question', 'refused', 'stored', 'unchanged', 'leftOut'] as const;
export type Ending = (typeof ENDINGS)[number];

export const KEPT_DAYS = 90;
export const PAGE_SIZE = 25;
