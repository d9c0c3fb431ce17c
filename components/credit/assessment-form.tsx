'use client';

import { useMemo } from 'react';
import { assessmentForm, type AssessmentChoices } from '@/lib/core/credit/assessment-form';
import { SheetForm, type SheetFormProps } from './sheet-form';

export function AssessmentForm({ choices, ...props }: SheetFormProps & { choices: AssessmentChoices }) {
  return <SheetForm form={useMemo(() => assessmentForm(choices), [choices])} {...props} />;
}
