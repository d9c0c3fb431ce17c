import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Rủi ro mất khả năng chi trả', 'Cash insolvency risk'],
  question: [
    'Nếu vay thêm rồi gặp suy thoái, doanh nghiệp có cạn tiền không?',
    'If it borrows more and a recession comes, will the company run out of cash?',
  ],
  inputs: {
    openingCash: [
      'Tiền và chứng khoán đầu kỳ',
      'Opening cash and securities',
      'Số có thể dùng ngay khi suy thoái bắt đầu.',
      'What is at hand when the recession starts.',
    ],
    recessionFreeCashFlow: [
      'Dòng tiền tự do kỳ suy thoái',
      'Free cash flow in the recession',
      'Dự kiến cho cả kỳ, sau các khoản phải trả hiện có. Số điền sẵn là của năm thấp nhất, chưa trừ nợ gốc đến hạn.',
      'Expected over its whole length, after existing charges. A prefilled figure is the worst past year’s, before principal due.',
    ],
    standardDeviation: [
      'Độ lệch chuẩn của dòng tiền',
      'Standard deviation of that flow',
      'Có thể bắt đầu từ độ lệch chuẩn của dòng tiền tự do các năm trước, như số điền sẵn.',
      'A starting point, and what is prefilled, is the deviation of past years’ free cash flow.',
    ],
    addedFixedCharges: [
      'Chi tài chính cố định tăng thêm',
      'Added fixed charges',
      'Lãi vay sau thuế, nợ gốc, tiền thuê và cổ tức ưu đãi phải trả thêm trong kỳ đó.',
      'New interest after tax, principal, rent and preferred dividends due in that time.',
    ],
    minimumCash: [
      'Số dư tiền tối thiểu',
      'Minimum cash',
      'Dưới mức này được coi là cạn tiền.',
      'Below this, the company counts as out of cash.',
    ],
    toleratedProbability: [
      'Xác suất chấp nhận được',
      'Tolerated probability',
      'Khả năng cạn tiền cao nhất mà ban lãnh đạo chấp nhận.',
      'The highest chance of running out that management accepts.',
    ],
  },
  labels: {
    closingCashBefore: [
      'Số dư cuối kỳ dự kiến, trước khi vay thêm',
      'Expected closing cash, before the added charges',
    ],
    closingCash: ['Số dư cuối kỳ dự kiến, sau khi vay thêm', 'Expected closing cash, after them'],
    z: ['Giá trị z', 'z-value'],
    shortfallProbabilityBefore: [
      'Xác suất cạn tiền, trước khi vay thêm',
      'Chance of running out, before the added charges',
    ],
    shortfallProbability: ['Xác suất cạn tiền, sau khi vay thêm', 'Chance of running out, after them'],
    requiredClosingCash: ['Số dư cuối kỳ cần có', 'Closing cash needed'],
    maxAddedFixedCharges: ['Mức chi cố định tăng thêm tối đa', 'Most that can be added in charges'],
    acceptable: ['Chấp nhận được', 'Acceptable'],
    bell: ['Phân phối của số dư tiền cuối kỳ suy thoái', 'The spread of cash at the end of the recession'],
    cashAtEnd: ['Số dư cuối kỳ', 'Closing cash'],
    likelihood: ['Mật độ chuẩn hóa', 'Standard density'],
    before: ['Trước khi vay thêm', 'Before the added charges'],
    after: ['Sau khi vay thêm', 'After the added charges'],
    shortfall: ['Cạn tiền', 'Out of cash'],
  },
  sayings: {
    rises: [
      'Khoản chi tăng thêm đưa xác suất cạn tiền khi suy thoái từ {shortfallProbabilityBefore} lên {shortfallProbability}.',
      'The added charges take the chance of running out of cash in a recession from {shortfallProbabilityBefore} to {shortfallProbability}.',
    ],
    stands: [
      'Xác suất cạn tiền khi suy thoái là {shortfallProbability}.',
      'The chance of running out of cash in a recession is {shortfallProbability}.',
    ],
    remote: [
      'Xác suất cạn tiền khi suy thoái dưới {least}.',
      'The chance of running out of cash in a recession is under {least}.',
    ],
    within: [
      'Mức này nằm trong giới hạn {toleratedProbability}.',
      'That is within the limit of {toleratedProbability}.',
    ],
    beyond: [
      'Mức này vượt giới hạn {toleratedProbability}.',
      'That is over the limit of {toleratedProbability}.',
    ],
    room: [
      'Tổng chi cố định tăng thêm không nên quá {maxAddedFixedCharges}.',
      'Added fixed charges should total no more than {maxAddedFixedCharges}.',
    ],
    noRoom: [
      'Ngay cả khi không vay thêm, doanh nghiệp vẫn cần thêm {missing} tiền dự phòng.',
      'Even with no new charges, the company needs {missing} more in reserve.',
    ],
    remedy: [
      'Hãy giảm hoặc giãn các khoản phải trả cố định, hoặc thu xếp trước một hạn mức tín dụng dự phòng.',
      'Cut or spread out the fixed charges, or secure a standby credit line beforehand.',
    ],
  },
  formulas: [
    [
      'Số dư cuối kỳ = tiền đầu kỳ + dòng tiền tự do − chi cố định tăng thêm',
      'Closing cash = opening cash + free cash flow − added charges',
    ],
    [
      'z = (số dư tối thiểu − số dư cuối kỳ) ÷ độ lệch chuẩn; xác suất cạn tiền = Φ(z), với Φ là hàm phân phối chuẩn tắc',
      'z = (minimum cash − closing cash) ÷ standard deviation; chance of running out = Φ(z), the standard normal distribution',
    ],
    [
      'Số dư cần có = số dư tối thiểu − độ lệch chuẩn × Φ⁻¹(xác suất chấp nhận được)',
      'Closing cash needed = minimum cash − standard deviation × Φ⁻¹(tolerated probability)',
    ],
    [
      'Mức tăng thêm tối đa = số dư cuối kỳ trước khi vay thêm − số dư cần có',
      'Most that can be added = closing cash before the charges − closing cash needed',
    ],
  ],
  reading: [
    'Đây là xác suất khi suy thoái đã xảy ra, với dòng tiền được coi là phân phối chuẩn; các cú sốc thật có thể nặng hơn. Chỉ số dư cuối kỳ được xét, nên tiền vẫn có thể thiếu vào giữa kỳ.',
    'This is the chance once a recession has come, with the flow taken as normal; real shocks can be worse. Only the closing balance is tested, so cash may still run short on the way.',
  ],
};
