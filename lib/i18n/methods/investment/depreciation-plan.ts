import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Kế hoạch khấu hao năm', 'Yearly depreciation plan'],
  question: [
    'Năm tới trích bao nhiêu khấu hao, vào tháng nào và từ nguồn nào?',
    'How much depreciation falls next year, when, and on whose funds?',
  ],
  inputs: {
    groups: [
      'Các nhóm TSCĐ',
      'Groups of fixed assets',
      'Chỉ tính tài sản còn phải trích khấu hao.',
      'Only assets that are still being depreciated.',
    ],
    openingCost: ['Nguyên giá đầu năm', 'Opening cost'],
    rate: ['Tỷ lệ khấu hao năm', 'Yearly rate'],
    changes: [
      'Tăng, giảm trong năm',
      'Additions and removals',
      'Giảm ghi số âm. Ghi tên nhóm và nguồn đúng như ở hai bảng kia. Nhập ngày hoặc phần tháng được tính; để trống cả hai thì tính từ tháng sau.',
      'A removal is negative. Name the group and the source as in their lists. Give the day or the part of the month that counts; with neither, it counts from the next month.',
    ],
    month: ['Tháng', 'Month'],
    day: ['Ngày', 'Day'],
    group: ['Nhóm TSCĐ', 'Group'],
    cost: ['Nguyên giá', 'Cost'],
    source: ['Nguồn', 'Source'],
    monthFraction: ['Phần tháng', 'Part of month'],
    sources: [
      'Nguồn hình thành',
      'Sources of funds',
      'Tổng các nguồn phải bằng tổng nguyên giá đầu năm.',
      'They must add up to the groups’ opening cost.',
    ],
    ledgerCost: [
      'Nguyên giá theo sổ sách',
      'Cost in the accounts',
      'Chỉ để đối chiếu với tổng các nhóm.',
      'Only to check the groups’ total against.',
    ],
  },
  labels: {
    '@buildings': ['Nhà xưởng', 'Buildings'],
    '@machines': ['Máy móc', 'Machinery'],
    '@vehicles': ['Xe vận tải', 'Vehicles'],
    '@equity': ['Vốn chủ', 'Equity'],
    '@loans': ['Vốn vay', 'Loans'],
    byMonth: ['Khấu hao từng tháng', 'Depreciation by month'],
    byGroup: ['Khấu hao theo nhóm, tính trực tiếp', 'By group, worked out directly'],
    bySource: ['Phân phối khấu hao theo nguồn, tính gián tiếp', 'By source of funds, at the composite rate'],
    indirect: ['Phương pháp gián tiếp', 'The indirect estimate'],
    charge: ['Mức khấu hao', 'Charge'],
    averageAdded: ['Nguyên giá bình quân tăng', 'Additions, weighted by time'],
    averageRemoved: ['Nguyên giá bình quân giảm', 'Removals, weighted by time'],
    averageCost: ['Nguyên giá bình quân', 'Average cost'],
    compositeRate: ['Tỷ lệ khấu hao bình quân', 'Composite rate'],
    'compositeRate.none': [
      'Đầu năm chưa có tài sản nên không có tỷ lệ bình quân.',
      'With no assets at the start, there is no composite rate.',
    ],
    indirectCharge: ['Khấu hao tính gián tiếp', 'Indirect charge'],
    directCharge: ['Khấu hao tính trực tiếp', 'Direct charge'],
    difference: ['Gián tiếp trừ trực tiếp', 'Indirect less direct'],
    closingCost: ['Nguyên giá cuối năm', 'Closing cost'],
  },
  sayings: {
    level: [
      'Khấu hao năm kế hoạch là {directCharge}, mỗi tháng {most}.',
      'The year’s depreciation is {directCharge}, or {most} a month.',
    ],
    varies: [
      'Khấu hao năm kế hoạch là {directCharge}, mỗi tháng từ {lowest} đến {most}.',
      'The year’s depreciation is {directCharge}, between {lowest} and {most} a month.',
    ],
    largest: ['Nhóm “{name}” trích nhiều nhất: {charge}.', '“{name}” bears the most: {charge}.'],
    estimate: [
      'Ước tính theo tỷ lệ bình quân {compositeRate} cho kết quả {indirectCharge}.',
      'An estimate at the composite rate of {compositeRate} gives {indirectCharge}.',
    ],
    ledgerDiffers: [
      'Tổng các nhóm là {openingCost}, còn sổ sách ghi {ledgerCost}. Chênh lệch chỉ hợp lý nếu có tài sản không phải trích khấu hao, hoặc tài sản nằm ngoài số sổ sách này.',
      'The groups add up to {openingCost}, and the accounts show {ledgerCost}. Only assets that are not depreciated, or that lie outside that figure, should explain the gap.',
    ],
    overdrawn: [
      'Nguyên giá bình quân của nguồn {names} bị âm. Hãy xem lại nguồn của các khoản giảm.',
      'The average cost funded by {names} is negative. Check the sources of the removals.',
    ],
  },
  refusals: {
    unknownGroup: ['Hãy ghi đúng tên một nhóm TSCĐ đã khai.', 'Give the name of one of the groups.'],
    unknownSource: [
      'Hãy ghi đúng tên một nguồn hình thành đã khai.',
      'Give the name of one of the sources of funds.',
    ],
    removesTooMuch: [
      'Số giảm lớn hơn nguyên giá mà nhóm có trong tháng đó.',
      'This removes more than the group holds in that month.',
    ],
    sourcesDiffer: [
      'Tổng các nguồn chưa bằng tổng nguyên giá đầu năm của các nhóm.',
      'The sources do not add up to the groups’ opening cost.',
    ],
    dayOrFraction: [
      'Chỉ nhập ngày hoặc phần tháng, không nhập cả hai.',
      'Give the day or the part of the month, not both.',
    ],
    noSuchDay: ['Tháng đó không có ngày này.', 'That month has no such day.'],
  },
  formulas: [
    [
      'Khấu hao tháng = Σ nguyên giá được tính trong tháng × tỷ lệ năm ÷ 12',
      'A month’s charge = Σ cost that counts in it × yearly rate ÷ 12',
    ],
    [
      'Phần tháng = số ngày từ ngày tăng, giảm đến hết tháng ÷ số ngày của tháng (tháng 2 tính 28 ngày)',
      'Part of month = days from the change to the month’s end ÷ days in the month (28 in February)',
    ],
    [
      'Nguyên giá bình quân = đầu năm + Σ số tăng, giảm × (12 − tháng + phần tháng) ÷ 12',
      'Average cost = opening cost + Σ change × (12 − month + part of month) ÷ 12',
    ],
    [
      'Khấu hao gián tiếp = nguyên giá bình quân × tỷ lệ bình quân theo nguyên giá đầu năm',
      'Indirect charge = average cost × the rates’ mean, weighted by opening cost',
    ],
  ],
  reading: [
    'Hãy đưa số tính trực tiếp vào kế hoạch; số gián tiếp chỉ là ước tính và lệch khi cơ cấu tài sản đổi trong năm. Khấu hao của tài sản mua bằng vốn vay là nguồn trả nợ gốc, phần còn lại có thể tái đầu tư.',
    'Budget the direct figure; the indirect one is an estimate that drifts when the mix of assets changes. Depreciation on assets bought with loans is a source of repayment, and the rest is free to reinvest.',
  ],
};
