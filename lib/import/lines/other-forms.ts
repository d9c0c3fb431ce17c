import type { Form } from '../../core/statements/forms';
import { placeOf, type Grid } from '../read/grid';
import { refuse, type Warn } from '../refusal';
import { labelKey } from './label';
import type { MappedRow } from './map-lines';

type OtherForm = 'tt99' | 'tt133' | 'qd15';

/** A line of Circular 200 under the code that another form gives it. */
const TELLTALE_CODES: Record<string, readonly (readonly [line: string, printed: string, form: OtherForm])[]> =
  {
    'tt200.balance': [
      ['270', '280', 'tt99'],
      ['270', '200', 'tt133'],
      ['270', '300', 'tt133'],
      ['440', '500', 'tt133'],
      ['440', '600', 'tt133'],
      ['150', '160', 'tt99'],
      ['320', '321', 'tt99'],
      ['320', '311', 'qd15'],
      ['311', '312', 'qd15'],
      ['338', '334', 'qd15'],
    ],
    'tt200.income': [
      ['21', '22', 'tt99'],
      ['22', '23', 'tt99'],
      ['25', '24', 'qd15'],
    ],
    'tt200.cashflow_indirect': [
      ['02', '03', 'tt133'],
      ['14', '13', 'qd15'],
    ],
  };

const LABELS_OF_CIRCULAR_133 = new Set(
  [
    'Chi phí quản lý kinh doanh',
    'Dự phòng tổn thất đầu tư tài chính',
    'Tiền trả nợ gốc vay và nợ thuê tài chính',
  ].map(labelKey),
);

/** More renumbered lines than this share, and the numbering is some other form's. */
const MAX_RENUMBERED_SHARE = 0.25;

/** Refuses a statement on another form, whose codes would otherwise be read as the wrong lines. */
export function confirmForm(grid: Grid, rows: readonly MappedRow[], form: Form, warn: Warn): void {
  const place = (row: MappedRow) => placeOf(grid, row.label ?? row.cells[0]!);
  const coded = rows.filter((row) => row.line && row.code !== null);
  const renumbered = coded.filter((row) => row.code !== row.line!.code);

  for (const row of rows) {
    const telltale = TELLTALE_CODES[form.id]?.find(
      ([line, printed]) => row.line?.code === line && row.code === printed,
    );
    const isSmallBusiness =
      row.label && row.meanings.length === 0 && LABELS_OF_CIRCULAR_133.has(labelKey(row.label.text));
    const other = telltale?.[2] ?? (isSmallBusiness ? 'tt133' : null);
    if (other) refuse('unsupportedForm', { place: place(row), values: { form: other } });
  }
  if (renumbered.length > 2 && renumbered.length > coded.length * MAX_RENUMBERED_SHARE) {
    refuse('unsupportedForm', { place: place(renumbered[0]!), values: { form: 'unknown' } });
  }
  for (const row of renumbered) {
    warn('codeDisagrees', {
      place: place(row),
      values: { label: row.label!.text, code: row.code!, formCode: row.line!.code },
    });
  }
}
