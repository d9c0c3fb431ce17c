import clsx from 'clsx';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { TONE_CLASSES } from './badge';

const ICONS = { bad: CircleAlert, watch: TriangleAlert, good: CircleCheck, info: Info };
const ROLES = { bad: 'alert', good: 'status', watch: undefined, info: undefined };

export function Notice({ tone, children }: { tone: keyof typeof ICONS; children: ReactNode }) {
  const Icon = ICONS[tone];
  return (
    <div
      role={ROLES[tone]}
      className={clsx('flex gap-2.5 rounded-lg px-3.5 py-2.5 text-sm', TONE_CLASSES[tone])}
    >
      <Icon className="mt-0.5 size-4 shrink-0" />
      <div className="min-w-0 flex-1 space-y-1 break-words">{children}</div>
    </div>
  );
}
