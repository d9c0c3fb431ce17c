import clsx from 'clsx';
import { Sentence, Traced } from '../trace/traced';
import { VerdictText } from '../ui/verdict-text';
import type { DupontModel } from '@/lib/tabs/dupont';

function Node({ node, isRoot }: { node: DupontModel['root']; isRoot?: boolean }) {
  return (
    <div
      className={clsx(
        'px-3 py-3 text-center',
        isRoot && 'rounded-xl border border-accent-pale bg-accent-soft px-6',
      )}
    >
      <p className="text-sm font-medium">{node.label}</p>
      <p className={clsx('mt-0.5 font-semibold text-accent tabular-nums', isRoot ? 'text-3xl' : 'text-2xl')}>
        <Sentence>{node.text}</Sentence>
      </p>
      <p className="mt-1 flex flex-wrap justify-center gap-x-2 text-xs text-muted tabular-nums">
        {node.base && (
          <span>
            <Sentence>{node.base}</Sentence>
          </span>
        )}
        {node.change && (
          <VerdictText verdict={node.change.verdict}>
            <Traced trace={node.change.trace}>{node.change.text}</Traced>
          </VerdictText>
        )}
      </p>
      {node.notes.map((note) => (
        <p key={note} className="mt-1 text-xs text-muted">
          {note}
        </p>
      ))}
    </div>
  );
}

/** ROE above its factors, and under each factor the two amounts that it divides. On a phone the factors stack. */
export function DupontTree({ root, branches }: Pick<DupontModel, 'root' | 'branches'>) {
  return (
    <div className="flex flex-col items-center">
      <Node node={root} isRoot />
      <span aria-hidden className="h-5 w-px bg-slate-300" />
      <ol className="grid w-full max-w-md lg:max-w-none lg:auto-cols-fr lg:grid-flow-col">
        {branches.map((branch, position) => (
          <li
            key={branch.label}
            className="relative flex flex-col before:inset-x-0 before:top-0 before:h-px before:bg-slate-300 after:top-0 after:left-1/2 after:h-5 after:w-px after:bg-slate-300 first:before:left-1/2 last:before:right-1/2 max-lg:before:hidden max-lg:after:hidden lg:px-4 lg:pt-5 lg:before:absolute lg:after:absolute"
          >
            {position > 0 && (
              <span className="text-center text-lg text-muted lg:absolute lg:top-16 lg:left-0 lg:-translate-x-1/2">
                ×
              </span>
            )}
            <div className="flex flex-1 flex-col justify-between rounded-xl border border-line">
              <Node node={branch} />
              <dl className="rounded-b-xl bg-wash px-3 text-xs">
                {branch.leaves.map(({ label, text, trace }, place) => (
                  <div
                    key={label}
                    className={clsx(
                      'flex items-baseline justify-between gap-2 py-2',
                      place > 0 && 'border-t border-slate-400',
                    )}
                  >
                    <dt className="text-muted">
                      {place > 0 && '÷ '}
                      {label}
                    </dt>
                    <dd className="font-medium tabular-nums">
                      <Traced trace={trace}>{text}</Traced>
                    </dd>
                  </div>
                ))}
              </dl>
            </div>
          </li>
        ))}
      </ol>
    </div>
  );
}
