import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Biến động chi phí sản xuất chung, bán hàng và quản lý', 'Overhead, selling and admin variance'],
  question: [
    'Với mức hoạt động thực tế, khoản chi phí chung nào vượt dự toán?',
    'At the actual level of activity, which overheads ran over budget?',
  ],
  inputs: {
    activity: [
      'Mức hoạt động',
      'Activity',
      'Sản lượng, giờ máy hoặc doanh thu. Doanh thu lấy từ báo cáo tính bằng triệu đồng.',
      'Units, machine hours or revenue. Revenue taken from the statements is in million dong.',
    ],
    items: [
      'Yếu tố chi phí',
      'Cost items',
      'Phần không ghi là biến phí được coi là định phí. Biến phí điền sẵn từ báo cáo chỉ là ước tính theo doanh thu các năm trước; hãy kiểm tra lại.',
      'Whatever is not entered as variable counts as fixed. A variable part filled in from the statements is only an estimate from earlier years’ revenue; check it.',
    ],
    baseVariable: ['Biến phí trong kỳ gốc', 'Variable part of the base'],
  },
  labels: {
    '@staff': ['Nhân viên xưởng', 'Supervisors'],
    '@tools': ['Dụng cụ', 'Tools'],
    '@depreciation': ['Khấu hao', 'Depreciation'],
    '@power': ['Điện, nước', 'Utilities'],
    bars: ['Bội chi, tiết kiệm theo yếu tố', 'Overspend and saving by item'],
    largestBars: ['Các khoản bội chi, tiết kiệm lớn nhất', 'The largest overspends and savings'],
    bridge: ['Vì sao tổng chi phí thay đổi', 'Why the total changed'],
    perUnit: ['Chi phí trên một đơn vị hoạt động', 'Cost per unit of activity'],
    spending: ['Mức chi tiêu', 'Spending'],
    fixedCostSpread: ['Phân bổ định phí', 'Spread of fixed cost'],
    againstBudget: ['So với dự toán linh hoạt', 'Against the flexible budget'],
    againstBase: ['So với kỳ gốc', 'Against the base'],
    flexibleBudget: ['Dự toán linh hoạt', 'Flexible budget'],
    overspend: ['Bội chi (tiết kiệm)', 'Overspent (saved)'],
    baseShare: ['Tỷ trọng kỳ gốc', 'Base share'],
    actualShare: ['Tỷ trọng kỳ phân tích', 'Actual share'],
  },
  sayings: {
    allowed: [
      'Mức hoạt động bằng {activityIndex} kỳ gốc, nên dự toán linh hoạt là {flexibleBudget}.',
      'Activity was {activityIndex} of the base, which allows a budget of {flexibleBudget}.',
    ],
    overspent: ['Thực chi là {spent}, bội chi {gap}.', 'Spending was {spent}, or {gap} too much.'],
    saved: ['Thực chi là {spent}, tiết kiệm {gap}.', 'Spending was {spent}, a saving of {gap}.'],
    even: ['Tổng thực chi đúng bằng dự toán đó.', 'Total spending was just that.'],
    worst: [
      'Khoản bội chi nhiều nhất là “{name}”: {overspend}.',
      'The item most overspent is “{name}”, by {overspend}.',
    ],
    allFixed: [
      'Chưa có khoản nào ghi biến phí, nên mọi chi phí được coi là định phí và dự toán không đổi theo mức hoạt động. Hãy nhập phần biến phí trước khi kết luận.',
      'No variable part is entered, so every cost counts as fixed and the budget does not move with activity. Enter the variable parts before you judge.',
    ],
  },
  refusals: {
    aboveBase: [
      'Biến phí là một phần của chi phí kỳ gốc nên không thể lớn hơn.',
      'This is a part of the base cost, so it cannot exceed it.',
    ],
  },
  formulas: [
    [
      'Dự toán linh hoạt = định phí kỳ gốc + biến phí kỳ gốc × mức hoạt động kỳ phân tích ÷ mức hoạt động kỳ gốc',
      'Flexible budget = base fixed cost + base variable cost × actual activity ÷ base activity',
    ],
    ['Bội chi = thực chi − dự toán linh hoạt', 'Overspend = actual cost − flexible budget'],
    [
      'Phân bổ định phí = dự toán linh hoạt ÷ mức hoạt động kỳ phân tích − chi phí kỳ gốc ÷ mức hoạt động kỳ gốc',
      'Spread of fixed cost = flexible budget ÷ actual activity − base cost ÷ base activity',
    ],
  ],
  reading: [
    'Người quản lý chịu trách nhiệm về mức chi tiêu. Chi phí đơn vị giảm nhờ định phí chia cho nhiều sản phẩm hơn không phải là tiết kiệm.',
    'Spending is what a manager controls. A unit cost that falls because fixed cost is shared among more units is no saving.',
  ],
};
