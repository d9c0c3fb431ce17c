import type { MethodTexts } from '../texts';

export const bondRefusals = {
  brokenPeriod: [
    'Số năm nhân số kỳ trong năm phải là số nguyên, từ 1 trở lên.',
    'The years times the periods in a year must be a whole number, 1 or more.',
  ],
  tooManyPeriods: ['Tối đa {count} kỳ trả lãi.', 'It takes at most {count} coupon periods.'],
} satisfies MethodTexts['refusals'];
