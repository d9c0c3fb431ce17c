import type { Catalogue } from '../catalogue';

export const credit = {
  basis: {
    scorecard: ['Hạng theo bảng điểm nội bộ', 'Grade by your scorecard'],
    altman: ['Hạng tương đương Altman (thị trường mới nổi)', 'Altman emerging-market equivalent'],
  },
  noGrade: {
    noFullYear: ['Chưa có báo cáo của một năm trọn vẹn.', 'There are no statements for a full year.'],
    missingLines: [
      'Báo cáo năm gần nhất thiếu chỉ tiêu để chấm điểm.',
      'The latest year lacks lines that the score needs.',
    ],
    noLiabilities: [
      'Không có nợ phải trả nên không tính được điểm Altman.',
      'Without liabilities there is no Altman score.',
    ],
    noCard: ['Chưa có bảng điểm cho ngành và quy mô này.', 'There is no scorecard for this sector and size.'],
    cardHasNoGrades: [
      'Bảng điểm áp dụng chưa có thang xếp hạng.',
      'The scorecard that applies has no grades.',
    ],
  },
} as const satisfies Catalogue;

export const errors = {} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {} as const satisfies Catalogue;

export const eventFields = {} as const satisfies Catalogue;
