import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Tỷ suất chi phí và mức tiết kiệm', 'Cost ratio and savings'],
  question: [
    'So với doanh thu đạt được, chi phí tiết kiệm hay bội chi?',
    'For the revenue earned, did we spend more or less than before?',
  ],
  inputs: {
    revenue: [
      'Doanh thu',
      'Revenue',
      'Doanh thu thuần. Kỳ gốc là kỳ trước hoặc kế hoạch.',
      'Net revenue. The base is an earlier period or the plan.',
    ],
    costs: [
      'Khoản chi phí',
      'Costs',
      'Mỗi khoản một dòng; khoản hoàn nhập ghi số âm.',
      'One line for each; a reversal is negative.',
    ],
  },
  labels: {
    '@goods': ['Giá vốn hàng bán', 'Cost of goods sold'],
    '@selling': ['Chi phí bán hàng', 'Selling expenses'],
    '@admin': ['Chi phí quản lý', 'Administration'],
    bars: ['Chi phí trên doanh thu', 'Costs as a share of revenue'],
    largestBars: ['Chi phí trên doanh thu: các khoản lớn nhất', 'The largest costs as a share of revenue'],
    profitBridge: ['Vì sao lợi nhuận thay đổi', 'Why profit changed'],
    costBridge: ['Vì sao tổng chi phí thay đổi', 'Why total cost changed'],
    costRatio: ['Tỷ suất chi phí', 'Cost ratio'],
    savings: ['Mức bội chi, tiết kiệm', 'Overspend and savings'],
    baseRatio: ['Tỷ suất kỳ gốc', 'Base ratio'],
    actualRatio: ['Tỷ suất kỳ phân tích', 'Actual ratio'],
    ratioChange: ['Chênh lệch', 'Change'],
    allowedCost: ['Chi phí theo tỷ suất gốc', 'Cost at the base ratio'],
    overspend: ['Bội chi (tiết kiệm)', 'Overspent (saved)'],
    amounts: ['Chi phí hai kỳ', 'The costs of the two periods'],
    summary: ['Doanh thu, chi phí và lợi nhuận', 'Revenue, costs and profit'],
    totalCost: ['Tổng chi phí', 'Total cost'],
    profit: ['Lợi nhuận sau các chi phí đã nhập', 'Profit after these costs'],
    margin: ['Tỷ suất lợi nhuận', 'Margin'],
  },
  sayings: {
    ratio: [
      'Chi phí chiếm {actualRatio} doanh thu, so với {baseRatio} ở kỳ gốc.',
      'Costs took {actualRatio} of revenue, against {baseRatio} in the base period.',
    ],
    saved: [
      'Doanh nghiệp tiết kiệm được {gap}, và lợi nhuận tăng thêm đúng khoản đó.',
      'That is a saving of {gap}, all of which goes to profit.',
    ],
    overspent: [
      'Doanh nghiệp bội chi {gap}, và lợi nhuận mất đi đúng khoản đó.',
      'That is an overspend of {gap}, all of which comes out of profit.',
    ],
    even: [
      'Tính chung, không tiết kiệm cũng không bội chi.',
      'On the whole, nothing was saved or overspent.',
    ],
    worst: [
      'Khoản bội chi nhiều nhất là “{name}”: {overspend}.',
      'The line most overspent is “{name}”, by {overspend}.',
    ],
    growthFlatters: [
      'Mọi chi phí được coi là biến phí. Doanh thu tăng nên phần định phí trông như được tiết kiệm.',
      'Every cost is taken to vary with revenue. As revenue rose, any fixed cost looks like a saving.',
    ],
    declineBlames: [
      'Mọi chi phí được coi là biến phí. Doanh thu giảm nên phần định phí trông như bị bội chi.',
      'Every cost is taken to vary with revenue. As revenue fell, any fixed cost looks like an overspend.',
    ],
  },
  formulas: [
    ['Tỷ suất chi phí = chi phí ÷ doanh thu', 'Cost ratio = cost ÷ revenue'],
    [
      'Chi phí theo tỷ suất gốc = tỷ suất kỳ gốc × doanh thu kỳ phân tích',
      'Cost at the base ratio = base ratio × actual revenue',
    ],
    [
      'Bội chi = chi phí kỳ phân tích − chi phí theo tỷ suất gốc',
      'Overspend = actual cost − cost at the base ratio',
    ],
  ],
  reading: [
    'Chi phí tăng chưa hẳn là xấu: hãy nhìn mức bội chi, vì nó đã tính đến doanh thu. Với các khoản chủ yếu là định phí, bảng tính biến động chi phí sản xuất chung cho kết quả sát hơn.',
    'A higher cost is not bad in itself: look at the overspend, which allows for revenue. For costs that are mostly fixed, the overhead variance worksheet is fairer.',
  ],
};
