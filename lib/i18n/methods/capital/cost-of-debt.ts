import type { MethodTexts } from '../texts';
import { bondRefusals } from './bond';

export const texts: MethodTexts = {
  name: ['Chi phí sử dụng vốn vay', 'Cost of debt'],
  question: [
    'Khoản vay hay đợt trái phiếu này thực sự tốn bao nhiêu, sau phí và thuế?',
    'After fees and tax, what does this loan or bond issue cost?',
  ],
  inputs: {
    amountRaised: [
      'Số vốn huy động',
      'Amount raised',
      'Chưa trừ phí. Với trái phiếu, là số thu theo giá phát hành.',
      'Before fees. For a bond, what it is issued for.',
    ],
    flotationRate: [
      'Tỷ lệ phí vay, phí phát hành',
      'Fees and issue costs',
      'Tính trên số vốn huy động, trả ngay khi nhận tiền.',
      'As a share of the amount raised, paid at the start.',
    ],
    debtForm: [
      'Cách trả nợ',
      'How it is repaid',
      'Nhập từng khoản phải trả, hoặc điều khoản của trái phiếu.',
      'Enter each repayment, or the terms of a bond.',
    ],
    repayments: [
      'Các khoản phải trả',
      'Repayments',
      'Gốc cộng lãi, vào cuối mỗi kỳ. Có thể chép từ bảng tính Kế hoạch trả nợ.',
      'Principal plus interest, at the end of each period. You can copy them from the loan schedule worksheet.',
    ],
    bond: [
      'Trái phiếu',
      'Bond',
      'Trả lãi mỗi kỳ, trả gốc khi đáo hạn.',
      'It pays a coupon each period, and its face value at maturity.',
    ],
    faceValue: [
      'Mệnh giá',
      'Face value',
      'Của cùng số trái phiếu đã tính trong số vốn huy động.',
      'Of the same bonds that the amount raised is for.',
    ],
    couponRate: [
      'Lãi suất trái phiếu',
      'Coupon rate',
      'Theo năm, trên mệnh giá.',
      'A year, on the face value.',
    ],
    years: [
      'Kỳ hạn',
      'Term',
      'Phải gồm một số nguyên kỳ trả lãi.',
      'It must be a whole number of coupon periods.',
    ],
    periodsPerYear: [
      'Số kỳ trong năm',
      'Periods in a year',
      '1 nếu trả hằng năm, 4 nếu hằng quý, 12 nếu hằng tháng.',
      '1 if paid yearly, 4 if quarterly, 12 if monthly.',
    ],
    taxRate: [
      'Thuế suất thuế TNDN',
      'Income tax rate',
      'Mức doanh nghiệp thực chịu, sau ưu đãi nếu có.',
      'The rate that the company bears, after any incentive.',
    ],
    deductibleShare: [
      'Tỷ lệ lãi vay được trừ',
      'Deductible share of interest',
      '0% nếu đang lỗ; dưới 100% nếu lãi vay vượt mức được trừ khi tính thuế.',
      '0% while making losses; under 100% if interest is over the cap for tax.',
    ],
  },
  labels: {
    'debtForm.repayments': ['Theo lịch trả nợ', 'By a schedule'],
    'debtForm.bond': ['Trái phiếu', 'As a bond'],
    cost: ['Chi phí sử dụng vốn', 'The cost'],
    money: ['Số tiền nhận và trả', 'Money received and repaid'],
    fees: ['Phí', 'Fees'],
    netProceeds: ['Số vốn thực nhận', 'Net proceeds'],
    totalRepaid: ['Tổng gốc và lãi phải trả', 'Principal and interest to pay'],
    ratePerPeriod: ['Chi phí mỗi kỳ', 'Cost per period'],
    nominalAnnualRate: ['Chi phí danh nghĩa năm', 'Nominal yearly cost'],
    preTaxCost: ['Chi phí trước thuế', 'Cost before tax'],
    afterTaxCost: ['Chi phí sau thuế', 'Cost after tax'],
    profile: [
      'Lãi suất làm số phải trả bằng số thực nhận',
      'The rate at which the repayments equal the proceeds',
    ],
    yearlyRate: ['Lãi suất thực năm', 'Effective yearly rate'],
    gap: ['Hiện giá trả nợ trừ vốn nhận', 'Present value less proceeds'],
  },
  sayings: {
    costs: [
      'Khoản nợ này tốn {preTaxCost} một năm trước thuế, và {afterTaxCost} sau thuế.',
      'This debt costs {preTaxCost} a year before tax, and {afterTaxCost} after it.',
    ],
    costsWithoutShield: [
      'Khoản nợ này tốn {preTaxCost} một năm, cả trước và sau thuế, vì lãi vay không làm giảm thuế.',
      'This debt costs {preTaxCost} a year both before and after tax, since its interest saves no tax.',
    ],
    afterFees: [
      'Mức này đã gồm {fees} tiền phí, nên doanh nghiệp thực nhận {netProceeds}.',
      'That includes fees of {fees}, which leave the company {netProceeds}.',
    ],
    repaysLess: [
      'Tổng số phải trả nhỏ hơn số thực nhận. Hãy kiểm tra xem các khoản phải trả đã gồm tiền gốc chưa.',
      'Less is repaid than was received. Check that the repayments include the principal.',
    ],
  },
  refusals: {
    ...bondRefusals,
    repaymentsOrBond: [
      'Hãy nhập các khoản phải trả hoặc trái phiếu, chỉ một trong hai.',
      'Give either the repayments or a bond.',
    ],
    nothingRepaid: ['Cần ít nhất một khoản phải trả lớn hơn 0.', 'At least one repayment must be above 0.'],
    noRateFits: [
      'Số vốn này quá chênh với số phải trả, nên không có lãi suất phù hợp. Hãy xem lại đơn vị tiền.',
      'This is so far from the repayments that no rate fits. Check the unit of money.',
    ],
  },
  formulas: [
    ['Vốn thực nhận = vốn huy động × (1 − tỷ lệ phí)', 'Net proceeds = amount raised × (1 − fees)'],
    [
      'Chi phí mỗi kỳ i: vốn thực nhận = Σ khoản trả kỳ t ÷ (1 + i)ᵗ',
      'Cost per period i: net proceeds = Σ repayment of period t ÷ (1 + i)ᵗ',
    ],
    ['Chi phí trước thuế = (1 + i)^số kỳ trong năm − 1', 'Cost before tax = (1 + i)^periods in a year − 1'],
    [
      'Chi phí sau thuế = chi phí trước thuế × (1 − thuế suất × tỷ lệ lãi vay được trừ)',
      'Cost after tax = cost before tax × (1 − tax rate × deductible share)',
    ],
  ],
  reading: [
    'Khi so với vốn chủ sở hữu, hãy dùng chi phí sau thuế, vì lãi vay làm giảm thuế còn cổ tức thì không. Kỳ hạn càng ngắn, phí càng làm chi phí mỗi năm tăng mạnh.',
    'Against equity, use the cost after tax: interest lowers the tax bill and dividends do not. The shorter the term, the more a fee adds to the yearly cost.',
  ],
};
