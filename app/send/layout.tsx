import type { Metadata } from 'next';

/** The address holds a secret. */
export const metadata: Metadata = { robots: { index: false }, referrer: 'same-origin' };

export { OpenFrame as default } from '@/components/shell/open-frame';
