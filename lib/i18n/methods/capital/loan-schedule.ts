import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Kế hoạch trả nợ', 'Loan schedule'],
  question: [
    'Mỗi kỳ phải trả bao nhiêu, trong đó bao nhiêu là gốc, bao nhiêu là lãi?',
    'What is due each period, and how much of it is interest?',
  ],
  inputs: {
    principal: [
      'Số tiền vay',
      'Amount borrowed',
      'Giải ngân một lần, vào đầu kỳ thứ nhất.',
      'Drawn in full at the start of the first period.',
    ],
    annualRate: [
      'Lãi suất năm',
      'Yearly rate',
      'Lãi suất danh nghĩa ghi trên hợp đồng.',
      'The nominal rate in the contract.',
    ],
    periods: [
      'Tổng số kỳ',
      'Number of periods',
      'Kể cả các kỳ ân hạn. Tiền được trả vào cuối mỗi kỳ.',
      'Including any grace. Payments fall at the end of each.',
    ],
    periodsPerYear: [
      'Số kỳ trong năm',
      'Periods in a year',
      '1 nếu trả hằng năm, 4 nếu hằng quý, 12 nếu hằng tháng.',
      '1 if paid yearly, 4 if quarterly, 12 if monthly.',
    ],
    gracePeriods: [
      'Số kỳ ân hạn gốc',
      'Periods of grace',
      'Các kỳ đầu chỉ trả lãi.',
      'The first periods, in which only interest is paid.',
    ],
    repayment: [
      'Cách trả nợ',
      'How it is repaid',
      'Lãi tính trên dư nợ còn lại, trừ cách tính trên dư nợ ban đầu.',
      'Interest is on the remaining balance, except at a flat rate.',
    ],
  },
  labels: {
    'repayment.equalPayment': ['Trả đều cả gốc và lãi', 'Equal payments'],
    'repayment.equalPrincipal': ['Gốc đều, lãi giảm dần', 'Equal principal'],
    'repayment.flat': ['Lãi trên dư nợ ban đầu', 'Flat rate'],
    'repayment.bullet': ['Trả gốc cuối kỳ', 'Principal at the end'],
    schedule: ['Lịch trả nợ', 'The schedule'],
    course: ['Gốc, lãi và dư nợ', 'Principal, interest and balance'],
    payment: ['Tiền trả', 'Payment'],
    interest: ['Tiền lãi', 'Interest'],
    repaid: ['Tiền gốc', 'Principal'],
    closingBalance: ['Dư nợ cuối kỳ', 'Closing balance'],
    firstPayment: ['Tiền trả kỳ đầu, sau ân hạn', 'First payment after any grace'],
    lastPayment: ['Tiền trả kỳ cuối', 'Last payment'],
    totalPaid: ['Tổng tiền trả', 'Total paid'],
    totalInterest: ['Tổng tiền lãi', 'Total interest'],
    effectiveAnnualRate: ['Lãi suất thực năm', 'Effective yearly rate'],
  },
  sayings: {
    once: [
      'Khoản vay được trả hết vào kỳ {periods}, bằng {lastPayment}.',
      'The loan is paid off in period {periods}, with {lastPayment}.',
    ],
    level: [
      'Mỗi kỳ trả {firstPayment}, trong {instalments} kỳ.',
      'The loan takes {instalments} payments of {firstPayment}.',
    ],
    bullet: [
      'Mỗi kỳ trả {firstPayment} tiền lãi; kỳ cuối trả {lastPayment}, gồm toàn bộ gốc.',
      'Each period takes {firstPayment} of interest, and the last takes {lastPayment} with all the principal.',
    ],
    falling: [
      'Tiền trả giảm dần từ {firstPayment} xuống {lastPayment}, trong {instalments} kỳ.',
      'The {instalments} payments fall from {firstPayment} to {lastPayment}.',
    ],
    grace: [
      'Trước đó, đến hết kỳ {gracePeriods}, mỗi kỳ chỉ trả {interest} tiền lãi.',
      'Before that, up to period {gracePeriods}, only interest of {interest} a period is due.',
    ],
    costs: [
      'Tổng tiền lãi là {totalInterest}, ứng với lãi suất thực {effectiveAnnualRate} một năm.',
      'Interest comes to {totalInterest}, an effective {effectiveAnnualRate} a year.',
    ],
    interestOnly: ['Tổng tiền lãi là {totalInterest}.', 'Interest comes to {totalInterest}.'],
    flatMisleads: [
      'Lãi được tính cả trên phần gốc đã trả, nên khoản vay đắt hơn mức {annualRate} được báo. Hãy so sánh bằng lãi suất thực.',
      'Interest is charged on principal already repaid, so the loan costs more than the {annualRate} quoted. Compare by the effective rate.',
    ],
  },
  refusals: {
    graceTooLong: ['Số kỳ ân hạn phải nhỏ hơn tổng số kỳ.', 'The grace must be shorter than the loan.'],
  },
  formulas: [
    [
      'i = lãi suất năm ÷ số kỳ trong năm; N = tổng số kỳ − số kỳ ân hạn',
      'i = yearly rate ÷ periods in a year; N = periods − grace',
    ],
    [
      'Tiền lãi = dư nợ đầu kỳ × i, hoặc số tiền vay × i nếu tính trên dư nợ ban đầu',
      'Interest = opening balance × i, or amount borrowed × i at a flat rate',
    ],
    [
      'Trả đều: tiền trả = số tiền vay × i ÷ (1 − (1 + i)⁻ᴺ)',
      'Equal payments: payment = amount borrowed × i ÷ (1 − (1 + i)⁻ᴺ)',
    ],
    [
      'Gốc đều, và lãi trên dư nợ ban đầu: tiền gốc = số tiền vay ÷ N',
      'Equal principal, and flat rate: principal = amount borrowed ÷ N',
    ],
    [
      'Lãi suất thực năm = (1 + j)^số kỳ trong năm − 1, với j chiết khấu các khoản trả về đúng số tiền vay',
      'Effective yearly rate = (1 + j)^periods in a year − 1, where j discounts the payments to the amount borrowed',
    ],
  ],
  reading: [
    'Trả gốc sớm thì tổng tiền lãi ít hơn, nhưng lãi suất thực không đổi. Riêng lãi trên dư nợ ban đầu có thể đắt gần gấp đôi mức được báo. Bảng này coi các kỳ dài bằng nhau và chưa gồm phí, nên có thể lệch chút ít so với lịch tính theo ngày của ngân hàng.',
    'Repaying sooner lowers the total interest but not the effective rate. A flat rate, though, can cost almost double its quote. Periods are taken as equal and fees are left out, so a bank’s schedule by actual days may differ a little.',
  ],
};
