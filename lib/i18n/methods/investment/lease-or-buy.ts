import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Thuê hay mua', 'Lease or buy'],
  question: ['Nên thuê tài sản hay vay tiền để mua?', 'Should the asset be leased, or bought with a loan?'],
  inputs: {
    assetCost: ['Giá mua', 'Purchase price', 'Số tiền phải trả ngay nếu mua.', 'What buying would cost now.'],
    lifeYears: [
      'Thời gian sử dụng',
      'Useful life',
      'Khấu hao đều trong thời gian này.',
      'Depreciation is spread evenly over it.',
    ],
    salvageValue: [
      'Thu thanh lý',
      'Salvage value',
      'Trước thuế, khi hết thời gian sử dụng.',
      'Before tax, at the end of its life.',
    ],
    ownerCosts: [
      'Chi phí của chủ sở hữu',
      'Owner’s costs',
      'Khoản hằng năm mà bên thuê không phải chịu, như bảo dưỡng.',
      'Yearly costs that a lessee is spared, such as upkeep.',
    ],
    rent: ['Tiền thuê mỗi năm', 'Yearly rent', 'Bằng nhau qua các năm.', 'The same in every year.'],
    leaseYears: [
      'Thời hạn thuê',
      'Lease term',
      'Không dài hơn thời gian sử dụng.',
      'No longer than the useful life.',
    ],
    rentTiming: [
      'Thời điểm trả tiền thuê',
      'Rent is paid',
      'Trả đầu năm thì khoản đầu tiên trả ngay.',
      'In advance, the first rent is due now.',
    ],
    buyoutPrice: [
      'Giá mua lại',
      'Buyout price',
      'Trả khi hết hạn thuê. Bỏ trống nếu trả lại tài sản.',
      'Paid when the lease ends. Leave blank if the asset goes back.',
    ],
    loanRate: [
      'Lãi suất vay',
      'Loan rate',
      'Theo năm, trước thuế, nếu vay để mua.',
      'Yearly and before tax, on a loan to buy it.',
    ],
    taxRate: [
      'Thuế suất thuế TNDN',
      'Income tax rate',
      'Để 0 nếu doanh nghiệp không phải nộp thuế.',
      'Enter 0 if the company pays no tax.',
    ],
    taxTreatment: [
      'Chi phí được trừ khi thuê',
      'The lessee deducts',
      'Với thuê tài chính, bên thuê trích khấu hao và tính lãi.',
      'Under a finance lease, the lessee books depreciation and interest.',
    ],
    annualIncome: [
      'Thu nhập hằng năm',
      'Yearly income',
      'Trước thuế và khấu hao. Không làm đổi lựa chọn giữa thuê và mua.',
      'Before tax and depreciation. It does not alter the choice.',
    ],
    depositRate: [
      'Lãi suất tiền gửi',
      'Deposit rate',
      'Dùng để tính NPV khi mua bằng vốn tự có.',
      'For the NPV of buying with the company’s own cash.',
    ],
    registrationFeeRate: [
      'Phí đăng ký hợp đồng thuê',
      'Lease registration fee',
      'Tính trên giá mua, trả một lần lúc đầu.',
      'On the purchase price, paid once at the start.',
    ],
    insuranceRate: [
      'Phí bảo hiểm tài sản thuê',
      'Lease insurance',
      'Trả đầu mỗi năm, trên giá mua giảm đều theo thời hạn thuê.',
      'Paid each year in advance, on the price written down over the lease.',
    ],
  },
  labels: {
    'rentTiming.end': ['Cuối năm', 'At the year’s end'],
    'rentTiming.start': ['Đầu năm', 'In advance'],
    'taxTreatment.rent': ['Tiền thuê', 'The rent'],
    'taxTreatment.depreciation': ['Khấu hao và lãi thuê', 'Depreciation and interest'],
    flows: ['Dòng tiền sau thuế của hai phương án', 'Cash flows after tax, each way'],
    buying: ['Mua', 'Buying'],
    leasing: ['Thuê', 'Leasing'],
    difference: ['Thuê so với mua', 'Leasing less buying'],
    comparison: ['So sánh hai phương án', 'The two compared'],
    discountRate: ['Chi phí vay sau thuế', 'Loan rate after tax'],
    npvBuy: ['NPV khi vay để mua', 'NPV of buying with a loan'],
    npvLease: ['NPV khi thuê', 'NPV of leasing'],
    leaseAdvantage: ['Lợi ích ròng của thuê', 'Net advantage of leasing'],
    breakEvenRent: ['Tiền thuê tối đa mỗi năm', 'Highest yearly rent worth paying'],
    implicitLeaseRate: ['Lãi suất ngầm định của hợp đồng thuê', 'Rate implicit in the lease'],
    npvOwnFunds: ['NPV khi mua bằng vốn tự có', 'NPV of buying with own cash'],
    irrBuy: ['IRR khi mua', 'IRR of buying'],
  },
  sayings: {
    lease: [
      'Nên thuê: rẻ hơn vay để mua {saving} tính theo giá trị hiện tại, với chi phí vay sau thuế {discountRate}.',
      'Lease it: that costs {saving} less in present value than borrowing to buy, at {discountRate} after tax.',
    ],
    buy: [
      'Nên vay để mua: rẻ hơn thuê {saving} tính theo giá trị hiện tại, với chi phí vay sau thuế {discountRate}.',
      'Borrow and buy it: that costs {saving} less in present value than leasing, at {discountRate} after tax.',
    ],
    indifferent: [
      'Thuê và vay để mua tốn như nhau, với chi phí vay sau thuế {discountRate}.',
      'Leasing and borrowing to buy cost the same, at {discountRate} after tax.',
    ],
    mostRent: [
      'Thuê có lợi khi tiền thuê dưới {breakEvenRent} một năm.',
      'Leasing wins at any rent below {breakEvenRent} a year.',
    ],
    noRentIsLowEnough: [
      'Với các điều khoản còn lại, tiền thuê thấp đến đâu thì thuê cũng không có lợi.',
      'On the other terms, no rent is low enough for leasing to win.',
    ],
    neitherPays: [
      'Cả hai phương án đều có NPV âm. Hãy thẩm định xem có nên đầu tư tài sản này không.',
      'Both ways have a negative NPV. Appraise whether the asset is worth having at all.',
    ],
  },
  refusals: {
    longerThanLife: [
      'Thời hạn thuê không được dài hơn thời gian sử dụng.',
      'The lease cannot outlast the useful life.',
    ],
    buyoutNeeded: [
      'Cần giá mua lại khi hợp đồng thuê ngắn hơn thời gian sử dụng, hoặc khi bên thuê trích khấu hao.',
      'A buyout price is needed when the lease is shorter than the useful life, or the lessee depreciates the asset.',
    ],
    noImplicitRate: [
      'Với tiền thuê này, hợp đồng không có lãi suất ngầm định để tách phần lãi.',
      'At this rent the lease has no implicit rate by which to work out its interest.',
    ],
  },
  formulas: [
    ['Tỷ lệ chiết khấu = lãi suất vay × (1 − thuế suất)', 'Discount rate = loan rate × (1 − tax rate)'],
    [
      'Dòng tiền năm khi mua = (thu nhập − chi phí của chủ sở hữu) × (1 − thuế suất) + khấu hao × thuế suất',
      'A year’s flow when buying = (income − owner’s costs) × (1 − tax rate) + depreciation × tax rate',
    ],
    [
      'Dòng tiền năm khi thuê = (thu nhập − bảo hiểm) × (1 − thuế suất) − khoản trả bên cho thuê + chi phí thuê được trừ × thuế suất',
      'A year’s flow when leasing = (income − insurance) × (1 − tax rate) − payments to the lessor + lease deductions × tax rate',
    ],
    [
      'Lợi ích ròng của thuê = NPV khi thuê − NPV khi mua',
      'Net advantage of leasing = NPV of leasing − NPV of buying',
    ],
  ],
  reading: [
    'Bảng này chỉ chọn cách tài trợ; có nên đầu tư hay không là việc của thẩm định dự án. Nếu không nhập thu nhập, hai NPV là giá trị hiện tại của chi phí nên thường âm. Lãi suất ngầm định chỉ tính tiền thuê và giá mua lại, chưa tính thuế, phí và giá trị thanh lý.',
    'This only picks the financing; whether to have the asset is a matter for project appraisal. With no income entered, both NPVs are present values of costs, and so usually negative. The implicit rate counts only the rent and the buyout, not tax, fees or salvage.',
  ],
};
