import type { Wording } from './wording';

export const INCOME_WORDING: Wording = {
  // prettier-ignore
  aliases: {
    '01': 'Doanh thu | Doanh số | Tổng doanh thu | Doanh thu bán hàng | Doanh thu gộp | Tổng doanh thu hoạt động kinh doanh | Revenue | Sales | Gross revenue | Gross sales | Revenue from sale of goods and rendering of services | Revenue from sales of goods and provision of services',
    '02': 'Giảm trừ | Sales deductions | Deductions | Less deductions',
    '10': 'Doanh thu | Doanh số | Doanh thu thuần | Doanh số thuần | Doanh thu thuần từ bán hàng và cung cấp dịch vụ | Doanh thu thuần bán hàng | Revenue | Sales | Net sales | Net revenue from sale of goods and rendering of services | Net revenue from sales and services',
    '11': 'Giá vốn | Giá vốn hàng bán và dịch vụ cung cấp | Giá vốn hàng bán và cung cấp dịch vụ | Cost of sales | COGS | Cost of goods sold and services rendered',
    '20': 'Lợi nhuận gộp | Lợi nhuận gộp từ bán hàng và cung cấp dịch vụ | Gross profit from sale of goods and rendering of services',
    '21': 'Doanh thu tài chính | Thu nhập tài chính | Thu nhập hoạt động tài chính | Finance income',
    '22': 'Chi phí hoạt động tài chính | Finance expenses | Finance costs',
    '23': 'Lãi vay | Chi phí tiền lãi vay | Lãi vay phải trả',
    '24': 'Lãi/(lỗ) từ công ty liên doanh | Lãi/(lỗ) từ công ty liên doanh, liên kết | Lãi/(lỗ) trong công ty liên doanh, liên kết | Phần lãi lỗ hoặc lỗ trong công ty liên doanh, liên kết | Phần lợi nhuận/lỗ từ công ty liên doanh, liên kết | Phần lãi trong công ty liên kết | Phần lỗ trong công ty liên kết | Phần lỗ trong công ty liên doanh, liên kết | Gain/(loss) from joint ventures | Net income from associated companies | Share of profit of associates | Share of profit in associates and joint ventures',
    '26': 'Chi phí quản lý | General and admin expenses | Administrative expenses | General and administration expenses',
    '30': 'Lợi nhuận từ hoạt động kinh doanh | Lợi nhuận hoạt động kinh doanh | Lợi nhuận thuần hoạt động kinh doanh | Net operating profit',
    '40': 'Thu nhập khác, ròng | Kết quả từ các hoạt động khác | Lỗ khác | Net other income/expenses | Net other income | Results of other activities',
    '50': 'Lợi nhuận trước thuế | Tổng lợi nhuận trước thuế | Lợi nhuận kế toán trước thuế | Lãi/(lỗ) ròng trước thuế | Lợi nhuận trước thuế TNDN | Accounting profit before tax | Net accounting profit before tax | Total accounting profit before tax | Net profit before tax | Pre-tax profit',
    '51': 'Thuế TNDN hiện hành | Thuế TNDN - hiện thời | Chi phí thuế thu nhập hiện hành | Business income tax - current | Current corporate income tax expense | Income tax expense - current | Current tax',
    '52': 'Thuế TNDN hoãn lại | Chi phí thuế thu nhập hoãn lại | Business income tax - deferred | Deferred corporate income tax expense | Income tax expense - deferred | Deferred tax',
    '60': 'Lợi nhuận sau thuế | Tổng lợi nhuận sau thuế | Lãi/(lỗ) thuần sau thuế | Lợi nhuận ròng | Net profit | Net income | Net profit after tax | Net profit for the year | Profit after corporate income tax | Net profit after corporate income tax',
    '61': 'Lợi nhuận sau thuế của công ty mẹ | Lợi nhuận của cổ đông của công ty mẹ | Cổ đông của công ty mẹ | Lợi nhuận sau thuế của chủ sở hữu công ty mẹ | Attributable to parent company | Net profit attributable to shareholders of the parent | Profit after tax attributable to the parent company',
    '62': 'Lợi ích của cổ đông không kiểm soát | Lợi nhuận sau thuế công ty mẹ không kiểm soát | Cổ đông không kiểm soát | Lợi nhuận của cổ đông không kiểm soát | Minority interests | Non-controlling interests | Net profit attributable to non-controlling interests',
    '70': 'EPS | EPS cơ bản | Lãi cơ bản trên mỗi cổ phiếu | Basic EPS | EPS basic | Earnings per share',
    '71': 'Lãi trên cổ phiếu pha loãng | EPS pha loãng | Diluted EPS | EPS diluted',
  },
  // prettier-ignore
  extras: [
    { standsInFor: ['51', '52'], labels: 'Chi phí thuế TNDN | Thuế TNDN | Corporate income tax expense | Corporate income tax | Income tax expense | Income tax' },
    { under: '30', labels: 'Lãi/lỗ của hoạt động bán, thanh lý bất động sản đầu tư' },
    { labels: 'EBIT | EBITDA' },
  ],
};
