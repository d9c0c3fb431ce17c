import type { ReactNode } from 'react';
import { pageWidthClass } from '@/components/shell/top-bar';

export default function ListLayout({ children }: { children: ReactNode }) {
  return <main className={`${pageWidthClass} py-6`}>{children}</main>;
}
