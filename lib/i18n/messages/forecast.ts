import type { DriverGroup, DriverId, Origin } from '../../core/forecast/drivers';
import type { ForecastNote } from '../../core/forecast/notes';
import type { Catalogue, Text } from '../catalogue';

const drivers = {
  revenueGrowth: ['Tăng trưởng doanh thu', 'Revenue growth'],
  addedRevenue: ['Doanh thu tăng thêm', 'Added revenue'],
  costOfSalesShare: ['Giá vốn / Doanh thu', 'Cost of sales / Revenue'],
  sellingShare: ['Chi phí bán hàng / Doanh thu', 'Selling expenses / Revenue'],
  adminShare: ['Chi phí quản lý / Doanh thu', 'Admin expenses / Revenue'],
  fixedOverheads: ['Chi phí quản lý cố định bổ sung', 'Further fixed overheads'],
  otherFinancialCostShare: ['Chi phí tài chính ngoài lãi vay / Doanh thu', 'Other financial costs / Revenue'],
  associatesProfit: ['Lãi, lỗ từ công ty liên doanh, liên kết', 'Share of associates’ profit'],
  otherProfit: ['Lợi nhuận khác', 'Other profit'],
  receivableDays: ['Số ngày phải thu', 'Receivable days'],
  inventoryDays: ['Số ngày tồn kho', 'Inventory days'],
  payableDays: ['Số ngày phải trả', 'Payable days'],
  otherCurrentAssetsShare: ['Tài sản lưu động khác / Doanh thu', 'Other working assets / Revenue'],
  otherCurrentLiabilitiesShare: ['Phải trả ngắn hạn khác / Doanh thu', 'Other current payables / Revenue'],
  capitalSpending: ['Chi đầu tư tài sản cố định', 'Capital spending'],
  depreciationRate: ['Khấu hao / Giá trị còn lại đầu năm', 'Depreciation / Opening net book value'],
  termRepayment: ['Trả gốc vay trung, dài hạn hiện có', 'Repayment of existing term loans'],
  newLoans: ['Vay trung, dài hạn mới', 'New term loans'],
  newLoanYears: ['Thời hạn khoản vay mới (năm)', 'Term of new loans (years)'],
  newLoanGraceYears: ['Ân hạn gốc khoản vay mới (năm)', 'Grace on new loans (years)'],
  termRate: ['Lãi suất vay trung, dài hạn', 'Interest rate on term loans'],
  shortTermRate: ['Lãi suất vay ngắn hạn', 'Interest rate on short-term loans'],
  depositRate: ['Lãi suất tiền gửi', 'Interest rate on deposits'],
  newEquity: ['Vốn góp thêm', 'New equity'],
  minimumCash: ['Số dư tiền tối thiểu', 'Minimum cash'],
  taxRate: ['Thuế suất thuế TNDN', 'Income tax rate'],
  payout: ['Tỷ lệ chi trả cổ tức', 'Dividend payout'],
  minorityShare: ['Phần lợi nhuận của cổ đông không kiểm soát', 'Non-controlling share of profit'],
} as const satisfies Record<DriverId, Text>;

const groups = {
  operations: ['Doanh thu và chi phí', 'Revenue and costs'],
  workingCapital: ['Vốn lưu động', 'Working capital'],
  investment: ['Đầu tư', 'Investment'],
  financing: ['Nguồn vốn', 'Financing'],
  distribution: ['Thuế và phân phối lợi nhuận', 'Tax and distribution'],
} as const satisfies Record<DriverGroup, Text>;

const origins = {
  median: ['{basis}: {observed}{bound}', '{basis}: {observed}{bound}'],
  fading: [
    '{basis}: {observed}{bound}; về dần {target} ở năm thứ năm',
    '{basis}: {observed}{bound}; fading to {target} by the fifth year',
  ],
  converging: [
    'Từ {observed} của năm gần nhất về {target} trong ba năm, theo hướng trung vị {years}',
    'From the last year’s {observed} to {target} over three years, towards the median of {years}',
  ],
  latest: ['Giữ như năm {years}', 'As in {years}'],
  lowestCash: [
    'Số dư cuối năm thấp nhất ({years}): {observed}{bound}',
    'The lowest year-end cash ({years}): {observed}{bound}',
  ],
  medianOfRevenue: ['{basis}: {observed} doanh thu{bound}', '{basis}: {observed} of revenue{bound}'],
  upkeep: [
    'Bù khấu hao và tăng tài sản theo kịp doanh thu',
    'Replaces depreciation, and grows the assets with revenue',
  ],
  principalDue: [
    'Nợ gốc đến hạn năm {years}: {observed}{bound}; cho đến khi trả hết',
    'The principal due in {years}: {observed}{bound}; until repaid',
  ],
  pastRepayments: [
    '{basis}: dư nợ giảm {observed} mỗi năm{bound}; cho đến khi trả hết',
    '{basis}: the loans fell by {observed} a year{bound}; until repaid',
  ],
  evenRepayment: [
    'Chưa có lịch trả nợ: trả đều trong năm năm',
    'No schedule is known: repaid evenly over five years',
  ],
  setting: ['Theo thiết lập của doanh nghiệp', 'From the company’s settings'],
  standard: ['Mức thông dụng, không lấy từ báo cáo', 'A usual figure, not from the statements'],
  notCarried: ['Không giả định khoản bất thường lặp lại', 'One-off items are not carried forward'],
  none: ['Không có, trừ khi được nhập', 'None unless entered'],
  noHistory: ['Báo cáo chưa đủ số liệu nên lấy bằng 0', 'The statements do not show it, so it is nil'],
  noRevenue: [
    'Năm gốc không có doanh thu hoặc giá vốn để tính tỷ lệ',
    'The starting year has no revenue or cost of sales to measure it by',
  ],
} as const satisfies Record<Origin['kind'], Text>;

const notes = {
  rounding: [
    'Bảng cân đối năm gốc lệch {amount} do làm tròn. Dự báo tính phần lệch này vào vốn chủ sở hữu đầu kỳ.',
    'The starting sheet is off by {amount} through rounding. The forecast takes that into its opening equity.',
  ],
  subtotalsDiffer: [
    'Ở bảng cân đối năm gốc, phần ngắn hạn cộng phần dài hạn lệch {amount} so với dòng tổng. Dự báo giữ nguyên phần lệch này qua các năm; hãy kiểm tra lại báo cáo.',
    'On the starting sheet, the current and non-current parts differ from their total by {amount}. The forecast carries that gap through every year; check the statement.',
  ],
  minorities: [
    'Năm gốc trình bày {amount} lợi ích cổ đông không kiểm soát ngoài vốn chủ sở hữu. Dự báo tính khoản này vào vốn chủ sở hữu.',
    'The starting sheet shows {amount} of non-controlling interests outside equity. The forecast counts them in it.',
  ],
  incomeNotCarried: [
    'Dự báo không tính lặp lại {amount} thu nhập tài chính, lãi liên kết và lợi nhuận khác của năm gốc. Nếu khoản này thường xuyên, hãy nhập vào giả định.',
    'The forecast does not repeat {amount} of the starting year’s financial, associates’ and other income. If it recurs, enter it as a driver.',
  ],
  interestFalls: [
    'Lãi vay năm đầu thấp hơn năm gốc {amount} vì được tính trên dư nợ cuối năm. Nếu trong năm công ty vay nhiều hơn mức đó, lợi nhuận và khả năng trả nợ đang bị tính cao.',
    'Interest in the first year is {amount} below the starting year’s, because it is charged on year-end borrowings. If the company borrows more within the year, profit and cover are overstated.',
  ],
  workingCapitalFreed: [
    'Năm đầu thu hồi {amount} từ vốn lưu động, và khoản này được tính vào dòng tiền trả nợ. Cần kiểm tra khả năng thu nợ và giải phóng hàng tồn kho.',
    'The first year frees {amount} from working capital, which counts as cash for debt service. Check that the debts can be collected and the stock sold.',
  ],
  shortHistory: [
    'Giả định mặc định chỉ dựa trên {count} năm số liệu nên chưa loại được năm bất thường.',
    'The defaults rest on only {count, plural, one {one year} other {# years}}, too few to tell a freak year from a usual one.',
  ],
  borrowingsUnknown: [
    'Báo cáo không tách riêng nợ vay. Nợ vay trong dự báo chỉ là phần vay thêm, và không tính được hệ số khả năng trả nợ.',
    'The statements do not show the borrowings. The forecast shows only what is borrowed on top, and has no debt-service cover.',
  ],
  cashUnknown: [
    'Báo cáo không tách riêng tiền. Tiền trong dự báo chỉ là phần tích lũy thêm.',
    'The statements do not show cash. The forecast shows only the cash that is added.',
  ],
  depreciationUnknown: [
    'Chưa có số khấu hao, nên dự báo không tính khấu hao và phần đầu tư thay thế tương ứng.',
    'Depreciation is unknown, so the forecast has neither it nor the spending that replaces it.',
  ],
  costsNotItemised: [
    'Báo cáo không tách đủ các khoản chi phí. Phần còn thiếu được suy ra từ lợi nhuận.',
    'The statements do not list every cost. What is missing is inferred from the profit.',
  ],
  noRevenue: [
    'Năm gốc không có doanh thu. Hãy nhập doanh thu tăng thêm và các tỷ lệ chi phí.',
    'The starting year has no revenue. Enter added revenue and the shares of its costs.',
  ],
  marginRecovers: [
    'Dự báo giả định biên lợi nhuận cốt lõi tăng từ {from} lên {to} ngay năm đầu. Cần kiểm tra cơ sở của mức tăng này.',
    'The forecast has the core margin rise from {from} to {to} in its first year. Check that there are grounds for it.',
  ],
  revenueLeapt: [
    'Doanh thu năm gốc tăng {change}. Dự báo không lặp lại tốc độ này nhưng xuất phát từ mức doanh thu đó; nếu là đột biến, hãy nhập mức giảm cho năm đầu.',
    'Revenue rose by {change} in the starting year. The forecast does not repeat the rise but starts from that level: if it will not last, enter a fall for the first year.',
  ],
  newerActuals: [
    'Đã có số liệu thực tế đến {period}. Dự báo bắt đầu từ năm trọn vẹn gần nhất và chưa dùng số liệu này.',
    'There are actual figures up to {period}. The forecast starts from the last full year and does not use them.',
  ],
  unusedYears: [
    'Giả định nhập cho năm {years} nằm ngoài kỳ dự báo nên không được dùng.',
    'Drivers entered for {years} lie outside the forecast and are not used.',
  ],
} as const satisfies Record<ForecastNote['kind'], Text>;

export const forecast = {
  drivers,
  groups,
  origins,
  notes,
  basis: { one: ['Năm {years}', 'In {years}'], several: ['Trung vị {years}', 'Median of {years}'] },
  bound: [', đưa về giới hạn {bound}', ', held to the bound of {bound}'],
  scenarios: { base: ['Cơ sở', 'Base'], upside: ['Thuận lợi', 'Upside'], stress: ['Bất lợi', 'Stress'] },
  revenueLevel: ['Mức doanh thu', 'Revenue level'],
  fundingNeed: ['Nhu cầu vay ngắn hạn', 'Funding need'],
  debtService: {
    ebitda: ['EBITDA từ hoạt động chính', 'Core EBITDA'],
    tax: ['Thuế TNDN', 'Income tax'],
    workingCapitalIncrease: ['Tăng vốn lưu động', 'Increase in working capital'],
    ownCapitalSpending: ['Chi đầu tư không dùng vốn vay mới', 'Capital spending not funded by new loans'],
    cfads: ['Dòng tiền trả nợ', 'Cash flow available for debt service'],
    interest: ['Lãi vay', 'Interest'],
    principal: ['Nợ gốc trung, dài hạn', 'Term principal'],
    total: ['Nghĩa vụ trả nợ', 'Debt service'],
    cover: ['Hệ số khả năng trả nợ (DSCR)', 'Debt-service cover (DSCR)'],
  },
} as const satisfies Catalogue;

export const forecastCommand = {
  help: [
    `Dự báo báo cáo tài chính của một doanh nghiệp cho các năm sau năm trọn vẹn gần nhất, và phân tích kết quả.

Cách dùng: candoi forecast TỆP... --years N [TÙY CHỌN]

  --years N       Số năm dự báo, từ 1 đến 10
  --drivers TỆP   Giả định thay cho mặc định, dạng JSON

Lệnh nhận mọi tùy chọn của candoi analyze.`,
    `Forecasts one company’s statements for the years after its last full year, and analyses them.

Usage: candoi forecast FILE... --years N [OPTIONS]

  --years N       How many years, from 1 to 10
  --drivers FILE  Drivers in place of the defaults, as JSON

It takes every option of candoi analyze.`,
  ],
  yearsMissing: [
    'Hãy cho biết số năm dự báo, từ 1 đến 10: --years 5.',
    'Say how many years to forecast, from 1 to 10: --years 5.',
  ],
  driversNotJson: [
    'Tệp giả định {file} không phải JSON hợp lệ.',
    'The drivers file {file} is not valid JSON.',
  ],
  driversNotAnObject: [
    'Tệp giả định phải chứa một đối tượng JSON.',
    'The drivers file must hold a JSON object.',
  ],
  lead: ['Dự báo từ số liệu thực tế năm {year}.', 'A forecast from the actual figures of {year}.'],
  funding: ['Nhu cầu vốn và khả năng trả nợ', 'Funding and debt service'],
  drivers: ['Giả định', 'Drivers'],
  changed: ['† Khác với mặc định.', '† Not the default.'],
  origins: ['Căn cứ của các giả định mặc định', 'Where the defaults come from'],
} as const satisfies Catalogue;
