import type { InputText } from '../texts';

export const daysInYear: InputText = [
  'Số ngày trong năm',
  'Days in a year',
  'Thường tính tròn 360 ngày.',
  'By custom, a round 360.',
];
