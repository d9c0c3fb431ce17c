import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Các loại thuế chủ yếu', 'Main business taxes'],
  question: [
    'Kỳ này ước phải nộp bao nhiêu cho từng loại thuế?',
    'About how much of each tax is due for the period?',
  ],
  inputs: {
    vat: [
      'Thuế GTGT theo phương pháp khấu trừ',
      'VAT by the credit method',
      'Loại thuế nào không phát sinh thì bỏ trống cả phần đó.',
      'Leave blank the whole part for any tax that does not apply.',
    ],
    sales: [
      'Hàng hóa, dịch vụ bán ra',
      'Sales',
      'Mỗi mức thuế suất một dòng, theo quy định áp dụng cho kỳ.',
      'A row for each rate in force for the period.',
    ],
    amount: ['Doanh số', 'Amount'],
    rate: ['Thuế suất', 'Rate'],
    includesVat: ['Đã gồm thuế', 'Includes VAT'],
    inputVat: [
      'Thuế đầu vào được khấu trừ',
      'Deductible input VAT',
      'Phát sinh trong kỳ.',
      'Arising in the period.',
    ],
    creditBroughtForward: [
      'Khấu trừ kỳ trước chuyển sang',
      'Credit brought forward',
      'Thuế đầu vào chưa khấu trừ hết.',
      'Input VAT not yet used.',
    ],
    incomeTax: [
      'Thuế thu nhập doanh nghiệp',
      'Corporate income tax',
      'Đi từ lợi nhuận kế toán đến thu nhập tính thuế.',
      'From accounting profit to taxable income.',
    ],
    profitBeforeTax: ['Lợi nhuận trước thuế', 'Profit before tax', 'Lỗ nhập số âm.', 'A loss is negative.'],
    'incomeTax.rate': [
      'Thuế suất thuế TNDN',
      'Income tax rate',
      'Một số doanh nghiệp được hưởng mức thấp hơn.',
      'Some companies have a lower one.',
    ],
    nonDeductibleExpenses: [
      'Chi phí không được trừ',
      'Non-deductible expenses',
      'Cộng lại vào lợi nhuận.',
      'Added back to profit.',
    ],
    exemptIncome: ['Thu nhập miễn thuế', 'Exempt income', 'Trừ khỏi lợi nhuận.', 'Taken off profit.'],
    lossesBroughtForward: [
      'Lỗ được chuyển',
      'Losses brought forward',
      'Chỉ số lỗ còn trong thời hạn chuyển.',
      'Only those that have not expired.',
    ],
    levies: [
      'Thuế xuất khẩu, nhập khẩu, tài nguyên',
      'Export, import and resource taxes',
      'Chỉ hàng nhập khẩu mới cộng vận tải và bảo hiểm. Nếu chỉ có tổng trị giá, nhập vào đơn giá và bỏ trống số lượng.',
      'Only imports add freight and insurance. For a total value, enter it as the price and leave the quantity blank.',
    ],
    quantity: ['Số lượng', 'Quantity'],
    price: ['Đơn giá', 'Unit price'],
    freightAndInsurance: ['Tổng vận tải, bảo hiểm', 'Total freight and insurance'],
    exciseGoods: [
      'Thuế tiêu thụ đặc biệt',
      'Excise',
      'Đơn giá chưa gồm thuế GTGT.',
      'Prices are without VAT.',
    ],
    priceIncludesExcise: ['Giá đã gồm thuế TTĐB', 'Price includes excise'],
    inputExcise: ['Thuế đã nộp ở đầu vào', 'Excise paid on inputs'],
    directVat: [
      'Thuế GTGT theo phương pháp trực tiếp',
      'VAT by the direct method',
      'Chỉ nhập giá mua với vàng, bạc, đá quý; ngành khác tính theo tỷ lệ trên doanh thu.',
      'Enter purchases only for gold, silver and gems; other trades pay a share of revenue.',
    ],
    revenue: ['Doanh thu', 'Revenue'],
    purchases: ['Giá mua vào', 'Purchases'],
  },
  labels: {
    '@domestic': ['Bán trong nước', 'Domestic sales'],
    '@exports': ['Xuất khẩu', 'Exports'],
    '@resin': ['Nhập khẩu hạt nhựa', 'Imported resin'],
    'kind.vat': ['Thuế GTGT', 'VAT'],
    'kind.directVat': ['Thuế GTGT trực tiếp', 'Direct VAT'],
    'kind.exciseGoods': ['Thuế TTĐB', 'Excise'],
    'kind.levies': ['Thuế xuất nhập khẩu, tài nguyên', 'Duties and resource tax'],
    'kind.incomeTax': ['Thuế TNDN', 'Income tax'],
    byTax: ['Số phải nộp theo loại thuế', 'Payable by tax'],
    summary: ['Tổng hợp số phải nộp', 'Summary of what is payable'],
    tax: ['Loại thuế', 'Tax'],
    payable: ['Phải nộp', 'Payable'],
    outputVat: ['Thuế đầu ra', 'Output VAT'],
    creditCarriedForward: ['Còn được khấu trừ', 'Credit carried forward'],
    taxBase: ['Trị giá tính thuế', 'Tax base'],
    outputExcise: ['Thuế đầu ra', 'Output excise'],
    lossesUsed: ['Lỗ đã trừ', 'Losses used'],
    taxableIncome: ['Thu nhập tính thuế', 'Taxable income'],
    lossesCarriedForward: ['Lỗ chuyển kỳ sau', 'Losses carried forward'],
    effectiveRate: ['Thuế suất thực tế', 'Effective rate'],
  },
  sayings: {
    due: ['Ước phải nộp {totalPayable} {kind}.', 'An estimated {totalPayable} is payable in {kind}.'],
    dueWithLargest: [
      'Tổng số thuế ước phải nộp là {totalPayable}; lớn nhất là {kind}, {payable}.',
      'An estimated {totalPayable} of tax is payable; the largest part is {kind}, at {payable}.',
    ],
    nothingDue: [
      'Với số liệu này, kỳ này không phát sinh thuế phải nộp.',
      'On these figures no tax is payable for the period.',
    ],
    credit: [
      'Còn {creditCarriedForward} thuế GTGT được khấu trừ chuyển kỳ sau.',
      'A VAT credit of {creditCarriedForward} is carried forward.',
    ],
    losses: [
      'Số lỗ chuyển kỳ sau là {lossesCarriedForward}.',
      'Tax losses of {lossesCarriedForward} are carried forward.',
    ],
  },
  refusals: {
    noTax: ['Hãy nhập số liệu của ít nhất một loại thuế.', 'Enter the figures for at least one tax.'],
  },
  formulas: [
    [
      'Thuế GTGT khấu trừ = thuế đầu ra − thuế đầu vào − số kỳ trước chuyển sang',
      'VAT by credit = output VAT − input VAT − credit brought forward',
    ],
    [
      'Thuế GTGT trực tiếp = (doanh thu − giá mua vào) × thuế suất',
      'Direct VAT = (revenue − purchases) × rate',
    ],
    [
      'Thuế TTĐB = số lượng × giá đã gồm thuế ÷ (1 + thuế suất) × thuế suất − thuế đầu vào',
      'Excise = quantity × price with excise ÷ (1 + rate) × rate − excise on inputs',
    ],
    [
      'Thuế xuất nhập khẩu, tài nguyên = (số lượng × đơn giá + vận tải, bảo hiểm) × thuế suất',
      'Duty or resource tax = (quantity × price + freight and insurance) × rate',
    ],
    [
      'Thuế TNDN = (lợi nhuận + chi phí không được trừ − thu nhập miễn thuế − lỗ được chuyển) × thuế suất',
      'Income tax = (profit + non-deductible expenses − exempt income − losses brought forward) × rate',
    ],
  ],
  reading: [
    'Đây là số ước tính để lập kế hoạch, không thay tờ khai thuế. Thuế GTGT khấu trừ không phải doanh thu hay chi phí, còn thuế TTĐB, thuế xuất khẩu và thuế GTGT trực tiếp làm giảm doanh thu. Hàng chịu thuế TTĐB vẫn chịu thuế GTGT, trên giá đã gồm thuế TTĐB.',
    'This is for planning and does not replace a return. VAT by credit passes through without touching profit, while excise, export duty and direct VAT come off revenue. Excise goods bear VAT too, on the price with excise.',
  ],
};
