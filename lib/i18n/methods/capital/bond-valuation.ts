import type { MethodTexts } from '../texts';
import { bondRefusals } from './bond';

export const texts: MethodTexts = {
  name: ['Định giá trái phiếu', 'Bond price and yield'],
  question: [
    'Trái phiếu này đáng giá bao nhiêu, và mua ở thị giá thì được lợi suất nào?',
    'What should this bond cost, and what does it earn at its market price?',
  ],
  inputs: {
    faceValue: ['Mệnh giá', 'Face value', 'Số tiền được trả khi đáo hạn.', 'What is repaid at maturity.'],
    couponRate: [
      'Lãi suất trái phiếu',
      'Coupon rate',
      'Theo năm, trên mệnh giá. Ghi 0 nếu không trả lãi định kỳ.',
      'A year, on the face value. Enter 0 if it pays no coupon.',
    ],
    years: [
      'Thời gian đến đáo hạn',
      'Time to maturity',
      'Một số nguyên kỳ. Giấy tờ 90 ngày: 0,25 năm, với 4 kỳ trong năm.',
      'A whole number of periods. For 90-day paper: 0.25 years, with 4 periods a year.',
    ],
    periodsPerYear: [
      'Số kỳ trả lãi trong năm',
      'Coupons in a year',
      '1 nếu trả hằng năm, 2 nếu sáu tháng một lần.',
      '1 if yearly, 2 if every six months.',
    ],
    known: [
      'Đã biết',
      'What is known',
      'Biết lợi suất thì tìm giá, biết giá thì tìm lợi suất.',
      'A yield gives the price, and a price gives the yield.',
    ],
    price: [
      'Giá trái phiếu',
      'Bond price',
      'Thị giá ngay sau một kỳ trả lãi, không gồm lãi dồn tích.',
      'The market price just after a coupon, with no accrued interest.',
    ],
    requiredYield: [
      'Tỷ suất sinh lời yêu cầu',
      'Required yield',
      'Danh nghĩa, theo năm, như của trái phiếu cùng mức rủi ro.',
      'Nominal and yearly, as on bonds of like risk.',
    ],
    sensitivityYields: [
      'Các mức lợi suất để so sánh',
      'Other yields to try',
      'Để xem giá đổi ra sao khi lãi suất thị trường đổi.',
      'To see how the price moves with market rates.',
    ],
    defaultProbability: [
      'Xác suất vỡ nợ',
      'Chance of default',
      'Chỉ cho trái phiếu không trả lãi định kỳ. Vỡ nợ được coi là mất hết.',
      'Only for a bond with no coupon. A default is taken to pay nothing.',
    ],
    call: [
      'Điều khoản mua lại',
      'Call terms',
      'Nếu tổ chức phát hành được mua lại trước hạn.',
      'If the issuer may buy it back early.',
    ],
    'call.years': ['Thời gian đến ngày mua lại', 'Time to the call'],
    'call.price': ['Giá mua lại', 'Call price'],
  },
  labels: {
    'known.requiredYield': ['Lợi suất yêu cầu', 'The yield'],
    'known.price': ['Thị giá', 'The price'],
    bondPrice: ['Giá', 'Price'],
    expectedRedemption: ['Số tiền kỳ vọng khi đáo hạn', 'Expected at maturity'],
    yieldPerPeriod: ['Lợi suất mỗi kỳ', 'Yield per period'],
    yieldToMaturity: ['Lợi suất đáo hạn', 'Yield to maturity'],
    effectiveAnnualYield: ['Lợi suất thực năm', 'Effective yearly yield'],
    currentYield: ['Lợi suất hiện hành', 'Current yield'],
    standing: ['So với mệnh giá', 'Against face value'],
    'standing.discount': ['Dưới mệnh giá', 'Below par'],
    'standing.par': ['Ngang mệnh giá', 'At par'],
    'standing.premium': ['Trên mệnh giá', 'Above par'],
    yieldToCall: ['Lợi suất đến ngày mua lại', 'Yield to call'],
    macaulayDuration: ['Thời lượng Macaulay', 'Macaulay duration'],
    modifiedDuration: ['Thời lượng điều chỉnh', 'Modified duration'],
    sensitivity: ['Giá ở các mức lợi suất khác', 'The price at other yields'],
    yield: ['Lợi suất', 'Yield'],
    path: ['Giá và lợi suất từng kỳ', 'Price and return in each period'],
    closingPrice: ['Giá cuối kỳ', 'Closing price'],
    couponYield: ['Lợi suất từ tiền lãi', 'Return from the coupon'],
    capitalGainYield: ['Lợi suất từ thay đổi giá', 'Return from the price'],
    byYield: ['Giá theo lợi suất', 'Price against yield'],
    byTime: [
      'Giá đến ngày đáo hạn, nếu lợi suất không đổi',
      'The price up to maturity, at an unchanged yield',
    ],
    elapsed: ['Thời gian kể từ nay', 'Time from now'],
    today: ['Hiện tại', 'Now'],
  },
  sayings: {
    isWorth: [
      'Với lợi suất {yieldToMaturity}, trái phiếu đáng giá {price}, tức {standing}.',
      'At a yield of {yieldToMaturity}, the bond is worth {price}, which is {standing}.',
    ],
    yields: [
      'Mua ở giá {price}, tức {standing}, và giữ đến đáo hạn thì được lợi suất {yieldToMaturity} một năm.',
      'Bought for {price}, which is {standing}, and held to maturity, the bond yields {yieldToMaturity} a year.',
    ],
    falls: [
      'Nếu lợi suất tăng 1 điểm phần trăm, giá giảm {fall}.',
      'If the yield rises by one percentage point, the price falls by {fall}.',
    ],
    ifCalled: [
      'Nếu bị mua lại trước hạn, lợi suất là {yieldToCall}.',
      'If it is called, the yield is {yieldToCall}.',
    ],
    callIsWorse: [
      'Lợi suất đến ngày mua lại thấp hơn lợi suất đáo hạn. Hãy tính theo mức thấp hơn, vì quyền chọn thuộc về tổ chức phát hành.',
      'The yield to call is below the yield to maturity. Count on the lower, since the choice is the issuer’s.',
    ],
    expectedOnly: [
      'Giá và lợi suất tính trên số tiền kỳ vọng sau rủi ro vỡ nợ, không phải trên mệnh giá.',
      'The price and yield rest on what is expected after the risk of default, not on the face value.',
    ],
  },
  refusals: {
    ...bondRefusals,
    priceOrYield: [
      'Hãy nhập giá hoặc lợi suất yêu cầu, chỉ một trong hai.',
      'Give either the price or the required yield.',
    ],
    noYieldFits: [
      'Giá này quá chênh với mệnh giá, nên không có lợi suất phù hợp. Hãy xem lại đơn vị tiền.',
      'This is so far from the face value that no yield fits. Check the unit of money.',
    ],
    zeroCouponOnly: [
      'Chỉ dùng được khi lãi suất trái phiếu bằng 0.',
      'It can be used only with a coupon rate of 0.',
    ],
    callAfterMaturity: ['Ngày mua lại không được sau ngày đáo hạn.', 'The call cannot come after maturity.'],
  },
  formulas: [
    [
      'i = lợi suất ÷ số kỳ trong năm; tiền lãi mỗi kỳ = mệnh giá × lãi suất trái phiếu ÷ số kỳ trong năm',
      'i = yield ÷ coupons in a year; coupon = face value × coupon rate ÷ coupons in a year',
    ],
    [
      'Giá = Σ tiền lãi ÷ (1 + i)ᵗ + mệnh giá × (1 − xác suất vỡ nợ) ÷ (1 + i)ⁿ',
      'Price = Σ coupon ÷ (1 + i)ᵗ + face value × (1 − chance of default) ÷ (1 + i)ⁿ',
    ],
    ['Lợi suất hiện hành = tiền lãi một năm ÷ giá', 'Current yield = a year’s coupons ÷ price'],
    [
      'Thời lượng Macaulay = Σ số năm đến khoản thu × giá trị hiện tại của khoản đó ÷ giá',
      'Macaulay duration = Σ years to a payment × its present value ÷ price',
    ],
    [
      'Thời lượng điều chỉnh = thời lượng Macaulay ÷ (1 + i)',
      'Modified duration = Macaulay duration ÷ (1 + i)',
    ],
  ],
  reading: [
    'Giá và lợi suất đi ngược chiều, và thời lượng càng dài thì giá càng nhạy. Càng gần đáo hạn, giá càng về sát số tiền được hoàn trả. Giá ở đây tính ngay sau một kỳ trả lãi; mua giữa kỳ còn phải trả lãi dồn tích.',
    'Price and yield move in opposite directions, the more so the longer the duration. As maturity nears, the price closes in on what will be repaid. This price is for just after a coupon; between coupons a buyer also pays accrued interest.',
  ],
};
