import type { ReactNode } from 'react';

/** Otherwise its fields show their values but take no input. */
export function Editable({ when, children }: { when: boolean; children: ReactNode }) {
  return (
    <fieldset disabled={!when} className="min-w-0 [&_:is(input,select):disabled]:bg-wash">
      {children}
    </fieldset>
  );
}
