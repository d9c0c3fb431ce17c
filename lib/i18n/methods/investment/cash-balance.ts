import type { MethodTexts } from '../texts';
import { daysInYear } from './year-length';

export const texts: MethodTexts = {
  name: ['Mức tồn quỹ tối ưu', 'Target cash balance'],
  question: ['Nên giữ sẵn bao nhiêu tiền?', 'How much cash should be kept at hand?'],
  inputs: {
    rule: [
      'Mô hình',
      'Model',
      'Baumol hợp với chi tiêu đều đặn, Miller–Orr hợp với dòng tiền thất thường.',
      'Baumol suits even spending, and Miller–Orr suits erratic flows.',
    ],
    annualPayments: [
      'Tổng chi tiền trong năm',
      'Cash paid in a year',
      'Không gồm khấu hao.',
      'Without depreciation.',
    ],
    reserveDays: [
      'Số ngày dự trữ',
      'Days of reserve',
      'Số ngày chi tiêu mà tồn quỹ phải đủ trang trải.',
      'The days of spending that cash must cover.',
    ],
    transactionCost: [
      'Chi phí mỗi lần điều chuyển',
      'Cost of one transfer',
      'Mỗi lần bán chứng khoán hoặc rút tiền gửi có kỳ hạn.',
      'Of each sale of securities or withdrawal from deposit.',
    ],
    annualRate: [
      'Lãi suất năm',
      'Yearly interest rate',
      'Mức sinh lời nếu đem tiền đi gửi hoặc đầu tư ngắn hạn.',
      'What the cash would earn if invested short-term.',
    ],
    dailyStdDev: [
      'Độ lệch chuẩn dòng tiền ngày',
      'Daily standard deviation',
      'Của số thu trừ chi mỗi ngày.',
      'Of each day’s receipts less payments.',
    ],
    lowerLimit: [
      'Giới hạn dưới',
      'Lower limit',
      'Mức tồn quỹ thấp nhất chấp nhận được.',
      'The least cash that you will accept.',
    ],
    currentCash: [
      'Tồn quỹ hiện tại',
      'Cash now',
      'Tiền mặt và tiền gửi thanh toán.',
      'In hand and in current accounts.',
    ],
    daysInYear,
  },
  labels: {
    'rule.days': ['Theo số ngày chi', 'Days of spending'],
    'rule.baumol': ['Baumol', 'Baumol'],
    'rule.miller-orr': ['Miller–Orr', 'Miller–Orr'],
    cash: ['Tồn quỹ', 'Cash'],
    targetBalance: ['Tồn quỹ mục tiêu', 'Target balance'],
    dailyPayments: ['Chi tiền bình quân một ngày', 'Cash paid a day'],
    averageBalance: ['Tồn quỹ bình quân', 'Average balance'],
    transfersPerYear: ['Số lần điều chuyển trong năm', 'Transfers a year'],
    daysBetweenTransfers: ['Khoảng cách giữa hai lần', 'Time between transfers'],
    transferCosts: ['Chi phí giao dịch', 'Cost of transfers'],
    interestForgone: ['Tiền lãi bị bỏ lỡ', 'Interest forgone'],
    totalCost: ['Tổng chi phí', 'Total cost'],
    costByBalance: ['Chi phí theo mức tồn quỹ', 'Costs against the balance'],
    topUp: ['Tồn quỹ sau mỗi lần bổ sung', 'Balance after each top-up'],
    yearlyCost: ['Chi phí một năm', 'Cost a year'],
    band: ['Tồn quỹ so với các giới hạn', 'Cash against its limits'],
    upperLimit: ['Giới hạn trên', 'Upper limit'],
    transfer: ['Cần bổ sung (số âm: đem đầu tư)', 'To top up (negative: to invest)'],
    afterTransfer: ['Sau điều chuyển', 'After any transfer'],
  },
  sayings: {
    days: [
      'Cần giữ {targetBalance} để đủ chi trong {reserveDays}.',
      'Keep {targetBalance} to cover {reserveDays} of spending.',
    ],
    baumol: [
      'Nên bổ sung quỹ lên {targetBalance} sau mỗi {daysBetweenTransfers}. Chi phí giao dịch và tiền lãi bị bỏ lỡ khi đó thấp nhất: {totalCost} một năm.',
      'Top cash up to {targetBalance} every {daysBetweenTransfers}. Transfers and forgone interest then cost least: {totalCost} a year.',
    ],
    short: ['Tồn quỹ hiện tại {currentCash} còn thiếu {gap}.', 'The present {currentCash} is {gap} short.'],
    onTarget: ['Tồn quỹ hiện tại đúng bằng mục tiêu.', 'Cash is now just on target.'],
    spare: [
      'Tồn quỹ hiện tại {currentCash} cao hơn mục tiêu {gap}.',
      'The present {currentCash} is {gap} above the target.',
    ],
    noBuffer: [
      'Mô hình này để quỹ cạn về 0 rồi mới bổ sung. Hãy giữ thêm một khoản dự phòng.',
      'This model lets cash run to zero before each top-up. Keep a buffer on top of it.',
    ],
    band: [
      'Hãy để tồn quỹ dao động từ {lowerLimit} đến {upperLimit}, và đưa về {targetBalance} mỗi khi ra ngoài khoảng đó.',
      'Let cash move between {lowerLimit} and {upperLimit}, and bring it back to {targetBalance} whenever it leaves that band.',
    ],
    invest: [
      'Tồn quỹ hiện tại {currentCash} vượt giới hạn trên: nên đem {gap} đi đầu tư ngắn hạn.',
      'The present {currentCash} is over the upper limit: invest {gap}.',
    ],
    inside: [
      'Tồn quỹ hiện tại {currentCash} nằm trong khoảng này, chưa cần điều chuyển.',
      'The present {currentCash} is within the band, so nothing need move.',
    ],
    sell: [
      'Tồn quỹ hiện tại {currentCash} dưới giới hạn dưới: cần bán chứng khoán hoặc rút tiền gửi {gap}.',
      'The present {currentCash} is under the lower limit: raise {gap} from securities or deposits.',
    ],
  },
  formulas: [
    [
      'Theo số ngày: tồn quỹ = chi tiền một ngày × số ngày dự trữ',
      'Days of spending: balance = cash paid a day × days of reserve',
    ],
    [
      'Baumol: tồn quỹ = √(2 × tổng chi trong năm × chi phí mỗi lần ÷ lãi suất năm)',
      'Baumol: balance = √(2 × cash paid in a year × cost of one transfer ÷ yearly rate)',
    ],
    [
      'Miller–Orr: z = ∛(3 × chi phí mỗi lần × độ lệch chuẩn² ÷ (4 × lãi suất ngày))',
      'Miller–Orr: z = ∛(3 × cost of one transfer × standard deviation² ÷ (4 × daily rate))',
    ],
    [
      'Mục tiêu = giới hạn dưới + z; giới hạn trên = giới hạn dưới + 3z',
      'Target = lower limit + z; upper limit = lower limit + 3z',
    ],
  ],
  reading: [
    'Giữ nhiều tiền thì mất lãi, giữ ít thì tốn phí điều chuyển và dễ thiếu hụt. Các mô hình này không tính những khoản chi lớn đã biết trước như thuế, cổ tức hay nợ đến hạn; hãy xem chúng ở dự toán ngân quỹ.',
    'Much cash loses interest, and little cash costs transfers and risks a shortfall. None of these models knows of large payments ahead, such as tax, dividends or maturing loans; those belong in the cash budget.',
  ],
};
