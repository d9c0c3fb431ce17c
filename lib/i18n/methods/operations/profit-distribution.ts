import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Phân phối lợi nhuận', 'Profit distribution'],
  question: [
    'Lợi nhuận năm nay được chia thế nào cho thuế, bù lỗ, các quỹ và chủ sở hữu?',
    'How is the year’s profit shared among tax, past losses, funds and owners?',
  ],
  inputs: {
    profitBeforeTax: [
      'Lợi nhuận trước thuế',
      'Profit before tax',
      'Của cả năm; lỗ nhập số âm.',
      'For the year; a loss is negative.',
    ],
    incomeTaxRate: [
      'Thuế suất thuế TNDN',
      'Income tax rate',
      'Tính trên lợi nhuận sau khi trừ lỗ.',
      'On profit after deductible losses.',
    ],
    deductibleLosses: [
      'Lỗ còn được trừ trước thuế',
      'Deductible losses',
      'Lỗ các năm trước còn trong hạn chuyển.',
      'Earlier losses that have not expired for tax.',
    ],
    funds: [
      'Các quỹ',
      'Funds',
      'Trích lần lượt theo tỷ lệ trên lợi nhuận sau thuế, chia liên kết và bù lỗ, đến khi số dư chạm mức tối đa.',
      'Each in turn takes its rate of the profit left after tax, partners and losses, until its balance reaches the ceiling.',
    ],
    rate: ['Tỷ lệ trích', 'Rate'],
    balance: ['Số dư hiện có', 'Present balance'],
    cap: ['Số dư tối đa', 'Ceiling on the balance'],
    ownership: [
      'Phần còn lại chia theo',
      'Share the remainder by',
      'Cơ chế doanh nghiệp nhà nước chia theo nguồn vốn.',
      'State-enterprise rules divide it by source of capital.',
    ],
    payoutRate: [
      'Tỷ lệ chia cho chủ sở hữu',
      'Payout rate',
      'Trên phần còn lại sau khi trích quỹ; bỏ trống là 0.',
      'Of what remains after the funds; blank is 0.',
    ],
    stateEnterprise: [
      'Doanh nghiệp nhà nước',
      'State enterprise',
      'Trình tự theo Nghị định 199/2004, nay đã được thay thế; hãy nhập tỷ lệ và giới hạn đang áp dụng.',
      'The order follows Decree 199/2004, since replaced; enter the rates and limits that apply now.',
    ],
    stateCapital: ['Vốn nhà nước', 'State capital', 'Bình quân năm.', 'The year’s average.'],
    selfRaisedCapital: ['Vốn tự huy động', 'Self-raised capital', 'Bình quân năm.', 'The year’s average.'],
    developmentRate: [
      'Tỷ lệ quỹ đầu tư phát triển',
      'Development fund rate',
      'Trên phần lãi theo vốn tự huy động.',
      'Of the profit on self-raised capital.',
    ],
    managementBonusRate: [
      'Tỷ lệ quỹ thưởng ban điều hành',
      'Management bonus rate',
      'Trên phần lãi theo vốn tự huy động.',
      'Of the profit on self-raised capital.',
    ],
    managementBonusCap: [
      'Mức thưởng ban điều hành tối đa',
      'Ceiling on the management bonus',
      'Bỏ trống nếu không giới hạn.',
      'Blank for no ceiling.',
    ],
    monthlyPayroll: [
      'Quỹ lương tháng',
      'Monthly payroll',
      'Cần khi giới hạn quỹ theo số tháng lương.',
      'Needed for limits in months of pay.',
    ],
    staffCapMonths: [
      'Quỹ khen thưởng, phúc lợi tối đa',
      'Staff funds at most',
      'Số tháng lương; phần vượt vào quỹ đầu tư phát triển.',
      'In months of pay; any excess goes to development.',
    ],
    staffFloorMonths: [
      'Quỹ khen thưởng, phúc lợi tối thiểu',
      'Staff funds at least',
      'Số tháng lương; phần thiếu lấy từ quỹ đầu tư phát triển.',
      'In months of pay; development makes up a shortfall.',
    ],
    targetMet: [
      'Đạt tỷ suất lợi nhuận kế hoạch',
      'The profit target was met',
      'Không đạt thì không thưởng ban điều hành.',
      'If not, management gets no bonus.',
    ],
    publicService: [
      'Doanh nghiệp công ích',
      'A public-service company',
      'Nhà nước bù phần quỹ khen thưởng, phúc lợi còn thiếu.',
      'The state makes up what the staff funds still lack.',
    ],
    partnerShare: [
      'Lãi chia cho bên góp vốn liên kết',
      'Partners’ share',
      'Theo hợp đồng, trả từ lợi nhuận sau thuế.',
      'By contract, out of profit after tax.',
    ],
    expiredLosses: [
      'Lỗ đã hết hạn trừ',
      'Expired losses',
      'Phải bù bằng lợi nhuận sau thuế.',
      'To be covered from profit after tax.',
    ],
  },
  labels: {
    'ownership.private': ['Tỷ lệ cổ tức', 'Payout rate'],
    'ownership.state': ['Cơ chế DNNN', 'State rules'],
    '@development': ['Quỹ đầu tư phát triển', 'Development fund'],
    '@welfare': ['Quỹ khen thưởng, phúc lợi', 'Bonus and welfare fund'],
    bridge: ['Lợi nhuận trước thuế đi về đâu', 'Where the profit before tax goes'],
    order: ['Trình tự phân phối', 'The distribution, in order'],
    lossesOffset: ['Bù lỗ trước thuế', 'Losses covered before tax'],
    incomeTax: ['Thuế TNDN', 'Income tax'],
    distributable: ['Lợi nhuận được phân phối', 'Distributable profit'],
    paidToPartners: ['Chia cho bên liên kết', 'Paid to partners'],
    expiredLossesCovered: ['Bù lỗ sau thuế', 'Losses covered after tax'],
    toFunds: ['Trích các quỹ', 'Set aside in funds'],
    fund: ['Quỹ', 'Fund'],
    amount: ['Mức trích', 'Amount'],
    remainder: ['Còn lại', 'Remainder'],
    dividends: ['Chia cho chủ sở hữu', 'Paid to owners'],
    retained: ['Lợi nhuận giữ lại', 'Retained'],
    stateParts: ['Phân phối phần còn lại', 'How the remainder is shared'],
    stateShare: ['Phần theo vốn nhà nước', 'The state’s share'],
    developmentFund: ['Quỹ đầu tư phát triển', 'Development fund'],
    managementBonusFund: ['Quỹ thưởng ban điều hành', 'Management bonus fund'],
    staffFunds: ['Quỹ khen thưởng, phúc lợi', 'Staff funds'],
    stateSubsidy: ['Nhà nước trợ cấp', 'State subsidy'],
  },
  sayings: {
    distributable: [
      'Sau khi bù lỗ được trừ (nếu có) và nộp {incomeTax} thuế TNDN, còn {distributable} để phân phối.',
      'After any deductible losses and {incomeTax} of income tax, {distributable} can be distributed.',
    ],
    parts: [
      'Chủ sở hữu nhận {dividends}, doanh nghiệp giữ lại {retained}.',
      'The owners receive {dividends}, and {retained} is retained.',
    ],
    partsWithFunds: [
      'Các quỹ được trích {toFunds}, chủ sở hữu nhận {dividends}, doanh nghiệp giữ lại {retained}.',
      'The funds take {toFunds}, the owners receive {dividends}, and {retained} is retained.',
    ],
    stateParts: [
      'Phần theo vốn nhà nước là {stateShare}; quỹ đầu tư phát triển được {developmentFund}, quỹ khen thưởng, phúc lợi {staffFunds}, quỹ thưởng ban điều hành {managementBonusFund}.',
      'The state’s share is {stateShare}; development gets {developmentFund}, the staff funds {staffFunds} and management {managementBonusFund}.',
    ],
    usedUp: [
      'Lợi nhuận đã dùng hết cho lỗ các năm trước và thuế, không còn để phân phối.',
      'Past losses and tax use up the profit, so nothing can be distributed.',
    ],
    noProfit: [
      'Năm nay không có lãi nên không có lợi nhuận để phân phối.',
      'The year has no profit to distribute.',
    ],
    subsidy: [
      'Cần nhà nước trợ cấp {stateSubsidy} để quỹ khen thưởng, phúc lợi đạt mức tối thiểu.',
      'The staff funds reach their minimum only with a state subsidy of {stateSubsidy}.',
    ],
    staffShort: [
      'Quỹ khen thưởng, phúc lợi còn thiếu {shortfall} so với mức tối thiểu.',
      'The staff funds stay {shortfall} below their minimum.',
    ],
  },
  refusals: {
    payoutWithState: [
      'Không dùng tỷ lệ chia cho chủ sở hữu cùng cơ chế doanh nghiệp nhà nước.',
      'A payout rate cannot go with state-enterprise rules.',
    ],
    noCapital: [
      'Ít nhất một trong hai nguồn vốn phải lớn hơn 0.',
      'At least one of the two capitals must be above zero.',
    ],
    ratesAboveWhole: [
      'Tỷ lệ này cộng tỷ lệ quỹ đầu tư phát triển không được quá 100%.',
      'This and the development rate cannot exceed 100% together.',
    ],
    payrollNeeded: [
      'Cần quỹ lương tháng để tính giới hạn theo số tháng lương.',
      'Limits in months of pay need the monthly payroll.',
    ],
    floorAboveCap: [
      'Mức tối thiểu không thể cao hơn mức tối đa.',
      'The minimum cannot be above the maximum.',
    ],
  },
  formulas: [
    [
      'Lợi nhuận được phân phối = (lợi nhuận trước thuế − lỗ được trừ) × (1 − thuế suất)',
      'Distributable profit = (profit before tax − deductible losses) × (1 − tax rate)',
    ],
    [
      'Mức trích quỹ = tỷ lệ × (lợi nhuận được phân phối − chia liên kết − bù lỗ sau thuế), trong giới hạn số dư tối đa và số còn lại',
      'A fund’s amount = rate × (distributable profit − partners − expired losses), within its ceiling and what is left',
    ],
    ['Chia cho chủ sở hữu = phần còn lại × tỷ lệ chia', 'Paid to owners = remainder × payout rate'],
    [
      'Phần theo vốn nhà nước = phần còn lại × vốn nhà nước ÷ (vốn nhà nước + vốn tự huy động)',
      'The state’s share = remainder × state capital ÷ (state capital + self-raised capital)',
    ],
  ],
  reading: [
    'Không bước nào lấy quá số còn lại, nên các phần cộng lại bằng lợi nhuận được phân phối và khoản trợ cấp, nếu có. Chỉ chi quỹ khen thưởng, phúc lợi sau khi đã trả nợ đến hạn.',
    'Each step is limited to what is left, so the parts sum to the distributable profit and any subsidy. Debts that are due come before spending from bonus and welfare funds.',
  ],
};
