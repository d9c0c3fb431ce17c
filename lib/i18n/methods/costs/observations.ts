import type { InputText } from '../texts';

export const DIRECTIONS = {
  'direction.up': ['Tăng', 'Rose'],
  'direction.down': ['Giảm', 'Fell'],
} as const;

export const CONFIDENCE: InputText = [
  'Độ tin cậy',
  'Confidence level',
  'Từ 50% đến 99,9%; càng cao thì khoảng ước lượng càng rộng.',
  'From 50% to 99.9%; the higher it is, the wider the intervals.',
];
