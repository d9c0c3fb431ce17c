import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Giá trị theo thời gian của tiền', 'Time value of money'],
  question: [
    'Khoản tiền này sẽ thành bao nhiêu, cần góp bao nhiêu, trong bao lâu, với lãi suất nào?',
    'What will this sum become, and what payment, term or rate does a goal need?',
  ],
  inputs: {
    solveFor: [
      'Đại lượng cần tìm',
      'What to find',
      'Chọn một đại lượng, rồi nhập bốn đại lượng còn lại.',
      'Choose one, and enter the other four.',
    ],
    presentValue: [
      'Giá trị hiện tại',
      'Present value',
      'Số tiền gửi hoặc vay lúc đầu. Để trống là 0.',
      'The sum saved or borrowed at the start. Blank is 0.',
    ],
    payment: [
      'Khoản tiền đều mỗi kỳ',
      'Payment each period',
      'Để trống nếu chỉ có một khoản lúc đầu.',
      'Leave it blank for a single sum.',
    ],
    paymentKind: [
      'Khoản tiền đều là',
      'The payment is',
      'Gửi thêm làm tăng số dư; rút ra hoặc trả nợ làm giảm số dư.',
      'A deposit raises the balance; a withdrawal or repayment lowers it.',
    ],
    futureValue: [
      'Giá trị tương lai',
      'Future value',
      'Số dư khi hết thời hạn. Để trống là 0, như khoản vay đã trả hết.',
      'The balance at the end. Blank is 0, as for a loan paid off.',
    ],
    annualRate: [
      'Lãi suất danh nghĩa năm',
      'Nominal yearly rate',
      'Mức ghi trên hợp đồng, chưa tính ghép lãi.',
      'As quoted, before compounding.',
    ],
    years: [
      'Thời hạn',
      'Term',
      'Nếu có khoản tiền đều, phải gồm một số nguyên kỳ.',
      'With payments, it must be a whole number of periods.',
    ],
    periodsPerYear: [
      'Số kỳ trong năm',
      'Periods in a year',
      'Số lần ghép lãi và nộp, rút tiền: 4 là hằng quý, 12 là hằng tháng.',
      'How often interest is added and payments fall: 4 is quarterly, 12 monthly.',
    ],
    timing: [
      'Thời điểm của khoản tiền đều',
      'When payments fall',
      'Trả nợ thường vào cuối kỳ, tiền thuê thường vào đầu kỳ.',
      'Loans are usually paid at the end of a period, and rent at the start.',
    ],
    interest: [
      'Cách tính lãi',
      'Kind of interest',
      'Lãi đơn không nhập lãi vào gốc, và chỉ dùng cho một khoản tiền.',
      'Simple interest earns no interest itself, and is for a single sum only.',
    ],
    perpetual: [
      'Dòng tiền vô hạn',
      'Payments never end',
      'Chỉ tìm được giá trị hiện tại; thời hạn và giá trị tương lai không được dùng.',
      'Only the present value can be found; the term and future value are not used.',
    ],
  },
  labels: {
    'paymentKind.deposit': ['Gửi thêm', 'A deposit'],
    'paymentKind.withdrawal': ['Rút ra, trả nợ', 'A withdrawal or repayment'],
    'timing.end': ['Cuối kỳ', 'End of period'],
    'timing.begin': ['Đầu kỳ', 'Start of period'],
    'interest.compound': ['Lãi kép', 'Compound'],
    'interest.simple': ['Lãi đơn', 'Simple'],
    ratePerPeriod: ['Lãi suất mỗi kỳ', 'Rate per period'],
    effectiveAnnualRate: ['Lãi suất thực năm', 'Effective yearly rate'],
    totalInterest: ['Tổng tiền lãi', 'Total interest'],
    course: ['Số dư theo thời gian', 'The balance over time'],
    paidIn: ['Tiền đã nộp, trừ đã rút', 'Paid in, less taken out'],
    interestSoFar: ['Lãi lũy kế', 'Interest so far'],
    balance: ['Số dư', 'Balance'],
    atEnd: ['Cuối', 'End'],
  },
  sayings: {
    futureValue: [
      'Sau {years} với lãi suất {annualRate} một năm, số dư là {futureValue}.',
      'After {years} at {annualRate} a year, the balance is {futureValue}.',
    ],
    presentValue: [
      'Với lãi suất {annualRate} một năm trong {years}, giá trị hiện tại là {presentValue}.',
      'At {annualRate} a year over {years}, the present value is {presentValue}.',
    ],
    payment: [
      'Khoản tiền đều mỗi kỳ là {payment}, trong {years} với lãi suất {annualRate} một năm.',
      'The payment is {payment} each period, for {years} at {annualRate} a year.',
    ],
    annualRate: ['Lãi suất danh nghĩa là {annualRate} một năm.', 'The nominal rate is {annualRate} a year.'],
    years: [
      'Cần {years} để số dư đi từ {presentValue} đến {futureValue}.',
      'It takes {years} for the balance to go from {presentValue} to {futureValue}.',
    ],
    perpetuity: [
      'Dòng tiền {payment} mỗi kỳ, kéo dài mãi, hôm nay đáng giá {presentValue}.',
      '{payment} each period for ever is worth {presentValue} today.',
    ],
    nothingLeft: [
      'Lãi suất âm này làm mất hết tiền gốc, nên không xác định được giá trị hiện tại.',
      'This negative rate takes the whole sum, so there is no present value.',
    ],
    totalInterest: ['Tổng tiền lãi là {totalInterest}.', 'Interest comes to {totalInterest} in all.'],
    effective: [
      'Lãi suất thực, dùng để so sánh các đề nghị, là {effectiveAnnualRate} một năm.',
      'The effective rate, by which to compare offers, is {effectiveAnnualRate} a year.',
    ],
    futureValueIsNegative: [
      'Số dư âm: tiền đã hết trước khi hết thời hạn.',
      'The balance is negative: the money runs out before the term ends.',
    ],
    presentValueIsNegative: [
      'Kết quả âm: riêng các khoản gửi thêm đã vượt giá trị tương lai. Nếu đây là tiền được nhận hoặc tiền trả nợ, hãy chọn “Rút ra, trả nợ”.',
      'The result is negative: the deposits alone pass the future value. If they are receipts or repayments, choose “A withdrawal or repayment”.',
    ],
    paymentIsNegative: [
      'Kết quả âm: tiền phải đi theo chiều ngược với chiều gửi hoặc rút đã chọn.',
      'The result is negative: the money has to go the opposite way to the one chosen.',
    ],
  },
  refusals: {
    isSought: [
      'Đây là đại lượng cần tìm, nên hãy để trống.',
      'This is what is to be found, so leave it out.',
    ],
    perpetuityHasOnlyValue: [
      'Với dòng tiền vô hạn, chỉ tìm được giá trị hiện tại.',
      'For payments that never end, only the present value can be found.',
    ],
    simpleHasNoPayments: [
      'Lãi đơn không dùng được với khoản tiền đều.',
      'Simple interest cannot be used with payments.',
    ],
    noTermFits: [
      'Với các số này, số dư không bao giờ đạt giá trị tương lai. Chẳng hạn, tiền trả mỗi kỳ không đủ trả lãi.',
      'With these figures the balance never reaches the future value. The payment may not cover the interest, for instance.',
    ],
    noRateFits: [
      'Không có lãi suất nào khớp với các số này. Hãy xem lại chiều gửi hoặc rút.',
      'No rate fits these figures. Check whether the payment is a deposit or a withdrawal.',
    ],
    brokenPeriod: [
      'Khi có khoản tiền đều, số năm nhân số kỳ trong năm phải là số nguyên.',
      'With payments, the years times the periods in a year must be a whole number.',
    ],
  },
  formulas: [
    [
      'i = lãi suất năm ÷ số kỳ trong năm; n = số năm × số kỳ trong năm',
      'i = yearly rate ÷ periods in a year; n = years × periods in a year',
    ],
    [
      'Giá trị tương lai = giá trị hiện tại × (1 + i)ⁿ ± khoản tiền đều × ((1 + i)ⁿ − 1) ÷ i',
      'Future value = present value × (1 + i)ⁿ ± payment × ((1 + i)ⁿ − 1) ÷ i',
    ],
    [
      'Khoản tiền đều vào đầu kỳ được nhân thêm (1 + i)',
      'A payment at the start of the period is multiplied by (1 + i)',
    ],
    [
      'Lãi đơn: giá trị tương lai = giá trị hiện tại × (1 + lãi suất năm × số năm)',
      'Simple interest: future value = present value × (1 + yearly rate × years)',
    ],
    [
      'Dòng tiền vô hạn: giá trị hiện tại = khoản tiền đều ÷ i',
      'Payments for ever: present value = payment ÷ i',
    ],
    [
      'Lãi suất thực năm (lãi kép) = (1 + i)^số kỳ trong năm − 1',
      'Effective yearly rate (compound) = (1 + i)^periods in a year − 1',
    ],
  ],
  reading: [
    'Cùng một lãi suất danh nghĩa, ghép lãi càng dày thì tiền lãi càng nhiều. Vì vậy chỉ lãi suất thực mới so sánh được giữa các ngân hàng.',
    'At the same quoted rate, more frequent compounding means more interest. So only effective rates can be compared between banks.',
  ],
};
