import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Phân tích quỹ lương', 'Wage fund analysis'],
  question: [
    'Quỹ lương thay đổi vì đâu, và có tương xứng với kết quả sản xuất không?',
    'What moved the wage bill, and did output keep up with it?',
  ],
  inputs: {
    groups: [
      'Nhóm công nhân',
      'Groups of workers',
      'Mỗi nhóm nhập lương bình quân một người hoặc tổng tiền lương, cho cả kỳ và gồm các khoản trích theo lương.',
      'For each, give the average wage or the total wages, for the whole period and with the employer’s contributions.',
    ],
    headcount: ['Số công nhân', 'Headcount'],
    averageWage: ['Tiền lương bình quân', 'Average wage'],
    wages: ['Hoặc tổng tiền lương', 'Or total wages'],
    output: [
      'Giá trị sản xuất',
      'Output',
      'Đơn vị nào cũng được. Nếu chỉ biết đạt 115% kế hoạch, hãy nhập 100 và 115.',
      'In any unit. If you only know that it was 115% of the plan, enter 100 and 115.',
    ],
    hours: [
      'Tổng số giờ làm việc',
      'Hours worked',
      'Của mọi nhóm; để tách ảnh hưởng của giờ công và lương giờ.',
      'By all groups, to tell hours from hourly pay.',
    ],
    components: [
      'Thành phần quỹ lương',
      'Parts of the wage bill',
      'Như lương chính, lương phụ, làm thêm giờ. Cộng lại phải bằng quỹ lương.',
      'Such as basic pay, allowances and overtime. They must add up to the wage bill.',
    ],
  },
  labels: {
    '@direct': ['Công nhân chính', 'Line workers'],
    '@support': ['Công nhân phụ', 'Support workers'],
    byGroups: ['Vì sao quỹ lương thay đổi', 'Why the wage bill changed'],
    byHours: ['Quỹ lương thay đổi, xét theo giờ công', 'The same change, by hours worked'],
    mix: ['Kết cấu công nhân', 'Mix of workers'],
    wageRate: ['Mức lương từng nhóm', 'Pay within groups'],
    hoursPerWorker: ['Số giờ bình quân', 'Hours per worker'],
    hourlyWage: ['Tiền lương giờ', 'Hourly pay'],
    summary: ['Lao động và tiền lương', 'Workers and pay'],
    fund: ['Quỹ lương', 'Wage bill'],
    againstOutput: ['Các chỉ số và mức bội chi', 'Indexes and overspend'],
    fundIndex: ['Quỹ lương so với kỳ gốc', 'Wage bill, of base'],
    headcountIndex: ['Số công nhân so với kỳ gốc', 'Headcount, of base'],
    wageIndex: ['Lương bình quân so với kỳ gốc', 'Average wage, of base'],
    outputIndex: ['Giá trị sản xuất so với kỳ gốc', 'Output, of base'],
    productivityIndex: ['Năng suất lao động so với kỳ gốc', 'Output per worker, of base'],
    adjustedIndex: ['Quỹ lương so với mức cho phép', 'Wage bill, of that allowed'],
    allowedFund: ['Quỹ lương cho phép theo kết quả sản xuất', 'Wage bill allowed for the output'],
    overspend: ['Bội chi (tiết kiệm)', 'Overspent (saved)'],
    productivityOutpacesWage: ['Chỉ số năng suất cao hơn chỉ số tiền lương', 'Productivity ahead of pay'],
    baseShare: ['Tỷ trọng kỳ gốc', 'Base share'],
    actualShare: ['Tỷ trọng kỳ phân tích', 'Actual share'],
  },
  sayings: {
    fund: [
      'Quỹ lương là {spent}, bằng {fundIndex} kỳ gốc.',
      'The wage bill was {spent}, or {fundIndex} of the base.',
    ],
    raisedBy: [
      'Tác động lớn nhất là {factor}, làm quỹ lương tăng {size}.',
      'The largest effect was {factor}, which added {size}.',
    ],
    loweredBy: [
      'Tác động lớn nhất là {factor}, làm quỹ lương giảm {size}.',
      'The largest effect was {factor}, which took off {size}.',
    ],
    saved: [
      'So với kết quả sản xuất, doanh nghiệp tiết kiệm {gap}: năng suất bằng {productivityIndex} kỳ gốc, còn lương bình quân bằng {wageIndex}.',
      'For the output achieved, {gap} was saved: productivity was {productivityIndex} of the base, and the average wage {wageIndex}.',
    ],
    overspent: [
      'So với kết quả sản xuất, doanh nghiệp bội chi {gap}: năng suất bằng {productivityIndex} kỳ gốc, còn lương bình quân bằng {wageIndex}.',
      'For the output achieved, {gap} was overspent: productivity was {productivityIndex} of the base, and the average wage {wageIndex}.',
    ],
    even: [
      'Quỹ lương vừa đúng mức mà kết quả sản xuất cho phép.',
      'The bill is just what the output allows.',
    ],
    noOutput: [
      'Hãy nhập giá trị sản xuất để biết quỹ lương tiết kiệm hay bội chi.',
      'Enter the output to see whether it was justified.',
    ],
  },
  refusals: {
    averageOrTotal: [
      'Hãy nhập lương bình quân hoặc tổng tiền lương, và chỉ một trong hai.',
      'Give either the average wage or the total wages, not both.',
    ],
    wagesOfNobody: [
      'Nhóm không có người ở một kỳ thì phải nhập theo lương bình quân.',
      'A group that is empty in one period needs an average wage, not a total.',
    ],
    nobody: ['Mỗi kỳ phải có công nhân.', 'Each period must have some workers.'],
    baseDiffers: [
      'Tổng các thành phần kỳ gốc lệch {difference} so với quỹ lương.',
      'In the base period the parts differ from the wage bill by {difference}.',
    ],
    actualDiffers: [
      'Tổng các thành phần kỳ phân tích lệch {difference} so với quỹ lương.',
      'In the actual period the parts differ from the wage bill by {difference}.',
    ],
  },
  formulas: [
    ['Quỹ lương = Σ số công nhân × tiền lương bình quân', 'Wage bill = Σ headcount × average wage'],
    [
      'Thứ tự thay thế: tổng số công nhân, kết cấu các nhóm, mức lương từng nhóm',
      'Order of substitution: total headcount, the mix of groups, pay within groups',
    ],
    [
      'Chỉ số năng suất = chỉ số giá trị sản xuất ÷ chỉ số số công nhân',
      'Productivity index = output index ÷ headcount index',
    ],
    [
      'Bội chi = quỹ lương kỳ phân tích − quỹ lương kỳ gốc × chỉ số giá trị sản xuất',
      'Overspend = actual wage bill − base wage bill × output index',
    ],
  ],
  reading: [
    'Tăng lương là hợp lý chừng nào năng suất còn tăng nhanh hơn. Giá trị sản xuất hai kỳ nên tính theo cùng một giá. Tỷ trọng lương sản phẩm tăng, lương thời gian giảm thường được coi là dấu hiệu tốt.',
    'A pay rise is earned as long as productivity rises faster. Value both periods’ output at the same prices. A shift from time rates to piece rates is usually taken as a good sign.',
  ],
};
