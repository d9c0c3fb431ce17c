import type { MethodTexts } from '../texts';
import { TWO_YEARS } from './two-years';

export const texts: MethodTexts = {
  name: ['Chỉ số M của Beneish', 'Beneish M-score'],
  question: [
    'Báo cáo có giống những doanh nghiệp từng thổi phồng lợi nhuận không?',
    'Do the statements resemble those of companies that inflated their profit?',
  ],
  inputs: {
    ...TWO_YEARS,
    sellingExpenses: ['Chi phí bán hàng', 'Selling expenses'],
    adminExpenses: ['Chi phí quản lý', 'Administrative expenses'],
    tradeReceivables: ['Phải thu khách hàng', 'Trade receivables'],
    fixedAssets: ['Tài sản cố định (còn lại)', 'Fixed assets, net'],
    longTermInvestments: ['Đầu tư tài chính dài hạn', 'Long-term investments'],
    depreciation: ['Khấu hao trong năm', 'Depreciation for the year'],
    threshold: [
      'Ngưỡng cảnh báo',
      'Warning threshold',
      'Ngưỡng càng thấp thì càng nhiều doanh nghiệp bị cảnh báo.',
      'The lower it is, the more companies are flagged.',
    ],
  },
  labels: {
    chart: ['Từ mức trung tính đến chỉ số M', 'From the neutral score to the M-score'],
    neutral: ['Mức trung tính', 'Neutral score'],
    score: ['Chỉ số M', 'M-score'],
    indices: ['Tám chỉ số thành phần', 'The eight indices'],
    ratio: ['Chỉ số', 'Index'],
    weight: ['Trọng số', 'Weight'],
    dsri: ['Phải thu', 'Receivables'],
    gmi: ['Biên lãi gộp', 'Gross margin'],
    aqi: ['Chất lượng tài sản', 'Asset quality'],
    sgi: ['Tăng doanh thu', 'Sales growth'],
    depi: ['Khấu hao', 'Depreciation'],
    sgai: ['Chi phí bán hàng và quản lý', 'Selling and admin'],
    lvgi: ['Đòn bẩy', 'Leverage'],
    tata: ['Dồn tích', 'Accruals'],
  },
  sayings: {
    flagged: [
      'Chỉ số M là {score}, cao hơn ngưỡng {threshold}: báo cáo có dấu hiệu cần xem kỹ.',
      'The M-score is {score}, above the threshold of {threshold}: the statements call for a closer look.',
    ],
    clear: [
      'Chỉ số M là {score}, không vượt ngưỡng {threshold}: mô hình không phát hiện dấu hiệu thổi phồng lợi nhuận.',
      'The M-score is {score}, not above the threshold of {threshold}: the model finds no pattern of inflated profit.',
    ],
    largest: [
      'Chỉ số {causes} đẩy điểm lên nhiều nhất, thêm {effect}.',
      'The {causes} index raises it most, by {effect}.',
    ],
    noProof: [
      'Đây không phải bằng chứng gian lận; tăng trưởng nhanh cũng làm điểm cao.',
      'This is no evidence of fraud; fast growth also raises the score.',
    ],
    noScore: [
      'Không tính được chỉ số M vì thiếu chỉ số {causes}. Mô hình cần lãi gộp dương ở cả hai năm, và năm trước có phải thu khách hàng và nợ.',
      'There is no M-score, for want of an index of {causes}. The model needs a gross profit in both years, and receivables and debt in the year before.',
    ],
    neutralised: [
      'Các chỉ số không tính được và được coi là trung tính, bằng 1: {causes}.',
      'These indices could not be worked out and are taken as a neutral 1: {causes}.',
    ],
  },
  formulas: [
    [
      'M = −4,84 + Σ trọng số × chỉ số; bằng −2,48 khi mọi chỉ số là 1 và dồn tích là 0',
      'M = −4.84 + Σ weight × index; it is −2.48 when every index is 1 and accruals are 0',
    ],
    [
      'Năm nay ÷ năm trước: doanh thu; phải thu ÷ doanh thu; chi phí bán hàng và quản lý ÷ doanh thu; (nợ ngắn hạn + nợ vay dài hạn) ÷ tổng tài sản',
      'This year ÷ last year: revenue; receivables ÷ revenue; selling and admin ÷ revenue; (current liabilities + long-term debt) ÷ total assets',
    ],
    [
      'Chất lượng tài sản, năm nay ÷ năm trước: 1 − (tài sản ngắn hạn + tài sản cố định + đầu tư dài hạn) ÷ tổng tài sản',
      'Asset quality, this year ÷ last year: 1 − (current assets + fixed assets + long-term investments) ÷ total assets',
    ],
    [
      'Năm trước ÷ năm nay: biên lãi gộp; khấu hao ÷ (khấu hao + tài sản cố định)',
      'Last year ÷ this year: gross margin; depreciation ÷ (depreciation + fixed assets)',
    ],
    [
      'Dồn tích = (lợi nhuận sau thuế − dòng tiền kinh doanh) ÷ tổng tài sản',
      'Accruals = (net profit − operating cash flow) ÷ total assets',
    ],
  ],
  reading: [
    'Khi có cảnh báo, hãy kiểm tra trước các khoản mục đẩy điểm lên nhiều nhất. Không có cảnh báo cũng không bảo đảm báo cáo trung thực. Mô hình được xây dựng trên doanh nghiệp nước ngoài, chỉ để sàng lọc, và không dùng cho ngân hàng, bảo hiểm, chứng khoán.',
    'When it flags, look first at the items that raise the score most. No flag is no assurance that the statements are true. The model was fitted on foreign companies, is only a screen, and does not suit banks, insurers or securities firms.',
  ],
};
