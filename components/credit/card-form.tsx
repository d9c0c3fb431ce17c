'use client';

import { cardForm, mostPointsOf } from '@/lib/core/credit/card-form';
import { readInput } from '@/lib/core/methods/read-input';
import { InputRefusal } from '@/lib/core/methods/refusal';
import { useWorksheet } from '../worksheet/context';
import { SheetForm, type SheetFormProps } from './sheet-form';

/** A ratio's name ends with its unit, which must stay in sight. */
export const CardForm = (props: SheetFormProps) => (
  <div className="sm:[&_td_select]:min-w-88!">
    <SheetForm form={cardForm} {...props} />
  </div>
);

function criteriaIn(input: unknown) {
  try {
    return readInput({ criteria: cardForm.input.criteria }, input).criteria;
  } catch (error) {
    if (error instanceof InputRefusal) return null;
    throw error;
  }
}

/** What the grades are set against. It follows the weights as they are typed. */
export function MostPoints({ label }: { label: string }) {
  const { contents, wording } = useWorksheet();
  const criteria = criteriaIn(contents.input);
  return (
    criteria && (
      <p className="text-sm text-muted">
        {label}:{' '}
        <output className="font-semibold text-ink">{wording.number(mostPointsOf(criteria), 'number')}</output>
      </p>
    )
  );
}
