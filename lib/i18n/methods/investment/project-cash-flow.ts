import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Dòng tiền dự án', 'Project cash flows and average return'],
  question: [
    'Mỗi năm dự án cần bao nhiêu tiền và đem về bao nhiêu?',
    'How much cash does the project take and bring each year?',
  ],
  inputs: {
    years: [
      'Các năm của dự án',
      'The project’s years',
      'Năm 0 là hiện tại và chỉ có vốn đầu tư. Vốn lưu động rút bớt ghi số âm; phần còn lại tự thu hồi ở năm cuối. Chi phí không gồm lãi vay.',
      'Year 0 is now, and has investment only. Working capital released is negative; the rest comes back by itself in the last year. Costs leave out interest.',
    ],
    fixedInvestment: ['Đầu tư TSCĐ', 'Fixed investment'],
    workingCapitalInvestment: ['Đầu tư vốn lưu động', 'Working capital put in'],
    revenue: ['Doanh thu thuần', 'Net revenue'],
    cashCosts: ['Chi phí bằng tiền', 'Cash costs'],
    depreciation: ['Khấu hao', 'Depreciation'],
    taxRate: [
      'Thuế suất TNDN',
      'Income tax rate',
      'Thuế suất áp dụng cho lợi nhuận của dự án.',
      'The rate that the project’s profit bears.',
    ],
    salvageValue: [
      'Thu thanh lý',
      'Salvage proceeds',
      'Tiền bán tài sản ở năm cuối, trước thuế.',
      'What the assets sell for in the last year, before tax.',
    ],
    lossCarryYears: [
      'Số năm chuyển lỗ',
      'Years a loss carries forward',
      'Để trống nếu lỗ được bù ngay vào lãi khác của công ty.',
      'Leave it blank if the company’s other profits absorb a loss at once.',
    ],
    salvageBookValue: [
      'Giá trị còn lại khi thanh lý',
      'Book value at disposal',
      'Để trống thì lấy đầu tư TSCĐ trừ khấu hao đã trích.',
      'If blank, the fixed investment less all depreciation.',
    ],
  },
  labels: {
    cashByYear: ['Dòng tiền từng năm', 'Cash flows by year'],
    profitByYear: ['Lợi nhuận và vốn từng năm', 'Profit and capital by year'],
    cashFlow: ['Dòng tiền thuần', 'Net cash flow'],
    cumulative: ['Lũy kế', 'Cumulative'],
    operatingCashFlow: ['Dòng tiền vận hành', 'Operating cash flow'],
    released: ['Thu hồi vốn lưu động', 'Working capital back'],
    ebit: ['Lợi nhuận trước lãi vay và thuế', 'Profit before interest and tax'],
    disposalGain: ['Lãi, lỗ thanh lý', 'Gain or loss on disposal'],
    tax: ['Thuế TNDN', 'Income tax'],
    netProfit: ['Lợi nhuận sau thuế', 'Profit after tax'],
    capitalEmployed: ['Vốn đầu tư trong năm', 'Capital employed'],
    averageProfit: ['Lợi nhuận sau thuế bình quân', 'Average profit after tax'],
    averageCapital: ['Vốn đầu tư bình quân', 'Average capital employed'],
    averageReturn: ['Tỷ suất lợi nhuận bình quân vốn đầu tư', 'Average accounting return'],
  },
  sayings: {
    needs: ['Lúc cao nhất, dự án cần {needed} vốn.', 'At its peak, the project needs {needed} of funding.'],
    surplus: [
      'Tính cả đời dự án, tiền thu vượt tiền chi {net}.',
      'Over its life it brings in {net} more than it takes.',
    ],
    deficit: [
      'Tính cả đời dự án, tiền thu vẫn ít hơn tiền chi {net}.',
      'Over its life it brings in {net} less than it takes.',
    ],
    even: [
      'Tính cả đời dự án, tiền thu chỉ vừa bằng tiền chi.',
      'Over its life it brings in just what it takes.',
    ],
    returns: [
      'Tỷ suất lợi nhuận bình quân là {averageReturn}: mỗi năm {averageProfit} trên số vốn bình quân {averageCapital}.',
      'The average return is {averageReturn}: {averageProfit} a year on average capital of {averageCapital}.',
    ],
    noCapital: [
      'Vốn đầu tư bình quân không dương nên không tính được tỷ suất lợi nhuận.',
      'Average capital is not above zero, so there is no rate of return.',
    ],
    overDepreciated: [
      'Tổng khấu hao lớn hơn tổng đầu tư TSCĐ, nên thuế có thể bị tính thiếu. Hãy xem lại cột khấu hao.',
      'Depreciation adds up to more than the fixed investment, so tax may be understated. Check that column.',
    ],
    negativeTax: [
      'Thuế của năm lỗ là số âm, tức coi như công ty có lãi khác để bù. Nếu không có, hãy nhập số năm chuyển lỗ.',
      'Tax is negative in a loss year, which assumes other profits to set it against. If there are none, enter the years a loss carries forward.',
    ],
    undiscounted: [
      'Các số này chưa chiết khấu. Để quyết định, hãy đưa dòng tiền thuần vào bảng tính Thẩm định dự án.',
      'These figures are not discounted. To decide, take the net cash flows to the project appraisal worksheet.',
    ],
  },
  refusals: {
    notInYearZero: [
      'Năm 0 chỉ có vốn đầu tư. Hãy ghi khoản này từ năm 1.',
      'Year 0 has investment only. Enter this from year 1.',
    ],
  },
  formulas: [
    [
      'Dòng tiền vận hành = doanh thu − chi phí bằng tiền − thuế',
      'Operating cash flow = revenue − cash costs − tax',
    ],
    [
      'Thuế = thuế suất × (lợi nhuận trước lãi vay và thuế + lãi thanh lý − lỗ được chuyển)',
      'Tax = rate × (profit before interest and tax + gain on disposal − losses brought forward)',
    ],
    [
      'Dòng tiền thuần = dòng tiền vận hành − vốn đầu tư; năm cuối cộng thu thanh lý và vốn lưu động',
      'Net cash flow = operating cash flow − investment; the last year adds salvage and working capital',
    ],
    [
      'Vốn đầu tư trong năm = vốn đã bỏ ra đến năm đó − khấu hao các năm trước',
      'Capital employed = investment to date − earlier years’ depreciation',
    ],
    [
      'Tỷ suất lợi nhuận bình quân = lợi nhuận sau thuế bình quân ÷ vốn đầu tư bình quân',
      'Average return = average profit after tax ÷ average capital employed',
    ],
  ],
  reading: [
    'Tỷ suất bình quân càng cao càng tốt, nhưng nó coi một đồng năm cuối như một đồng hôm nay. Các số bình quân tính từ năm 1, kể cả những năm xây dựng. Lãi vay không nằm trong dòng tiền vì đã có trong tỷ lệ chiết khấu.',
    'A higher average return is better, but it treats a dong in the last year like a dong today. Averages run from year 1, building years too. Interest is left out of the flows because the discount rate covers it.',
  ],
};
