import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Khả năng trả nợ', 'Debt-service cover and loan size'],
  question: [
    'Dòng tiền có đủ trả nợ từng năm không, và có thể vay thêm tối đa bao nhiêu?',
    'Does each year’s cash cover the loans, and how much more can be borrowed?',
  ],
  inputs: {
    years: [
      'Dự báo từng năm',
      'Forecast by year',
      'Mỗi năm một dòng. Khấu hao đã nằm trong các chi phí. Chi đầu tư nhập số âm, không gồm phần do khoản vay đề xuất tài trợ.',
      'A row a year. Depreciation is already within the costs. Capital spending is negative, and leaves out what the proposed loan pays for.',
    ],
    netRevenue: ['Doanh thu thuần', 'Net revenue'],
    costOfGoodsSold: ['Giá vốn', 'Cost of goods sold'],
    sellingExpenses: ['Chi phí bán hàng', 'Selling expenses'],
    adminExpenses: ['Chi phí quản lý', 'Admin expenses'],
    depreciation: ['Khấu hao', 'Depreciation'],
    workingCapitalIncrease: ['Tăng vốn lưu động', 'Rise in working capital'],
    capitalExpenditure: ['Chi đầu tư (âm)', 'Capital spending (negative)'],
    taxRate: [
      'Thuế suất thuế TNDN',
      'Income tax rate',
      'Không tính chuyển lỗ.',
      'No loss is carried forward.',
    ],
    minimumDscr: [
      'DSCR tối thiểu',
      'Minimum DSCR',
      'Hệ số trả nợ bên cho vay yêu cầu. Mức 1,30 thường gặp ở dự án hạ tầng, không phải chuẩn của Việt Nam.',
      'The cover that the lender requires. 1.30 is common in infrastructure, and is not a Vietnamese norm.',
    ],
    existingLoans: [
      'Khoản vay hiện có',
      'Existing loans',
      'Dư nợ đầu năm 1. Hạn mức quay vòng chỉ trả lãi và không cần thời hạn; hãy chuyển nợ dài hạn đến hạn trả từ vay ngắn hạn sang khoản vay có kỳ hạn.',
      'Balances at the start of year 1. A revolving line pays only interest and needs no term; move the current part of term loans out of short-term borrowings and into its loan.',
    ],
    principal: ['Dư nợ', 'Balance'],
    annualRate: ['Lãi suất năm', 'Annual rate'],
    termYears: ['Thời hạn còn lại', 'Term left'],
    graceYears: ['Ân hạn gốc', 'Grace on principal'],
    repayment: ['Cách trả gốc', 'Repayment'],
    floating: ['Lãi suất thả nổi', 'Floating rate'],
    proposedLoan: [
      'Khoản vay đề xuất',
      'Proposed loan',
      'Giải ngân đầu năm 1. Bỏ trống nếu chỉ xét các khoản hiện có.',
      'Drawn at the start of year 1. Leave it blank to test only the existing loans.',
    ],
    'proposedLoan.principal': ['Số tiền vay', 'Amount', 'Số tiền đề nghị vay.', 'The sum asked for.'],
    'proposedLoan.termYears': [
      'Thời hạn',
      'Term',
      'Gồm cả ân hạn; không dài hơn dự báo.',
      'Including grace; no longer than the forecast.',
    ],
    stresses: [
      'Kịch bản bất lợi',
      'Stress scenarios',
      'Áp dụng cho mọi năm; giảm thì nhập số âm. Doanh thu giảm không tự làm giảm biên lợi nhuận, nên hãy hạ cả biên để phản ánh định phí.',
      'Applied to every year; a fall is negative. Lower revenue keeps its margin, so cut the margin too to allow for fixed costs.',
    ],
    revenueChange: ['Doanh thu thay đổi', 'Change in revenue'],
    marginChange: ['Cộng vào biên EBITDA', 'Added to the EBITDA margin'],
    rateChange: ['Cộng vào lãi suất thả nổi', 'Added to floating rates'],
  },
  labels: {
    'repayment.equal-principal': ['Gốc đều', 'Equal principal'],
    'repayment.annuity': ['Niên kim', 'Level payments'],
    'repayment.bullet': ['Trả cuối kỳ', 'All at the end'],
    'repayment.revolving': ['Quay vòng', 'Revolving'],
    '@line': ['Hạn mức lưu động', 'Credit line'],
    '@workshop': ['Vay xây xưởng', 'Workshop loan'],
    '@machines': ['Vay mua dây chuyền', 'Machinery loan'],
    '@slump': ['Doanh thu giảm 10%', 'Revenue down 10%'],
    '@dearMoney': ['Lãi suất tăng 2 điểm', 'Rates up 2 points'],
    unstressed: ['Kịch bản cơ sở', 'Base case'],
    scenario: ['Kịch bản', 'Scenario'],
    byScenario: ['Khả năng trả nợ theo kịch bản', 'Cover by scenario'],
    cashAgainstService: [
      'Dòng tiền và nghĩa vụ trả nợ từng năm, kịch bản cơ sở',
      'Cash against debt service by year, base case',
    ],
    coverByYear: ['Hệ số khả năng trả nợ (DSCR) từng năm', 'Debt-service cover (DSCR) by year'],
    ebitda: ['EBITDA', 'EBITDA'],
    tax: ['Thuế TNDN', 'Income tax'],
    cfads: ['Dòng tiền trả nợ', 'Cash for debt service'],
    interest: ['Trả lãi', 'Interest'],
    repaid: ['Trả gốc', 'Principal'],
    debtService: ['Nghĩa vụ trả nợ', 'Debt service'],
    dscr: ['DSCR', 'DSCR'],
    lowestDscr: ['DSCR thấp nhất', 'Lowest DSCR'],
    lowestYear: ['Vào năm', 'In year'],
    averageDscr: ['DSCR bình quân', 'Average DSCR'],
    passes: ['Đạt', 'Passes'],
    maxLoan: ['Mức vay tối đa', 'Largest loan'],
    bindingYear: ['Năm giới hạn', 'Limiting year'],
  },
  sayings: {
    covered: [
      'Ở kịch bản cơ sở, DSCR thấp nhất là {lowestDscr} vào năm {lowestYear}, đạt mức tối thiểu {minimumDscr}.',
      'In the base case the lowest cover is {lowestDscr}, in year {lowestYear}, which meets the minimum of {minimumDscr}.',
    ],
    notCovered: [
      'Ở kịch bản cơ sở, DSCR chỉ còn {lowestDscr} vào năm {lowestYear}, dưới mức tối thiểu {minimumDscr}.',
      'In the base case cover is only {lowestDscr} in year {lowestYear}, below the minimum of {minimumDscr}.',
    ],
    noDebtService: [
      'Ở kịch bản cơ sở không có gốc hay lãi phải trả trong kỳ dự báo.',
      'The base case has no interest or principal to pay within the forecast.',
    ],
    stressCovered: [
      'Các kịch bản bất lợi đều đạt; thấp nhất là {lowestDscr}, ở “{name}”.',
      'Every stress scenario passes; the lowest is {lowestDscr}, under “{name}”.',
    ],
    stressNotCovered: [
      'Kịch bản bất lợi nặng nhất, “{name}”, không đạt: {lowestDscr} vào năm {lowestYear}.',
      'The hardest stress, “{name}”, fails with {lowestDscr} in year {lowestYear}.',
    ],
    largest: [
      'Theo điều kiện đề xuất, mức vay tối đa là {maxLoan}, so với {principal} đề nghị.',
      'On the proposed terms the largest loan is {maxLoan}, against {principal} asked for.',
    ],
    largestUnderStress: [
      'Xét mọi kịch bản, mức vay tối đa là {maxLoan}, so với {principal} đề nghị.',
      'Across all scenarios the largest loan is {maxLoan}, against {principal} asked for.',
    ],
    noRoom: [
      'Không còn dư địa vay thêm theo điều kiện đề xuất.',
      'There is no room for a new loan on the proposed terms.',
    ],
    shortOfCash: [
      'Ngay ở kịch bản cơ sở đã có năm DSCR dưới 1: tiền làm ra không đủ trả gốc và lãi.',
      'Even the base case has a year with cover below 1: its cash does not meet its payments.',
    ],
    shortOfCashUnderStress: [
      'Trong kịch bản bất lợi có năm DSCR dưới 1: tiền làm ra không đủ trả gốc và lãi.',
      'Under stress a year has cover below 1: its cash does not meet its payments.',
    ],
    failsWithoutIt: [
      'Các khoản vay hiện có không đạt ở một năm mà khoản vay mới không phải trả gì; mức vay tối đa không xét năm đó.',
      'Existing loans fail in a year when nothing is due on the new loan; the largest loan ignores that year.',
    ],
    beyondForecast: [
      'Có khoản vay kéo dài quá kỳ dự báo; các lần trả sau đó chưa được kiểm tra.',
      'A loan runs past the forecast, and its later payments are not tested.',
    ],
    rolledOver: [
      'Hạn mức quay vòng được giả định tái cấp hằng năm, nên chỉ tính lãi, không tính gốc.',
      'Revolving lines are assumed to be renewed every year, so only their interest counts.',
    ],
  },
  refusals: {
    graceTooLong: ['Ân hạn phải ngắn hơn thời hạn vay.', 'The grace period must be shorter than the term.'],
    proposedRevolves: [
      'Khoản vay đề xuất phải có lịch trả gốc, không thể là hạn mức quay vòng.',
      'The proposed loan must be repaid on a schedule, so it cannot revolve.',
    ],
    outlastsForecast: [
      'Thời hạn dài hơn dự báo. Hãy thêm năm dự báo.',
      'The term is longer than the forecast. Add forecast years.',
    ],
  },
  formulas: [
    [
      'EBITDA = doanh thu thuần − giá vốn − chi phí bán hàng − chi phí quản lý + khấu hao',
      'EBITDA = net revenue − cost of goods sold − selling and admin expenses + depreciation',
    ],
    [
      'Thuế = thuế suất × (EBITDA − khấu hao − lãi vay), không âm',
      'Tax = rate × (EBITDA − depreciation − interest), never negative',
    ],
    [
      'Dòng tiền trả nợ = EBITDA − thuế − tăng vốn lưu động − số tiền chi đầu tư',
      'Cash for debt service = EBITDA − tax − rise in working capital − cash spent on fixed assets',
    ],
    [
      'DSCR = dòng tiền trả nợ ÷ (lãi trên dư nợ đầu năm + gốc)',
      'DSCR = cash for debt service ÷ (interest on opening balances + principal)',
    ],
    [
      'Mức vay tối đa = số tiền lớn nhất giữ DSCR ở mức tối thiểu trong mọi năm trả khoản vay đó, đã tính thuế tiết kiệm nhờ lãi vay',
      'Largest loan = the most that keeps the minimum DSCR in each year that it is serviced, allowing for the tax that its interest saves',
    ],
  ],
  reading: [
    'DSCR dưới 1 nghĩa là năm đó phải dùng tiền tích lũy hoặc vay mới để trả nợ. Mức vay tối đa giữ nguyên dự báo, dù vay ít hơn có thể làm dự án nhỏ đi. Cách tính này không dùng cho ngân hàng, công ty bảo hiểm hay chứng khoán.',
    'With cover below 1, the year’s payments need savings or new borrowing. The largest loan holds the forecast fixed, though a smaller loan may mean a smaller project. It does not suit banks, insurers or securities firms.',
  ],
};
