import type { MethodTexts } from '../texts';
import { TWO_YEARS } from './two-years';

export const texts: MethodTexts = {
  name: ['Điểm F của Piotroski', 'Piotroski F-score'],
  question: [
    'Sức khỏe tài chính của doanh nghiệp có đang tốt lên không?',
    'Are the company’s finances getting stronger?',
  ],
  inputs: {
    ...TWO_YEARS,
    contributedCapital: ['Vốn góp của chủ sở hữu', 'Contributed capital'],
    openingTotalAssets: [
      'Tổng tài sản đầu năm trước',
      'Total assets at the start of the year before',
      'Thiếu số này thì ba tiêu chí không chấm được.',
      'Three signals cannot be scored without it.',
    ],
    issuedShares: [
      'Có phát hành cổ phần thu tiền',
      'Shares were issued for cash',
      'Trong năm đánh giá. Để trống thì xét theo vốn góp có tăng hay không.',
      'In the year assessed. If blank, it goes by whether contributed capital rose.',
    ],
  },
  labels: {
    checklist: ['Chín tiêu chí', 'The nine signals'],
    signal: ['Tiêu chí', 'Signal'],
    value: ['Năm đánh giá', 'Year assessed'],
    reference: ['Mốc so sánh', 'Compared with'],
    isMet: ['Đạt', 'Met'],
    'isMet.none': ['Thiếu số liệu hoặc mẫu số bằng 0.', 'A figure is missing, or a divisor is 0.'],
    roa: ['Có lãi', 'A profit'],
    cashFlow: ['Dòng tiền kinh doanh dương', 'Positive operating cash flow'],
    roaChange: ['ROA tăng', 'Higher return on assets'],
    accruals: ['Dòng tiền lớn hơn lợi nhuận', 'Cash flow above profit'],
    leverage: ['Tỷ lệ nợ vay dài hạn giảm', 'Lower long-term debt ratio'],
    liquidity: ['Thanh toán hiện hành tăng', 'Higher current ratio'],
    noShareIssue: ['Không phát hành thêm cổ phần', 'No new shares'],
    grossMargin: ['Biên lãi gộp tăng', 'Higher gross margin'],
    assetTurnover: ['Vòng quay tài sản tăng', 'Higher asset turnover'],
    byGroup: ['Điểm theo nhóm tiêu chí', 'Points by group of signals'],
    profitability: ['Sinh lời', 'Profitability'],
    funding: ['Nguồn vốn, thanh toán', 'Funding and liquidity'],
    efficiency: ['Hiệu quả hoạt động', 'Efficiency'],
    score: ['Điểm đạt', 'Points earned'],
    possible: ['Số tiêu chí được chấm', 'Signals scored'],
    'band.strong': ['Mạnh', 'Strong'],
    'band.middle': ['Trung bình', 'Middle'],
    'band.weak': ['Yếu', 'Weak'],
  },
  sayings: {
    scored: [
      'Điểm F là {score} trên 9, thuộc nhóm {band}.',
      'The F-score is {score} of 9, in the {band} band.',
    ],
    partly: [
      'Đạt {score} trên {signalsScored} tiêu chí chấm được; cần đủ cả chín mới xếp nhóm.',
      'It meets {score} of the {signalsScored} signals scored; a band takes all nine.',
    ],
    missed: ['Các tiêu chí chưa đạt: {missed}.', 'Not met: {missed}.'],
    capitalRose: [
      'Vốn góp tăng nên bị tính là có phát hành cổ phần. Nếu chỉ do trả cổ tức bằng cổ phiếu, hãy chọn “Không” ở mục phát hành cổ phần thu tiền.',
      'Contributed capital rose, which counts as an issue of shares. If it was only a stock dividend, answer “No” to whether shares were issued for cash.',
    ],
    noDebt: [
      'Cả hai năm đều không vay dài hạn nên tỷ lệ nợ không thể giảm; điểm bị mất này không phải là điểm yếu.',
      'There was no long-term debt in either year, so it could not fall; the point lost is no weakness.',
    ],
  },
  formulas: [
    [
      'Điểm F = số tiêu chí đạt: 8–9 là mạnh, 0–1 là yếu',
      'F-score = signals met: 8–9 is strong and 0–1 weak',
    ],
    [
      'Lợi nhuận, dòng tiền và doanh thu được chia cho tổng tài sản đầu năm',
      'Profit, cash flow and revenue are divided by the year’s opening total assets',
    ],
    [
      'Tỷ lệ nợ vay dài hạn = (vay dài hạn + trái phiếu chuyển đổi) ÷ tổng tài sản bình quân',
      'Long-term debt ratio = (long-term borrowings + convertible bonds) ÷ average total assets',
    ],
  ],
  reading: [
    'Điểm F phản ánh chiều hướng hơn là mức độ: doanh nghiệp tốt nhưng đi ngang vẫn có thể điểm thấp, vì bằng năm trước thì không được điểm, trừ tiêu chí cổ phần. Thang điểm được xây dựng trên doanh nghiệp nước ngoài, chỉ để sàng lọc, không phải xác suất vỡ nợ hay xếp hạng tín nhiệm, và không dùng cho ngân hàng, bảo hiểm, chứng khoán.',
    'The score follows the trend more than the level: a sound but steady company can score low, since a tie earns nothing except on shares. It was built on foreign companies and is a screen, not a probability of default or a rating. It does not suit banks, insurers or securities firms.',
  ],
};
