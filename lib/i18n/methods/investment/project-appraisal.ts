import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Thẩm định dự án: NPV, IRR, hoàn vốn', 'Project appraisal: NPV, IRR, payback'],
  question: [
    'Với chi phí vốn này, dự án có đáng làm không?',
    'At this cost of capital, is the project worth doing?',
  ],
  inputs: {
    cashFlows: [
      'Dòng tiền thuần từng năm',
      'Net cash flow of each year',
      'Năm 0 là hiện tại, các năm sau tính vào cuối năm. Tiền chi ra ghi số âm.',
      'Year 0 is now, and the others fall at year end. Money paid out is negative.',
    ],
    discountRate: [
      'Tỷ lệ chiết khấu',
      'Discount rate',
      'Chi phí vốn của dự án, thường lấy WACC.',
      'The project’s cost of capital, usually the WACC.',
    ],
    withoutProject: [
      'Dòng tiền nếu không đầu tư',
      'Cash flows without the project',
      'Dùng khi thay máy cũ. Ghi giá bán máy cũ bị bỏ lỡ là số âm ở năm 0.',
      'For a replacement. Enter the old asset’s forgone sale price as a negative in year 0.',
    ],
    financeRate: [
      'Lãi suất tài trợ',
      'Finance rate',
      'Dùng cho MIRR. Để trống thì lấy tỷ lệ chiết khấu.',
      'For the MIRR. If blank, the discount rate.',
    ],
    reinvestmentRate: [
      'Lãi suất tái đầu tư',
      'Reinvestment rate',
      'Dùng cho MIRR. Để trống thì lấy tỷ lệ chiết khấu.',
      'For the MIRR. If blank, the discount rate.',
    ],
    trialRates: [
      'Hai lãi suất thử',
      'Two trial rates',
      'Để đối chiếu với cách nội suy IRR bằng tay.',
      'To check an IRR that was interpolated by hand.',
    ],
  },
  labels: {
    measures: ['Các chỉ tiêu thẩm định', 'The measures'],
    npv: ['Giá trị hiện tại thuần (NPV)', 'Net present value (NPV)'],
    irr: ['Tỷ suất sinh lời nội bộ (IRR)', 'Internal rate of return (IRR)'],
    'irr.none': ['Dòng tiền này không có một IRR duy nhất.', 'These flows have no single IRR.'],
    mirr: ['IRR điều chỉnh (MIRR)', 'Modified IRR (MIRR)'],
    profitabilityIndex: ['Chỉ số sinh lời (PI)', 'Profitability index (PI)'],
    paybackYears: ['Thời gian hoàn vốn', 'Payback'],
    'paybackYears.none': ['Không hoàn vốn trong đời dự án.', 'Not within the project’s life.'],
    discountedPaybackYears: ['Thời gian hoàn vốn có chiết khấu', 'Discounted payback'],
    'discountedPaybackYears.none': ['Không hoàn vốn trong đời dự án.', 'Not within the project’s life.'],
    equivalentAnnuity: ['Dòng tiền đều tương đương mỗi năm', 'Equivalent yearly amount'],
    breakEvenOutlay: ['Vốn đầu tư ban đầu tối đa', 'Largest outlay that still pays'],
    interpolatedIrr: ['IRR nội suy', 'Interpolated IRR'],
    profile: ['NPV theo tỷ lệ chiết khấu', 'NPV against the discount rate'],
    chosenRate: ['Tỷ lệ đã chọn', 'Chosen rate'],
    irrMark: ['IRR', 'IRR'],
    yearByYear: ['Từng năm', 'Year by year'],
    flow: ['Dòng tiền', 'Cash flow'],
    cumulative: ['Lũy kế', 'Cumulative'],
    present: ['Giá trị hiện tại', 'Present value'],
    presentCumulative: ['Lũy kế đã chiết khấu', 'Cumulative, discounted'],
    trial: ['Lãi suất thử', 'Trial rate'],
  },
  sayings: {
    accept: [
      'Dự án đáng làm: ở tỷ lệ chiết khấu {discountRate}, NPV là {npv}.',
      'The project is worth doing: at a discount rate of {discountRate}, its NPV is {npv}.',
    ],
    reject: [
      'Dự án không bù được chi phí vốn: ở tỷ lệ chiết khấu {discountRate}, NPV là {npv}.',
      'The project does not earn its cost of capital: at a discount rate of {discountRate}, its NPV is {npv}.',
    ],
    indifferent: [
      'Dự án vừa đủ bù chi phí vốn {discountRate}: NPV bằng 0.',
      'The project just earns its cost of capital of {discountRate}: its NPV is zero.',
    ],
    oneRate: ['IRR là {irr}.', 'The IRR is {irr}.'],
    severalRates: [
      'Dòng tiền có nhiều IRR ({irrs}), nên hãy dựa vào NPV và MIRR.',
      'The flows have several IRRs ({irrs}), so go by the NPV and the MIRR.',
    ],
    noRate: [
      'Không có tỷ lệ nào làm NPV bằng 0, nên dự án không có IRR.',
      'No rate brings the NPV to zero, so there is no IRR.',
    ],
    paysBack: [
      'Vốn được thu hồi sau {wholeYears} năm {restMonths} tháng.',
      'The outlay is back after {wholeYears} yr {restMonths} mo.',
    ],
    paysBackInYears: ['Vốn được thu hồi sau {wholeYears} năm.', 'The outlay is back after {wholeYears} yr.'],
    paysBackAtOnce: ['Vốn được thu hồi trong chưa đầy một tháng.', 'The outlay is back in under a month.'],
    neverPaysBack: ['Dự án không thu hồi đủ vốn.', 'The outlay never comes back in full.'],
    unusualFlows: [
      'Dòng tiền không theo kiểu chi trước, thu sau, nên IRR cao hơn chi phí vốn chưa chắc là tốt. Hãy dựa vào NPV.',
      'The flows are not outlays followed by returns, so an IRR above the cost of capital need not be good. Go by the NPV.',
    ],
  },
  refusals: {
    allZero: ['Dòng tiền tăng thêm của mọi năm đều bằng 0.', 'The added cash flow is zero in every year.'],
  },
  formulas: [
    ['NPV = Σ dòng tiền năm t ÷ (1 + tỷ lệ chiết khấu)ᵗ', 'NPV = Σ flow of year t ÷ (1 + discount rate)ᵗ'],
    ['IRR: mọi tỷ lệ lớn hơn −100% làm NPV bằng 0', 'IRR: every rate above −100% at which the NPV is zero'],
    [
      'MIRR = (giá trị cuối đời của tiền thu ÷ giá trị hiện tại của tiền chi)^(1/n) − 1',
      'MIRR = (final value of the inflows ÷ present value of the outflows)^(1/n) − 1',
    ],
    [
      'PI = giá trị hiện tại của tiền thu ÷ giá trị hiện tại của tiền chi',
      'PI = present value of the inflows ÷ present value of the outflows',
    ],
    [
      'Hoàn vốn = năm cuối còn lũy kế âm + số còn thiếu ÷ dòng tiền năm sau',
      'Payback = last year with a negative total + what is still owed ÷ the next year’s flow',
    ],
  ],
  reading: [
    'NPV là căn cứ quyết định: dương thì dự án làm tăng giá trị doanh nghiệp. Thời gian hoàn vốn cho biết vốn chịu rủi ro bao lâu, nhưng bỏ qua mọi khoản thu sau đó.',
    'The NPV decides: above zero, the project adds to the company’s value. Payback tells how long the money is at risk, but ignores all that comes after.',
  ],
};
