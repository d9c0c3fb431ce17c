export const segmentsClass = 'inline-flex max-w-full rounded-lg bg-slate-200/70 p-0.5 print:hidden';

export const segmentClass =
  'flex min-h-8 items-center rounded-md px-3 py-1 text-center text-sm leading-tight font-medium text-slate-600 hover:text-ink aria-[current]:bg-white aria-[current]:text-ink aria-[current]:shadow-sm';
