import type { Wording } from './wording';

const SELLING_AND_ADMIN =
  'Chi phí quản lý kinh doanh | Selling and administrative expenses | Chi phí bán hàng và quản lý | Chi phí bán hàng và quản lý doanh nghiệp | Chi phí bán hàng và chi phí quản lý doanh nghiệp | Selling, general and administrative expenses';

export const INCOME_WORDING: Wording = {
  // prettier-ignore
  aliases: {
    '01': 'Doanh thu | Doanh số | Tổng doanh thu | Doanh thu bán hàng | Doanh thu gộp | Tổng doanh thu hoạt động kinh doanh | Revenue | Sales | Gross revenue | Gross sales | Revenue from sale of goods and rendering of services | Revenue from sales of goods and provision of services | Tổng doanh thu bán hàng và cung cấp dịch vụ | Doanh thu bán hàng hóa và cung cấp dịch vụ | Total revenue | Revenue from goods sold and services rendered',
    '02': 'Giảm trừ | Sales deductions | Deductions | Less deductions | Deduction from revenue',
    '10': 'Doanh thu | Doanh số | Doanh thu thuần | Doanh số thuần | Doanh thu thuần từ bán hàng và cung cấp dịch vụ | Doanh thu thuần bán hàng | Revenue | Sales | Net sales | Net revenue from sale of goods and rendering of services | Net revenue from sales and services | Net revenue from sales and services rendered | Doanh thu thuần từ hoạt động kinh doanh | Doanh thu thuần về bán hàng hóa và cung cấp dịch vụ | Net revenue from goods sold and services rendered',
    '11': 'Giá vốn | Giá vốn hàng bán và dịch vụ cung cấp | Giá vốn hàng bán và cung cấp dịch vụ | Cost of sales | COGS | Cost of goods sold and services rendered | Giá vốn bán hàng | Giá vốn hàng bán và dịch vụ',
    '20': 'Lợi nhuận gộp | Lợi nhuận gộp từ bán hàng và cung cấp dịch vụ | Gross profit from sale of goods and rendering of services | Lợi nhuận gộp về bán hàng | Gross profit from goods sold and services rendered',
    '21': 'Doanh thu tài chính | Thu nhập tài chính | Thu nhập hoạt động tài chính | Finance income | Financial revenue | Revenue from financial activities',
    '22': 'Chi phí hoạt động tài chính | Finance expenses | Finance costs | Financial costs',
    '23': 'Lãi vay | Chi phí tiền lãi vay | Lãi vay phải trả | Interest costs | Loan interest expenses',
    '24': "Lãi/(lỗ) từ công ty liên doanh | Lãi/(lỗ) từ công ty liên doanh, liên kết | Lãi/(lỗ) trong công ty liên doanh, liên kết | Phần lãi lỗ hoặc lỗ trong công ty liên doanh, liên kết | Phần lợi nhuận/lỗ từ công ty liên doanh, liên kết | Phần lãi trong công ty liên kết | Lãi chia từ công ty liên kết, liên doanh | Phần lỗ trong công ty liên kết | Phần lỗ trong công ty liên doanh, liên kết | Gain/(loss) from joint ventures | Net income from associated companies | Share of profit of associates | Share of profit in associates and joint ventures | Phần lãi lỗ trong công ty liên doanh | Phần lãi trong công ty liên doanh, liên kết | Phần lãi hoặc lỗ trong công ty liên kết | Lãi/(lỗ) từ công ty liên kết | Phần lãi/(lỗ) từ công ty liên kết | Share of associates and joint ventures' result | Income from investments in other entities",
    '25': 'Selling costs',
    '26': 'Chi phí quản lý | General and admin expenses | Administrative expenses | General and administration expenses',
    '30': 'Lợi nhuận từ hoạt động kinh doanh | Lợi nhuận hoạt động kinh doanh | Lợi nhuận thuần hoạt động kinh doanh | Net operating profit | Lợi nhuận thuần | Lợi nhuận thuần từ kinh doanh | Net profit from operating activities',
    '32': 'Thu nhập/Chi phí khác | Other income/expenses',
    '40': 'Thu nhập khác, ròng | Kết quả từ các hoạt động khác | Lỗ khác | Net other income/expenses | Net other income | Results of other activities | Lợi nhuận từ hoạt động khác | Profit from other activities',
    '50': 'Lợi nhuận trước thuế | Tổng lợi nhuận trước thuế | Lợi nhuận kế toán trước thuế | Lãi/(lỗ) ròng trước thuế | Lợi nhuận trước thuế TNDN | Accounting profit before tax | Net accounting profit before tax | Total accounting profit before tax | Net profit before tax | Pre-tax profit | Tổng lợi nhuận kế toán trước thuế TNDN | Lợi nhuận kế toán trước thuế TNDN | Lợi nhuận thuần trước thuế | Total profit before tax',
    '51': 'Thuế TNDN hiện hành | Thuế TNDN - hiện thời | Chi phí thuế thu nhập hiện hành | Business income tax - current | Current corporate income tax expense | Income tax expense - current | Current tax | Chi phí thuế hiện hành | Corporate income tax - current',
    '52': 'Thuế TNDN hoãn lại | Chi phí thuế thu nhập hoãn lại | Business income tax - deferred | Deferred corporate income tax expense | Income tax expense - deferred | Deferred tax | Lợi ích thuế TNDN hoãn lại | Thu nhập thuế TNDN hoãn lại | Chi phí/(thu nhập) thuế TNDN hoãn lại | (Lợi ích)/chi phí thuế TNDN hoãn lại | Chi phí/(lợi ích) thuế TNDN hoãn lại | (Thu nhập)/chi phí thuế TNDN hoãn lại | Corporate income tax - deferred',
    '60': 'Lợi nhuận sau thuế | Tổng lợi nhuận sau thuế | Lãi/(lỗ) thuần sau thuế | Lợi nhuận ròng | Net profit | Net income | Net profit after tax | Net profit for the year | Profit after corporate income tax | Net profit after corporate income tax | Lợi nhuận thuần | Lợi nhuận kế toán sau thuế | Lợi nhuận thuần sau thuế TNDN | Tổng lợi nhuận sau thuế TNDN | Profit for the year',
    '61': 'Lợi nhuận sau thuế của công ty mẹ | Lợi nhuận của cổ đông của công ty mẹ | Cổ đông của công ty mẹ | Lợi nhuận sau thuế của chủ sở hữu công ty mẹ | Attributable to parent company | Net profit attributable to shareholders of the parent | Profit after tax attributable to the parent company | Lợi nhuận sau thuế của cổ đông mẹ | Lợi nhuận sau thuế thuộc về cổ đông công ty mẹ | Chủ sở hữu của công ty mẹ | Chủ sở hữu của Công ty | Attribute to parent company | Profit after tax for shareholders of the parent company | Lợi nhuận của công ty mẹ',
    '62': 'Lợi ích của cổ đông không kiểm soát | Lợi nhuận sau thuế công ty mẹ không kiểm soát | Cổ đông không kiểm soát | Lợi nhuận của cổ đông không kiểm soát | Minority interests | Non-controlling interests | Net profit attributable to non-controlling interests | Lợi nhuận sau thuế thuộc về cổ đông không kiểm soát | Profit after tax attributable to non-controlling interests',
    '70': 'EPS | EPS cơ bản | Lãi cơ bản trên mỗi cổ phiếu | Basic EPS | EPS basic | Earnings per share',
    '71': 'Lãi trên cổ phiếu pha loãng | EPS pha loãng | Diluted EPS | EPS diluted',
    sellingAndAdmin: SELLING_AND_ADMIN,
  },
  // prettier-ignore
  extras: [
    { standsInFor: ['51', '52'], labels: 'Chi phí thuế TNDN | Thuế TNDN | Corporate income tax expense | Corporate income tax | Income tax expense | Income tax' },
    { standsInFor: ['26', '25'], onlyWithout: 'sellingAndAdmin', labels: SELLING_AND_ADMIN },
    { key: 'sellingExpenses', onlyWithout: '25', labels: 'Chi phí bán hàng | Selling expenses' },
    { key: 'adminExpenses', onlyWithout: '26', labels: 'Chi phí quản lý doanh nghiệp | General and administrative expenses' },
    { labels: 'EBIT | EBITDA' },
  ],
};
