import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Giá trị của dòng tiền biến thiên', 'Value of uneven cash flows'],
  question: [
    'Quy về hôm nay, lịch thu hay lịch trả tiền nào có lợi nhất?',
    'In today’s money, which schedule of receipts or payments is best?',
  ],
  inputs: {
    streams: [
      'Các phương án',
      'The options',
      'Kỳ 0 là hôm nay. Kỳ không có tiền thì ghi 0; tiền đi ngược chiều ghi số âm.',
      'Period 0 is today. Enter 0 for a period with nothing, and a negative for money going the other way.',
    ],
    flows: ['Dòng tiền từng kỳ', 'Flow of each period'],
    discounting: [
      'Cách chiết khấu',
      'Discounting',
      'Một lãi suất chung, hoặc mỗi kỳ một lãi suất.',
      'One rate throughout, or a rate for each period.',
    ],
    rate: [
      'Lãi suất chiết khấu mỗi kỳ',
      'Discount rate per period',
      'Nếu kỳ là tháng, hãy nhập lãi suất tháng.',
      'If the periods are months, enter a monthly rate.',
    ],
    rates: [
      'Lãi suất của từng kỳ',
      'Rate of each period',
      'Từ kỳ 1 đến kỳ cuối của phương án dài nhất.',
      'From period 1 to the last of the longest option.',
    ],
    prefer: [
      'Tiêu chí chọn',
      'Which is best',
      'Tiền được nhận thì càng cao càng tốt; tiền phải trả, ghi số dương, thì càng thấp càng tốt.',
      'The highest for receipts; the lowest for payments entered as positive amounts.',
    ],
  },
  labels: {
    '@instalments': ['Trả góp đều', 'Even instalments'],
    '@deferred': ['Trả chậm', 'Deferred'],
    '@atOnce': ['Trả ngay', 'Pay at once'],
    'discounting.rate': ['Một lãi suất', 'One rate'],
    'discounting.rates': ['Theo từng kỳ', 'By period'],
    'prefer.highest': ['Cao nhất (tiền thu)', 'Highest (receipts)'],
    'prefer.lowest': ['Thấp nhất (tiền trả)', 'Lowest (payments)'],
    values: ['Giá trị của từng phương án', 'What each option is worth'],
    stream: ['Phương án', 'Option'],
    nominalTotal: ['Tổng danh nghĩa', 'Plain total'],
    presentValue: ['Giá trị hiện tại', 'Present value'],
    futureValue: ['Giá trị ở kỳ cuối chung', 'Value at the horizon'],
    equivalentAnnuity: ['Khoản đều tương đương mỗi kỳ', 'Equivalent level amount'],
    flow: ['Dòng tiền', 'Cash flow'],
    timeLine: ['Dòng tiền và giá trị hiện tại từng kỳ', 'Each flow beside its present value'],
    bestTimeLine: ['Dòng tiền của phương án nên chọn', 'The flows of the best option'],
  },
  sayings: {
    highest: [
      'Nên chọn “{best}”: giá trị hiện tại cao nhất, {presentValue}.',
      'Choose “{best}”: it has the highest present value, {presentValue}.',
    ],
    lowest: [
      'Nên chọn “{best}”: giá trị hiện tại thấp nhất, {presentValue}.',
      'Choose “{best}”: it has the lowest present value, {presentValue}.',
    ],
    lead: [
      'Phương án này lợi hơn phương án kế tiếp, “{next}”, {lead}.',
      'It is {lead} better than the next, “{next}”.',
    ],
    tied: [
      '“{best}” và “{next}” tốt ngang nhau, cùng có giá trị hiện tại {presentValue}.',
      '“{best}” and “{next}” are equally good, each with a present value of {presentValue}.',
    ],
    worth: ['“{best}” có giá trị hiện tại {presentValue}.', '“{best}” is worth {presentValue} today.'],
    atHorizon: [
      'Đến cuối kỳ {horizon}, giá trị đó là {futureValue}.',
      'At the end of period {horizon}, that is {futureValue}.',
    ],
    negativePayments: [
      'Mọi phương án đều âm. Nếu tiền phải trả được ghi số âm, hãy chọn “Cao nhất”, vì “Thấp nhất” sẽ ra phương án đắt nhất.',
      'Every option is negative. If payments were entered as negatives, choose “Highest”, since “Lowest” then picks the dearest.',
    ],
  },
  refusals: {
    rateOrRates: [
      'Hãy nhập một lãi suất chung hoặc lãi suất từng kỳ, chỉ một trong hai.',
      'Give either one rate or a rate for each period.',
    ],
    oneRateEach: [
      'Cần đúng {count} lãi suất, mỗi kỳ một mức.',
      'It needs exactly {count}, one for each period.',
    ],
  },
  formulas: [
    [
      'Hệ số tích lũy đến kỳ t = (1 + lãi suất kỳ 1) × … × (1 + lãi suất kỳ t)',
      'Growth to period t = (1 + rate of period 1) × … × (1 + rate of period t)',
    ],
    [
      'Giá trị hiện tại = Σ dòng tiền kỳ t ÷ hệ số tích lũy đến kỳ t',
      'Present value = Σ flow of period t ÷ growth to period t',
    ],
    [
      'Giá trị ở kỳ cuối = giá trị hiện tại × hệ số tích lũy đến kỳ cuối',
      'Value at the horizon = present value × growth to the horizon',
    ],
    [
      'Khoản đều tương đương = giá trị hiện tại ÷ Σ (1 ÷ hệ số tích lũy), từ kỳ 1',
      'Equivalent level amount = present value ÷ Σ (1 ÷ growth), from period 1',
    ],
  ],
  reading: [
    'Tổng danh nghĩa bỏ qua thời điểm thu, trả tiền, nên hãy chọn theo giá trị hiện tại. Mọi phương án được quy về cùng kỳ cuối của phương án dài nhất. Khi chênh lệch nhỏ, hãy thử lãi suất khác, vì thứ hạng có thể đổi.',
    'A plain total ignores when the money moves, so choose by present value. All options share the horizon of the longest. When the gap is small, try another rate: the ranking may change.',
  ],
};
