'use client';

import { FaultView, type FaultProps } from '@/components/shell/fault';
import { faults } from '@/lib/i18n/messages/interface';
import './globals.css';

const inBoth = (pair: readonly [string, string]) => pair.join(' / ');

/** Stands in for the root layout, which knew the language, so it speaks both. */
export default function GlobalError({ error }: FaultProps) {
  return (
    <html lang="vi">
      <body>
        <title>Candoi</title>
        <FaultView error={error} say={(key) => inBoth(faults[key])} />
      </body>
    </html>
  );
}
