import clsx from 'clsx';
import { surfaceClass } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { FigureTable } from '../ui/figure-table';
import type { DiscrepancyModel } from './discrepancy-model';

export function Discrepancy({ summary, help, table }: DiscrepancyModel) {
  return (
    <div className={clsx(surfaceClass, 'px-4 py-1.5 has-open:pb-4')}>
      <Disclosure summary={summary}>
        <p className="max-w-3xl text-sm text-muted">{help}</p>
        <div className="max-w-3xl">
          <FigureTable table={table} />
        </div>
      </Disclosure>
    </div>
  );
}
