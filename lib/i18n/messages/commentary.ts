import type { Catalogue } from '../catalogue';

/** Clauses start in lower case and have no full stop: `paragraph` makes sentences of them. */
// prettier-ignore
export const commentary = {
  period: ['{name}', '{span, select, half {the {name}} ytd {the {name}} ttm {the {name}} other {{name}}}'],
  and: ['{first} và {last}', '{first} and {last}'],
  while: ['{first}, trong khi {second}', '{first}, while {second}'],
  negative: ['âm {size}', 'minus {size}'],
  was: ['{subject} là {value}', '{subject} came to {value}'],
  losses: {
    grossProfit: ['công ty lỗ gộp {size}', 'the company made a gross loss of {size}'],
    coreProfit: ['hoạt động kinh doanh chính lỗ {size}', 'the main business lost {size}'],
    profitBeforeTax: ['công ty lỗ trước thuế {size}', 'the company lost {size} before tax'],
    netProfit: ['công ty lỗ sau thuế {size}', 'the company lost {size} after tax'],
    netProfitParent: ['cổ đông công ty mẹ chịu lỗ {size}', 'the parent’s owners bore a loss of {size}'],
  },
  level: ['gần như không đổi so với {other}', 'little changed from {other}'],
  grew: ['{direction, select, up {tăng} other {giảm}} {size} so với {other}', '{direction} {size} on {other}'],
  against: ['so với mức {value} {at, select, date {vào} other {của}} {other}', 'against {value} {at, select, date {at} other {in}} {other}'],
  after: {
    profit: ['trong khi {other} lãi {size}', 'after a profit of {size} in {other}'],
    loss: ['trong khi {other} lỗ {size}', 'after a loss of {size} in {other}'],
    larger: ['ít hơn mức lỗ {size} của {other}', 'less than the {size} lost in {other}'],
    smaller: ['nhiều hơn mức lỗ {size} của {other}', 'more than the {size} lost in {other}'],
  },
  ofPlan: ['đạt {share} kế hoạch', '{share} of plan'],
  planned: ['so với kế hoạch {size}', 'against a plan of {size}'],
  plannedLoss: ['so với kế hoạch lỗ {size}', 'against a planned loss of {size}'],
  items: {
    shareOfAssociates: ['kết quả từ công ty liên doanh, liên kết', 'the result from associates'],
    retainedEarnings: ['lợi nhuận chưa phân phối', 'retained earnings'],
  },
  movement: ['{item} {direction, select, up {tăng} other {giảm}} {size}', 'a {direction, select, up {rise} other {fall}} of {size} in {item}'],
  offPlan: ['{item} {direction, select, up {cao} other {thấp}} hơn kế hoạch {size}', '{item} {size} {direction, select, up {above} other {below}} plan'],
  followedBy: ['{main}, tiếp đến là {next}', '{main}, followed by {next}'],
  otherWay: ['ở chiều ngược lại, {against}', '{against} worked the other way'],
  gross: {
    revenue: [
      'doanh thu {side, select, plan {{direction, select, up {vượt} other {hụt}} kế hoạch} other {{direction, select, up {tăng} other {giảm}}}} làm lợi nhuận gộp {effect, select, up {tăng} other {giảm}} {size}',
      '{direction, select, up {higher} other {lower}} revenue {effect, select, up {added {size} to} other {took {size} off}} gross profit',
    ],
    margin: [
      'tỷ suất lợi nhuận gộp {side, select, plan {{to} thay vì {from} như kế hoạch} other {{direction, select, up {tăng từ {from} lên} other {giảm từ {from} xuống}} {to}}} {effect, select, up {đem lại thêm} other {lấy đi}} {size}',
      'a gross margin of {to} instead of {side, select, plan {the planned } other {}}{from} {effect, select, up {added} other {cost}} {size}',
    ],
  },
  plan: {
    period: ['trong {period}, {gaps}', 'in {period}, {gaps}'],
    toDate: ['lũy kế {period}, {gaps}', 'for the year to date, {gaps}'],
    met: ['{subject} sát kế hoạch, ở mức {value}', '{subject} came in on plan, at {value}'],
    gap: ['{subject} {direction, select, up {vượt} other {hụt}} kế hoạch {size} (đạt {share})', '{subject} {direction, select, up {beat} other {missed}} the plan by {size} ({share} achieved)'],
    causes: ['chênh lệch lợi nhuận trước hết do {causes}', 'the gap in profit came first from {causes}'],
    amount: ['{subject} {value}', '{subject} of {value}'],
    loss: ['lỗ {line, select, netProfit {sau thuế} grossProfit {gộp} other {trước thuế}} {size}', 'a {line, select, netProfit {net} grossProfit {gross} other {pre-tax}} loss of {size}'],
    outlook: ['nếu các tháng còn lại đúng kế hoạch, cả năm dự kiến {results}', 'if the remaining months go to plan, the year ends with {results}'],
    overrun: ['cần giải trình {item}: cao hơn {size} so với mức kế hoạch tính theo doanh thu thực tế', 'look into {item}: {size} more than the plan allows for the actual revenue'],
  },
} as const satisfies Catalogue;
