import type { Catalogue } from '../catalogue';

export const periods = {
  view: ['Cách xem', 'View'],
  views: {
    period: ['Từng kỳ', 'The period itself'],
    ytd: ['Lũy kế từ đầu năm', 'Year to date'],
    ttm: ['12 tháng gần nhất', 'Trailing 12 months'],
  },
  spans: {
    year: ['Năm', 'Years'],
    quarter: ['Quý', 'Quarters'],
    month: ['Tháng', 'Months'],
    half: ['Nửa năm', 'Halves'],
    ytd: ['Lũy kế từ đầu năm', 'Years to date'],
    ttm: ['12 tháng gần nhất', 'Trailing 12 months'],
  },
  workedOut: ['{period} (tính ra)', '{period} (worked out)'],
  incomplete: ['{period} (thiếu số liệu)', '{period} (incomplete)'],
  gap: [
    '{period}: chưa cộng được {statements} vì thiếu {missing}.',
    '{period}: no total for the {statements}, for lack of {missing}.',
  ],
  noFigures: ['{period}: chưa có số liệu.', '{period}: there are no figures.'],
  shownInstead: ['Số liệu dưới đây là của {period}.', 'The figures below are those of {period}.'],
  madeFrom: [
    '{statements} kỳ này được tính ra từ: {parts}.',
    '{statements} of this period: worked out as {parts}.',
  ],
  balanceFrom: ['Số dư cuối kỳ lấy theo báo cáo {period}.', 'Closing balances are those of {period}.'],
  bySubtraction: [
    'Số liệu có được bằng phép trừ gồm cả các khoản điều chỉnh mà báo cáo sau ghi nhận cho những kỳ trước.',
    'A figure found by subtraction includes whatever the later statement corrected in earlier periods.',
  ],
  noEps: [
    'Lãi trên cổ phiếu theo báo cáo không cộng được qua các kỳ, nên được tính lại khi có số cổ phiếu lưu hành.',
    'Reported earnings per share do not add across periods; they are recomputed when the number of shares is given.',
  ],
  partFailsChecks: [
    '{statement} {period}, dùng để tính kỳ này, có {count} phép cộng không khớp.',
    '{statement} of {period}, which this period is made from: {count, plural, one {# total does} other {# totals do}} not add up.',
  ],
  doubts: {
    negativeRevenue: [
      '{period}: doanh thu tính ra bị âm. Hãy kiểm tra kỳ và đơn vị tính của các báo cáo dùng để trừ.',
      '{period}: revenue works out negative. Check the periods and units of the statements that were subtracted.',
    ],
    cashDoesNotCarryOver: [
      '{period}: các báo cáo lưu chuyển tiền tệ được cộng có cùng số tiền đầu kỳ, nên có thể đã là số lũy kế và bị cộng trùng. Hãy kiểm tra kỳ của các báo cáo này.',
      '{period}: the cash-flow statements that were added open with the same cash, so they may be cumulative already and counted twice. Check their periods.',
    ],
  },
  discrepancy: {
    summary: [
      'Báo cáo {period} lệch với tổng các kỳ ngắn hơn ở {count} chỉ tiêu',
      '{period} as filed differs from the sum of its shorter periods in {count, plural, one {# line} other {# lines}}',
    ],
    help: [
      'Phân tích dùng số trên báo cáo của cả kỳ. Chênh lệch thường do điều chỉnh khi quyết toán, kiểm toán hoặc do làm tròn. Các kỳ được cộng: {parts}.',
      'The analysis uses the figures filed for the whole period. Closing entries, an audit or rounding usually explain a difference. The periods added: {parts}.',
    ],
    filed: ['Theo báo cáo', 'As filed'],
    sum: ['Cộng các kỳ', 'Sum of periods'],
    difference: ['Chênh lệch', 'Difference'],
    line: [
      '{line} là {filed} đồng, tổng các kỳ là {sum} đồng, chênh lệch {difference} đồng',
      '{line} is {filed} dong against a sum of {sum}, a difference of {difference}',
    ],
    warning: [
      '{summary}: {lines}. Phân tích dùng số trên báo cáo.',
      '{summary}: {lines}. The filed figures are used.',
    ],
  },
  yearPlan: ['Kế hoạch năm', 'Year’s plan'],
  ofYearPlan: ['đã đạt {share}', '{share} reached'],
  factsCarryOver: [
    'Kỳ này được tính ra từ các kỳ khác. Ô để trống sẽ lấy theo thông tin của các kỳ đó, nếu có đủ.',
    'This period is worked out from others. A blank field takes their facts, if they all have it.',
  ],
  factsLocked: [
    'Thông tin của kỳ này gắn với kỳ đã khóa ({periods}), nên chỉ sửa được sau khi mở khóa.',
    'This period’s facts are tied to a locked period ({periods}), and can be changed only once that is unlocked.',
  ],
} as const satisfies Catalogue;

export const errors = {} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {} as const satisfies Catalogue;

export const eventFields = {} as const satisfies Catalogue;
