/** Turns a quiet button or link into a line of a menu. */
export const menuItemClass =
  'w-full justify-start! gap-2.5! px-2.5! text-left text-ink! -outline-offset-2 [&_svg]:text-muted';
