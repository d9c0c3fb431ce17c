import type { ReactNode } from 'react';
import { piecesOfSentence } from '@/lib/i18n/traced';
import { hashOf } from './address';

interface TracedProps {
  trace: string | undefined;
  /** The page that has the figure, when it is not this one. */
  page?: string;
  /** In a table, one figure takes the Tab key and the arrow keys reach the rest. */
  isSkipped?: boolean;
  children: ReactNode;
}

/** A figure that opens its trace. The panel listens for the click, so a table of a thousand costs no script. */
export function Traced({ trace, page = '', isSkipped, children }: TracedProps) {
  if (!trace) return children;
  return (
    <a href={page + hashOf({ trail: [trace] })} tabIndex={isSkipped ? -1 : undefined} className="traced">
      {children}
    </a>
  );
}

/** A sentence whose figures were marked by `traced`. */
export function Sentence({ children }: { children: string }) {
  return piecesOfSentence(children).map(({ text, trace }, position) => (
    <Traced key={position} trace={trace}>
      {text}
    </Traced>
  ));
}
