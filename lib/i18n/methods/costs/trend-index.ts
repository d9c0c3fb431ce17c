import type { MethodTexts } from '../texts';
import { DIRECTIONS } from './observations';

export const texts: MethodTexts = {
  name: ['Tốc độ phát triển định gốc và liên hoàn', 'Fixed-base and chained trend'],
  question: ['Chỉ tiêu này tăng, giảm ra sao qua các kỳ?', 'How has this figure moved over the periods?'],
  inputs: {
    series: [
      'Dãy số thời gian',
      'The series',
      'Các kỳ dài bằng nhau, kỳ cũ nhất ở trên. Đơn vị tùy bạn; số lấy từ báo cáo tính bằng đồng.',
      'Periods of one length, oldest first. Use any unit; figures from the statements are in dong.',
    ],
    'series.name': ['Kỳ', 'Period'],
    basePeriod: [
      'Kỳ gốc cố định',
      'Fixed base period',
      'Gõ tên một kỳ ở trên. Để trống thì lấy kỳ đầu.',
      'Type the name of a period above. If blank, it is the first.',
    ],
  },
  labels: {
    ...DIRECTIONS,
    '@year1': ['2021', '2021'],
    '@year2': ['2022', '2022'],
    '@year3': ['2023', '2023'],
    '@year4': ['2024', '2024'],
    '@year5': ['2025', '2025'],
    chart: ['Tốc độ phát triển và tốc độ tăng', 'Index and growth'],
    chained: ['So với kỳ liền trước', 'Against the period before'],
    fixed: ['So với kỳ gốc cố định', 'Against the fixed base'],
    averages: ['Bình quân mỗi kỳ', 'Averages per period'],
    chainedChange: ['Lượng tăng, giảm', 'Change'],
    chainedIndex: ['Tốc độ phát triển liên hoàn', 'Chained index'],
    chainedGrowth: ['Tốc độ tăng liên hoàn', 'Growth on the period before'],
    fixedChange: ['Lượng tăng, giảm', 'Change'],
    fixedIndex: ['Tốc độ phát triển định gốc', 'Fixed-base index'],
    fixedGrowth: ['Tốc độ tăng định gốc', 'Growth on the base'],
    averageChange: ['Lượng tăng, giảm bình quân', 'Average change'],
    averageGrowth: ['Tốc độ tăng bình quân', 'Compound growth'],
  },
  sayings: {
    compounded: [
      'Trong giai đoạn {from} – {to}, chỉ tiêu {direction} bình quân {pace} mỗi kỳ; về số tuyệt đối là {size} mỗi kỳ.',
      'From {from} to {to} the figure {direction} at a compound {pace} a period; the average step was {size}.',
    ],
    averaged: [
      'Trong giai đoạn {from} – {to}, chỉ tiêu {direction} bình quân {size} mỗi kỳ.',
      'From {from} to {to} the figure {direction} by {size} a period on average.',
    ],
    level: ['Kỳ cuối ({to}) bằng đúng kỳ đầu ({from}).', 'The figure is the same in {to} as in {from}.'],
    lastly: ['Riêng kỳ cuối {direction} {pace}.', 'In the last period it {direction} by {pace}.'],
    lastLevel: ['Kỳ cuối không đổi so với kỳ liền trước.', 'It did not change in the last period.'],
    notPositive: [
      'Dãy có số âm hoặc bằng 0 nên không tính được tốc độ tăng bình quân.',
      'The series has a nil or negative value, so it has no compound growth rate.',
    ],
    sampled: [
      'Dãy dài nên biểu đồ cứ {count} kỳ vẽ một kỳ; các bảng có đủ.',
      'The chart shows one period in {count}; the tables have them all.',
    ],
  },
  refusals: { noSuchPeriod: ['Không có kỳ nào mang tên này.', 'No period has this name.'] },
  formulas: [
    ['Tốc độ phát triển liên hoàn = kỳ này ÷ kỳ liền trước', 'Chained index = this period ÷ the one before'],
    ['Tốc độ phát triển định gốc = kỳ này ÷ kỳ gốc', 'Fixed-base index = this period ÷ the base period'],
    [
      'Tốc độ tăng bình quân = (kỳ cuối ÷ kỳ đầu)^(1 ÷ (số kỳ − 1)) − 1',
      'Compound growth = (last ÷ first)^(1 ÷ (periods − 1)) − 1',
    ],
  ],
  reading: [
    'Số định gốc cho biết đã đi được bao xa; số liên hoàn cho biết đà tăng đang nhanh lên hay chậm lại. Các số bình quân chỉ dựa vào kỳ đầu và kỳ cuối, nên dễ lệch nếu một trong hai kỳ bất thường.',
    'Read the fixed-base figures for how far it has come, and the chained ones for whether it is gaining pace. The averages rest on the first and last periods alone, so an unusual one distorts them.',
  ],
};
