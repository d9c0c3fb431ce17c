import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Chi phí tài trợ ngắn hạn', 'Cost of short-term financing'],
  question: [
    'Mua chịu, vay ngân hàng hay chiết khấu thương phiếu thực sự tốn bao nhiêu một năm?',
    'Over a year, what is the true cost of trade credit, a bank loan or a discounted bill?',
  ],
  inputs: {
    kind: [
      'Nguồn tài trợ',
      'Source',
      'Tính từng nguồn, rồi so sánh chi phí thực năm.',
      'Work out each source, then compare their effective costs.',
    ],
    cashDiscountRate: [
      'Tỷ lệ chiết khấu thanh toán',
      'Discount for early payment',
      'Phần nhà cung cấp giảm cho nếu trả sớm.',
      'What the supplier takes off for paying early.',
    ],
    discountDays: [
      'Thời hạn hưởng chiết khấu',
      'Days to earn the discount',
      'Tính từ ngày mua.',
      'From the day of purchase.',
    ],
    paymentDays: [
      'Ngày trả nếu bỏ chiết khấu',
      'Day of payment otherwise',
      'Số ngày thực tế từ khi mua đến khi trả.',
      'The days actually taken from purchase to payment.',
    ],
    bankRate: [
      'Lãi suất vay ngân hàng',
      'Bank’s rate',
      'Theo năm, để biết có nên vay mà trả sớm không.',
      'Yearly, to tell whether to borrow and pay early.',
    ],
    dailyPurchases: [
      'Mua hàng mỗi ngày',
      'Purchases a day',
      'Theo giá chưa trừ chiết khấu.',
      'At prices before the discount.',
    ],
    fundingNeed: [
      'Nhu cầu tài trợ',
      'Funding needed',
      'Tổng số mà nợ người bán và vay ngân hàng phải đáp ứng.',
      'What payables and bank loans must cover between them.',
    ],
    amount: [
      'Số tiền vay hoặc mệnh giá',
      'Loan or face value',
      'Chưa trừ lãi, phí và ký quỹ.',
      'Before interest, fees and any deposit.',
    ],
    annualRate: ['Lãi suất năm', 'Yearly rate', 'Mức ngân hàng công bố.', 'As the bank quotes it.'],
    days: ['Thời hạn', 'Term', 'Số ngày đến khi đáo hạn.', 'The days until it falls due.'],
    months: [
      'Số tháng trả góp',
      'Months of instalments',
      'Trả đều vào cuối mỗi tháng.',
      'Equal payments at each month’s end.',
    ],
    fees: ['Phí', 'Fees', 'Trả ngay khi nhận tiền.', 'Paid at the start.'],
    interestTiming: [
      'Thời điểm trả lãi',
      'When interest is paid',
      'Lãi trả trước làm giảm số tiền được dùng.',
      'Interest paid up front leaves less to use.',
    ],
    depositShare: [
      'Tỷ lệ ký quỹ',
      'Deposit required',
      'Phần tiền vay phải để lại ngân hàng, không hưởng lãi.',
      'The part of the loan left with the bank, earning nothing.',
    ],
    basis: [
      'Cách chiết khấu',
      'Kind of discount',
      'Thương mại tính lãi trên mệnh giá; hợp lý tính lãi trên giá trị hiện tại.',
      'Commercial charges interest on the face value, and rational on the present value.',
    ],
    daysInYear: [
      'Số ngày trong năm',
      'Days in a year',
      'Dùng 365 nếu hợp đồng tính lãi theo 365 ngày.',
      'Use 365 if the contract counts interest that way.',
    ],
  },
  labels: {
    'kind.trade-credit': ['Tín dụng thương mại', 'Trade credit'],
    'kind.bank-loan': ['Vay ngân hàng', 'Bank loan'],
    'kind.bill-discount': ['Chiết khấu thương phiếu', 'Discounted bill'],
    'kind.flat-rate-loan': ['Vay tính lãi trên dư nợ ban đầu', 'Flat-rate loan'],
    'interestTiming.end': ['Khi đáo hạn', 'At the end'],
    'interestTiming.upfront': ['Trả trước', 'Up front'],
    'basis.commercial': ['Thương mại', 'Commercial'],
    'basis.rational': ['Hợp lý', 'Rational'],
    periodRate: ['Chi phí một kỳ', 'Cost for one period'],
    nominalAnnualCost: ['Chi phí danh nghĩa năm', 'Nominal yearly cost'],
    effectiveAnnualCost: ['Chi phí thực năm', 'Effective yearly cost'],
    takeDiscount: ['Nên nhận chiết khấu', 'Take the discount'],
    interest: ['Tiền lãi', 'Interest'],
    proceeds: ['Số tiền thực nhận', 'Proceeds'],
    monthlyPayment: ['Tiền trả mỗi tháng', 'Monthly payment'],
    compared: ['Lãi suất công bố và chi phí thật', 'The quoted rate and the true cost'],
    quoted: ['Lãi suất công bố', 'Quoted rate'],
    yearlyRate: ['Tỷ lệ một năm', 'Yearly rate'],
    funding: ['Cơ cấu tài trợ theo từng cách trả', 'The funding under each choice'],
    option: ['Cách trả', 'Choice'],
    withDiscount: ['Trả sớm, nhận chiết khấu', 'Pay early, with the discount'],
    withoutDiscount: ['Trả chậm, bỏ chiết khấu', 'Pay later, without it'],
    payables: ['Phải trả người bán', 'Payables'],
    loan: ['Vay ngắn hạn', 'Bank loan'],
  },
  sayings: {
    forgoing: [
      'Bỏ chiết khấu để trả sau {paymentDays} tốn {nominalAnnualCost} một năm, hay {effectiveAnnualCost} nếu tính lãi kép.',
      'Giving up the discount to pay after {paymentDays} costs {nominalAnnualCost} a year, or {effectiveAnnualCost} compounded.',
    ],
    take: [
      'Vay ngân hàng với lãi suất {bankRate} rẻ hơn, nên hãy trả sớm và nhận chiết khấu.',
      'The bank is cheaper at {bankRate}, so pay early and take the discount.',
    ],
    forgo: [
      'Vay ngân hàng với lãi suất {bankRate} đắt hơn, nên không đáng vay để trả sớm.',
      'The bank is dearer at {bankRate}, so it does not pay to borrow for the discount.',
    ],
    even: [
      'Vay ngân hàng với lãi suất {bankRate} tốn đúng bằng mức đó.',
      'The bank costs just the same, at {bankRate}.',
    ],
    extraLoan: ['Muốn vậy phải vay thêm {loan}.', 'That takes {loan} more in loans.'],
    costs: [
      'Với lãi suất công bố {annualRate}, nguồn này tốn {nominalAnnualCost} một năm, hay {effectiveAnnualCost} nếu tính lãi kép.',
      'Quoted at {annualRate}, this source costs {nominalAnnualCost} a year, or {effectiveAnnualCost} compounded.',
    ],
    receives: [
      'Doanh nghiệp thực nhận {proceeds}, và chịu {interest} tiền lãi.',
      'The company has {proceeds} to use, and bears {interest} of interest.',
    ],
    instalments: [
      'Doanh nghiệp thực nhận {proceeds}, và trả {monthlyPayment} mỗi tháng.',
      'The company has {proceeds} to use, and pays {monthlyPayment} a month.',
    ],
  },
  refusals: {
    paidTooEarly: [
      'Phải dài hơn thời hạn hưởng chiết khấu.',
      'It must be after the last day for the discount.',
    ],
    nothingReceived: [
      'Sau khi trừ lãi trả trước, phí và ký quỹ thì không còn tiền để dùng.',
      'Nothing is left to use after interest paid up front, fees and the deposit.',
    ],
  },
  formulas: [
    [
      'Tín dụng thương mại: chi phí một kỳ = chiết khấu ÷ (1 − chiết khấu); kỳ là số ngày được trả chậm thêm',
      'Trade credit: cost for a period = discount ÷ (1 − discount); the period is the extra days of credit',
    ],
    [
      'Vay và thương phiếu: chi phí một kỳ = (tiền lãi + phí) ÷ số tiền thực nhận',
      'Loans and bills: cost for a period = (interest + fees) ÷ proceeds',
    ],
    [
      'Lãi trên dư nợ ban đầu: chi phí một kỳ là lãi suất tháng làm các khoản trả góp bằng số thực nhận',
      'Flat rate: the cost for a period is the monthly rate at which the instalments equal the proceeds',
    ],
    [
      'Chi phí danh nghĩa năm = chi phí một kỳ × số kỳ trong năm',
      'Nominal yearly cost = cost for a period × periods in a year',
    ],
    [
      'Chi phí thực năm = (1 + chi phí một kỳ)^số kỳ trong năm − 1',
      'Effective yearly cost = (1 + cost for a period)^periods in a year − 1',
    ],
  ],
  reading: [
    'Hãy ưu tiên nguồn có chi phí thực thấp nhất. Mua chịu chỉ miễn phí trong thời hạn hưởng chiết khấu. Kéo dài ngày trả làm con số này giảm, nhưng chưa tính tiền phạt và uy tín bị mất.',
    'Draw first on the source with the lowest effective cost. Trade credit is free only while the discount lasts. Paying later lowers this figure, but it counts neither penalties nor lost goodwill.',
  ],
};
