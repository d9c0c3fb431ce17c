import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Đòn bẩy kinh doanh, tài chính và tổng hợp', 'Degrees of leverage'],
  question: [
    'Doanh thu đổi 1% thì lợi nhuận đổi bao nhiêu?',
    'How far does profit move when sales move by 1%?',
  ],
  inputs: {
    basis: [
      'Nhập số liệu theo',
      'Enter the sales',
      'Có thể bỏ trống nếu chỉ so sánh hai kỳ.',
      'They may be left blank if you only compare two periods.',
    ],
    quantity: ['Sản lượng', 'Quantity', 'Số sản phẩm bán trong kỳ.', 'Units sold in the period.'],
    price: ['Giá bán', 'Price', 'Của một sản phẩm, chưa có thuế GTGT.', 'Per unit, without VAT.'],
    unitVariableCost: [
      'Biến phí đơn vị',
      'Variable cost per unit',
      'Chi phí tăng thêm cho mỗi sản phẩm.',
      'What one more unit costs.',
    ],
    revenue: ['Doanh thu', 'Revenue', 'Doanh thu thuần của kỳ.', 'The period’s net revenue.'],
    variableCosts: [
      'Tổng biến phí',
      'Variable costs',
      'Các chi phí tăng, giảm theo doanh thu.',
      'The costs that rise and fall with sales.',
    ],
    fixedCosts: [
      'Định phí',
      'Fixed costs',
      'Của cả kỳ, chưa gồm lãi vay.',
      'For the whole period, without interest.',
    ],
    interest: ['Lãi vay', 'Interest', 'Chi phí lãi vay của kỳ.', 'The period’s interest expense.'],
    taxRate: [
      'Thuế suất thuế TNDN',
      'Income tax rate',
      'Cần có khi nhập cơ cấu chi phí.',
      'Needed whenever costs are entered.',
    ],
    equity: [
      'Vốn chủ sở hữu',
      'Equity',
      'Của cổ đông thường, để tính ROE.',
      'Of ordinary shareholders, for ROE.',
    ],
    salesChanges: [
      'Các mức thay đổi sản lượng',
      'Changes in volume to try',
      'Giá bán giữ nguyên. Số âm là giảm.',
      'At unchanged prices. A negative one is a fall.',
    ],
    shares: [
      'Số cổ phần',
      'Shares',
      'Cổ phần thường đang lưu hành, để tính EPS.',
      'Ordinary shares outstanding, for EPS.',
    ],
    preferredDividends: [
      'Cổ tức ưu đãi',
      'Preferred dividends',
      'Trả từ lợi nhuận sau thuế.',
      'Paid out of profit after tax.',
    ],
    targetEbit: [
      'EBIT mục tiêu',
      'Target EBIT',
      'Để tìm doanh thu cần đạt.',
      'To find the revenue that it takes.',
    ],
    taxCreditOnLoss: [
      'Tính thuế âm khi lỗ',
      'A loss saves tax',
      'Chọn nếu khoản lỗ được bù ngay với lãi khác.',
      'Choose it if a loss is set against other profit at once.',
    ],
    base: [
      'Kỳ gốc',
      'Base period',
      'Nhập cả hai kỳ để đo đòn bẩy thực tế.',
      'Enter both periods to measure the leverage seen.',
    ],
    actual: ['Kỳ phân tích', 'Actual period', 'Dài bằng kỳ gốc.', 'As long as the base period.'],
    ebit: ['EBIT', 'EBIT', 'Lợi nhuận trước lãi vay và thuế.', 'Profit before interest and tax.'],
    netProfit: ['Lợi nhuận sau thuế', 'Net profit', 'Số âm nếu lỗ.', 'Negative for a loss.'],
  },
  labels: {
    'basis.totals': ['Số tổng', 'As totals'],
    'basis.units': ['Sản lượng và đơn giá', 'By quantity and price'],
    response: ['Lợi nhuận thay đổi theo sản lượng', 'How profit responds to volume'],
    earnings: ['Lợi nhuận của cổ đông', 'Owners’ earnings'],
    degrees: ['Độ lớn đòn bẩy ở mức doanh thu này', 'Leverage at this level of sales'],
    dol: ['Đòn bẩy kinh doanh (DOL)', 'Operating leverage (DOL)'],
    dfl: ['Đòn bẩy tài chính (DFL)', 'Financial leverage (DFL)'],
    dtl: ['Đòn bẩy tổng hợp (DTL)', 'Total leverage (DTL)'],
    profits: ['Lợi nhuận ở mức doanh thu này', 'Profit at this level of sales'],
    contribution: ['Số dư đảm phí', 'Contribution'],
    roe: ['ROE', 'ROE'],
    eps: ['EPS', 'EPS'],
    revenueForTargetEbit: ['Doanh thu để đạt EBIT mục tiêu', 'Revenue for the target EBIT'],
    scenarios: ['Nếu sản lượng thay đổi', 'If volume changes'],
    salesChange: ['Sản lượng tăng, giảm', 'Change in volume'],
    ebitChange: ['EBIT tăng, giảm', 'Change in EBIT'],
    earningsChange: ['Lợi nhuận của cổ đông tăng, giảm', 'Change in owners’ earnings'],
    observed: ['Đòn bẩy thực tế giữa hai kỳ', 'Leverage seen between the periods'],
    periods: ['Biến động giữa hai kỳ', 'Change between the periods'],
  },
  sayings: {
    magnifies: [
      'Sản lượng tăng hay giảm 1% thì EBIT đổi {ebitChange} và lợi nhuận của cổ đông đổi {earningsChange}; sản lượng giảm {salesChange} là cổ đông hết lãi.',
      'A 1% move in volume moves EBIT by {ebitChange} and the owners’ earnings by {earningsChange}; a fall of {salesChange} would wipe those earnings out.',
    ],
    chargesUncovered: [
      'Sản lượng đổi 1% thì EBIT đổi {ebitChange}, nhưng EBIT {ebit} không vượt các khoản tài chính cố định nên cổ đông thường chưa có lãi.',
      'A 1% move in volume moves EBIT by {ebitChange}, but EBIT of {ebit} does not exceed the fixed financing charges, so ordinary shareholders earn nothing.',
    ],
    noOperatingProfit: [
      'EBIT là {ebit}: doanh nghiệp chưa vượt điểm hòa vốn, nên không thể đọc độ lớn đòn bẩy theo cách thông thường.',
      'EBIT is {ebit}: the business is not past break-even, so the degrees cannot be read in the usual way.',
    ],
    forTarget: [
      'Muốn có EBIT {targetEbit}, doanh thu phải đạt {revenueForTargetEbit}.',
      'An EBIT of {targetEbit} takes {revenueForTargetEbit} of revenue.',
    ],
    noContribution: [
      'Bán thêm không nâng được EBIT, vì doanh thu không vượt biến phí.',
      'Selling more cannot raise EBIT, because revenue does not exceed variable costs.',
    ],
    observed: [
      'Giữa hai kỳ, doanh thu đổi {salesChange}, EBIT đổi {ebitChange} và lợi nhuận sau thuế đổi {earningsChange}, tức đòn bẩy tổng hợp {dtl}.',
      'Between the periods revenue changed by {salesChange}, EBIT by {ebitChange} and net profit by {earningsChange}: a total leverage of {dtl}.',
    ],
    notObservable: [
      'Không đo được đầy đủ đòn bẩy giữa hai kỳ, vì doanh thu không đổi hoặc kỳ gốc có số liệu không dương.',
      'Leverage between the periods cannot be fully measured, because revenue did not change or a base figure is not positive.',
    ],
    nearBreakEven: [
      'Doanh nghiệp ở sát điểm hòa vốn, nên độ lớn đòn bẩy rất cao và thay đổi nhanh.',
      'The business is close to break-even, where the degrees are very large and change quickly.',
    ],
    contrary: [
      'Lợi nhuận đi ngược chiều doanh thu giữa hai kỳ: nguyên nhân là giá hoặc chi phí thay đổi, không phải đòn bẩy.',
      'Profit moved against revenue between the periods: that comes from changed prices or costs, not from leverage.',
    ],
  },
  refusals: {
    unitsOrTotals: [
      'Hãy nhập số tổng, hoặc sản lượng và đơn giá, và chỉ một trong hai cách.',
      'Give either totals, or a quantity with its price and cost, not both.',
    ],
    nothingGiven: [
      'Hãy nhập doanh thu và chi phí, hoặc số liệu của hai kỳ.',
      'Give the sales and costs, or the figures of two periods.',
    ],
    bothPeriods: ['Cần đủ cả hai kỳ.', 'Both periods are needed.'],
  },
  formulas: [
    ['DOL = số dư đảm phí ÷ EBIT', 'DOL = contribution ÷ EBIT'],
    [
      'DFL = EBIT ÷ (EBIT − lãi vay − cổ tức ưu đãi ÷ (1 − thuế suất))',
      'DFL = EBIT ÷ (EBIT − interest − preferred dividends ÷ (1 − tax rate))',
    ],
    ['DTL = DOL × DFL', 'DTL = DOL × DFL'],
    [
      'DTL thực tế = tốc độ tăng lợi nhuận sau thuế ÷ tốc độ tăng doanh thu',
      'DTL as seen = growth of net profit ÷ growth of revenue',
    ],
  ],
  reading: [
    'Đòn bẩy khuếch đại cả chiều giảm lẫn chiều tăng. Mỗi con số chỉ đúng tại mức doanh thu đã nhập: càng gần hòa vốn càng lớn, và mang dấu âm khi ở dưới điểm đó. Đòn bẩy thực tế còn lẫn ảnh hưởng của giá bán và chi phí.',
    'Leverage works on the way down as on the way up. Each figure is true only at the sales entered: it grows towards break-even, and turns negative below it. Leverage seen between periods also picks up changes in prices and costs.',
  ],
};
