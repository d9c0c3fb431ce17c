import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Khấu hao tài sản cố định', 'Depreciation schedule'],
  question: [
    'Mỗi năm phải trích bao nhiêu khấu hao cho tài sản này?',
    'How much of this asset’s cost is charged each year?',
  ],
  inputs: {
    method: [
      'Phương pháp khấu hao',
      'Method',
      'Cả ba đều trích hết nguyên giá, không trừ giá trị thanh lý.',
      'All three write off the whole cost, with no residual value.',
    ],
    cost: [
      'Giá mua',
      'Purchase price',
      'Không gồm thuế GTGT được khấu trừ.',
      'Without VAT that can be reclaimed.',
    ],
    lifeYears: [
      'Thời gian sử dụng',
      'Useful life',
      'Số năm trích khấu hao, từ 1 đến 100.',
      'The years over which it is written off, 1 to 100.',
    ],
    coefficient: [
      'Hệ số điều chỉnh',
      'Acceleration factor',
      'Để trống: 1,5 nếu đến 4 năm; 2 nếu đến 6 năm; 2,5 nếu dài hơn. Hãy đối chiếu quy định hiện hành.',
      'If blank: 1.5 up to 4 years, 2 up to 6, and 2.5 beyond. Check it against the rules in force.',
    ],
    designOutput: [
      'Sản lượng thiết kế',
      'Lifetime output',
      'Tổng sản lượng cả đời tài sản.',
      'All that the asset is designed to make.',
    ],
    outputs: [
      'Sản lượng thực tế từng kỳ',
      'Output of each period',
      'Theo tháng hoặc năm, cùng đơn vị với sản lượng thiết kế.',
      'By month or by year, in the unit of the lifetime output.',
    ],
    costAdjustments: [
      'Các khoản tính vào nguyên giá',
      'Other parts of the cost',
      'Vận chuyển, lắp đặt, chạy thử. Chiết khấu ghi số âm.',
      'Freight, installation, trial runs. A discount is negative.',
    ],
    amount: ['Số tiền', 'Amount'],
    revision: [
      'Nâng cấp, đánh giá lại thời gian',
      'Upgrade or new life',
      'Giá trị còn lại cộng chi phí nâng cấp được chia đều cho thời gian mới.',
      'The book value and the upgrade are spread evenly over the new life.',
    ],
    afterYear: ['Sau năm thứ', 'After year'],
    addedCost: ['Chi phí nâng cấp', 'Cost of the upgrade'],
    remainingYears: ['Thời gian sử dụng còn lại', 'Life left from then'],
  },
  labels: {
    'method.straight-line': ['Đường thẳng', 'Straight line'],
    'method.declining-balance': ['Số dư giảm dần có điều chỉnh', 'Adjusted declining balance'],
    'method.units-of-production': ['Theo sản lượng', 'Units of production'],
    '@discount': ['Chiết khấu thương mại', 'Trade discount'],
    '@installation': ['Vận chuyển, lắp đặt', 'Freight and installation'],
    chargeAndValue: ['Mức khấu hao và giá trị còn lại', 'The charge and the book value'],
    schedule: ['Bảng tính khấu hao', 'The schedule'],
    opening: ['Giá trị còn lại đầu kỳ', 'Opening book value'],
    charge: ['Mức khấu hao', 'Charge'],
    monthlyCharge: ['Mỗi tháng', 'Per month'],
    accumulated: ['Khấu hao lũy kế', 'Accumulated'],
    closing: ['Giá trị còn lại cuối kỳ', 'Closing book value'],
    depreciableCost: ['Nguyên giá', 'Cost to depreciate'],
    rate: ['Tỷ lệ khấu hao năm', 'Yearly rate'],
    chargePerUnit: ['Mức khấu hao một đơn vị', 'Charge per unit'],
    switchYear: ['Năm chuyển sang đường thẳng', 'Year of the switch to straight line'],
    totalCharge: ['Tổng khấu hao', 'Total charged'],
  },
  sayings: {
    'straight-line': [
      'Nguyên giá {depreciableCost} chia đều cho {lifeYears}: mỗi năm trích {charge}, mỗi tháng {monthlyCharge}.',
      'A cost of {depreciableCost} spread over {lifeYears} is {charge} a year, or {monthlyCharge} a month.',
    ],
    'declining-balance': [
      'Với nguyên giá {depreciableCost} và tỷ lệ {rate} trên giá trị còn lại, năm đầu trích {charge}.',
      'On a cost of {depreciableCost}, at {rate} of the book value, the first year’s charge is {charge}.',
    ],
    'units-of-production': [
      'Với nguyên giá {depreciableCost}, mỗi đơn vị sản phẩm chịu {chargePerUnit} khấu hao.',
      'On a cost of {depreciableCost}, each unit made bears {chargePerUnit}.',
    ],
    revised: [
      'Từ năm thứ {from}, sau khi điều chỉnh, mỗi năm trích {charge} trong {remainingYears}.',
      'From year {from}, after the revision, the charge is {charge} a year for {remainingYears}.',
    ],
    switches: [
      'Từ năm thứ {switchYear} chuyển sang đường thẳng, mỗi năm {charge}.',
      'From year {switchYear} it turns to a straight line, at {charge} a year.',
    ],
    chargedSoFar: [
      'Các kỳ này trích tổng cộng {totalCharge}, giá trị còn lại là {closing}.',
      'These periods charge {totalCharge} in all, and leave {closing}.',
    ],
    fullyCharged: ['Các kỳ này đã trích hết nguyên giá.', 'These periods write off the whole cost.'],
    overCapacity: [
      'Sản lượng thực tế vượt sản lượng thiết kế; phần vượt không được trích khấu hao.',
      'Output exceeds the lifetime output; the excess bears no charge.',
    ],
  },
  refusals: {
    nothingToCharge: [
      'Giá mua cộng các khoản điều chỉnh phải lớn hơn 0.',
      'The price with its adjustments must be above 0.',
    ],
    straightLineOnly: ['Chỉ dùng với phương pháp đường thẳng.', 'This goes with the straight line only.'],
    afterLife: ['Không được quá thời gian sử dụng.', 'It cannot be later than the end of the useful life.'],
  },
  formulas: [
    [
      'Đường thẳng: mức khấu hao = nguyên giá ÷ thời gian sử dụng',
      'Straight line: charge = cost ÷ useful life',
    ],
    [
      'Số dư giảm dần: mức khấu hao = giá trị còn lại × hệ số ÷ thời gian sử dụng, cho đến khi không còn lớn hơn giá trị còn lại ÷ số năm còn lại',
      'Declining balance: charge = book value × factor ÷ useful life, until that is no more than book value ÷ years left',
    ],
    [
      'Theo sản lượng: mức khấu hao = sản lượng × nguyên giá ÷ sản lượng thiết kế',
      'Units of production: charge = output × cost ÷ lifetime output',
    ],
  ],
  reading: [
    'Phương pháp chỉ đổi thời điểm, không đổi tổng số khấu hao. Trích nhanh thì lợi nhuận và thuế những năm đầu thấp hơn, những năm sau cao hơn. Với phương pháp sản lượng, khi nguyên giá hay công suất thay đổi, hãy lập bảng mới từ giá trị còn lại.',
    'The method changes the timing, never the total. Charging faster lowers profit and tax in the early years and raises them later. By units, if the cost or the capacity changes, begin a new schedule from the book value.',
  ],
};
