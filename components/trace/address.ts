/** What the panel shows. It lives after the `#` of the address, so that opening it leaves the page as it is. */
export interface TraceAddress {
  /** The figures opened one from another; the last is shown. */
  trail: string[];
  against?: string;
  method?: string;
}

/** Older steps drop out of the trail; the browser's Back still reaches them. */
export const LONGEST_TRAIL = 8;

export function readAddress(hash: string): TraceAddress {
  const values = new URLSearchParams(hash.replace(/^#/, ''));
  return {
    trail: values.getAll('trace').slice(-LONGEST_TRAIL),
    against: values.get('against') ?? undefined,
    method: values.get('method') ?? undefined,
  };
}

export function hashOf({ trail, ...choices }: TraceAddress): string {
  const pairs = [...trail.map((reference) => ['trace', reference]), ...Object.entries(choices)];
  const text = pairs
    .flatMap(([name, value]) => (value ? `${name}=${encodeURIComponent(value)}` : []))
    .join('&');
  return text && `#${text}`;
}
