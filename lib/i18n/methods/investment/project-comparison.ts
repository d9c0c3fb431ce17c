import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['So sánh, lựa chọn dự án', 'Choosing between projects'],
  question: [
    'Chỉ được chọn một thì nên chọn dự án nào?',
    'If only one can be done, which project should it be?',
  ],
  inputs: {
    discountRate: [
      'Tỷ lệ chiết khấu',
      'Discount rate',
      'Chi phí vốn chung của các dự án, thường lấy WACC.',
      'The cost of capital for all of them, usually the WACC.',
    ],
    horizon: [
      'Thời gian so sánh',
      'Years compared',
      'Để trống thì lấy bội số chung nhỏ nhất của các tuổi thọ.',
      'If blank, the least common multiple of the lives.',
    ],
    projects: [
      'Các dự án',
      'Projects',
      'Từ 2 đến 8 dự án loại trừ nhau. Tuổi thọ có thể khác nhau.',
      'Two to eight projects that rule one another out. Their lives may differ.',
    ],
    cashFlows: [
      'Dòng tiền thuần từng năm',
      'Net cash flow of each year',
      'Một vòng đời, từ năm 0. Tiền chi ra ghi số âm.',
      'One life, from year 0. Money paid out is negative.',
    ],
    residualValue: [
      'Giá trị thu hồi cuối kỳ so sánh',
      'Value left at the end',
      'Chỉ tính khi kỳ so sánh kết thúc giữa một vòng đời.',
      'It counts only if the comparison ends part-way through a life.',
    ],
  },
  labels: {
    '@semiAutomatic': ['Dây chuyền bán tự động', 'Semi-automatic line'],
    '@automatic': ['Dây chuyền tự động', 'Automatic line'],
    profiles: ['NPV của từng dự án theo tỷ lệ chiết khấu', 'Each project’s NPV against the discount rate'],
    sideBySide: ['So sánh các dự án', 'The projects side by side'],
    life: ['Tuổi thọ', 'Life'],
    npv: ['NPV một vòng đời', 'NPV of one life'],
    irr: ['Tỷ suất sinh lời nội bộ (IRR)', 'Internal rate of return (IRR)'],
    'irr.none': ['Dòng tiền này không có một IRR duy nhất.', 'These flows have no single IRR.'],
    profitabilityIndex: ['Chỉ số sinh lời (PI)', 'Profitability index (PI)'],
    paybackYears: ['Thời gian hoàn vốn', 'Payback'],
    'paybackYears.none': ['Không hoàn vốn trong đời dự án.', 'Not within the project’s life.'],
    equivalentAnnuity: ['Dòng tiền đều tương đương mỗi năm', 'Equivalent yearly amount'],
    chainNpv: ['NPV cả kỳ so sánh', 'NPV over the years compared'],
    chosenRate: ['Tỷ lệ đã chọn', 'Chosen rate'],
    crossoverRates: ['Tỷ suất cân bằng', 'Crossover rate'],
  },
  sayings: {
    choose: [
      'Nên chọn “{best}”: trong {horizon}, ở tỷ lệ chiết khấu {discountRate}, NPV đạt {chainNpv}, hơn “{next}” {lead}.',
      'Choose “{best}”: over {horizon} at {discountRate}, its NPV is {chainNpv}, which is {lead} more than that of “{next}”.',
    ],
    leastBad: [
      '“{best}” ít tốn kém nhất: trong {horizon}, ở tỷ lệ chiết khấu {discountRate}, NPV là {chainNpv}, hơn “{next}” {lead}.',
      '“{best}” costs least: over {horizon} at {discountRate}, its NPV is {chainNpv}, which is {lead} better than that of “{next}”.',
    ],
    tie: [
      '“{best}” và “{next}” ngang nhau: trong {horizon}, ở tỷ lệ chiết khấu {discountRate}, NPV đều là {chainNpv}.',
      '“{best}” and “{next}” tie: over {horizon} at {discountRate}, each has an NPV of {chainNpv}.',
    ],
    noneAcceptable: [
      'Mọi NPV đều âm: điều này bình thường khi chỉ so chi phí, còn nếu đã tính cả khoản thu thì không nên làm dự án nào.',
      'Every NPV is negative: that is normal when only costs are compared, but if income is included, none is worth doing.',
    ],
    crossover: [
      'Hai dự án có NPV bằng nhau ở tỷ lệ {crossoverRates}; qua mức đó thứ hạng có thể đảo lại.',
      'The two NPVs are equal at {crossoverRates}, where the ranking can turn.',
    ],
    conflict: [
      '“{bestByIrr}” có IRR cao nhất nhưng tạo ra ít giá trị hơn. Khi hai chỉ tiêu mâu thuẫn, hãy theo NPV.',
      '“{bestByIrr}” has the highest IRR but adds less value. When the two disagree, go by the NPV.',
    ],
    repeated: [
      'Dự án hết đời trước kỳ so sánh được coi là đầu tư lại với đúng dòng tiền cũ.',
      'A project that ends early is taken to be repeated with the same cash flows.',
    ],
    cutShort: [
      'Kỳ so sánh kết thúc giữa vòng đời của {names} mà chưa có giá trị thu hồi, nên NPV có thể bị tính thấp.',
      'The comparison ends part-way through the life of {names} with no value left entered, so the NPV may be understated.',
    ],
  },
  refusals: {
    allZero: ['Dòng tiền của mọi năm đều bằng 0.', 'The cash flow is zero in every year.'],
    noCommonEnd: [
      'Các dự án không cùng kết thúc trong vòng {count} năm. Hãy nhập thời gian so sánh.',
      'The projects do not end together within {count} years. Enter the years to compare.',
    ],
  },
  formulas: [
    [
      'NPV cả kỳ so sánh = giá trị hiện tại của dự án lặp lại nối tiếp đến hết kỳ, cộng giá trị thu hồi nếu còn dở vòng đời',
      'NPV over the years compared = present value of the project repeated to their end, with the value left if a life is cut short',
    ],
    [
      'Dòng tiền đều tương đương = NPV × r ÷ (1 − (1 + r)⁻ⁿ)',
      'Equivalent yearly amount = NPV × r ÷ (1 − (1 + r)⁻ⁿ)',
    ],
    [
      'Tỷ suất cân bằng: tỷ lệ chiết khấu làm NPV của hai dự án bằng nhau',
      'Crossover rate: a discount rate at which two projects have the same NPV',
    ],
  ],
  reading: [
    'NPV của hai dự án dài ngắn khác nhau chỉ so được khi đưa về cùng một khoảng thời gian. IRR thiên về dự án nhỏ, thu tiền sớm. Nếu tỷ suất cân bằng sát với chi phí vốn thì lựa chọn chưa chắc chắn.',
    'Projects of unequal lives compare only over the same span of time. The IRR favours small projects that pay early. If a crossover rate lies near the cost of capital, the choice is a close one.',
  ],
};
