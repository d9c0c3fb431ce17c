import type { MethodTexts } from '../texts';

export const texts: MethodTexts = {
  name: ['Phát hành quyền mua cổ phần', 'Rights issue'],
  question: [
    'Chào bán cổ phần cho cổ đông hiện hữu ảnh hưởng thế nào đến giá và đến từng cổ đông?',
    'How does offering new shares to present holders affect the price, and each holder?',
  ],
  inputs: {
    sharesOutstanding: [
      'Số cổ phần đang lưu hành',
      'Shares outstanding',
      'Trước phát hành, không gồm cổ phiếu quỹ.',
      'Before the issue, without treasury shares.',
    ],
    marketPrice: [
      'Thị giá trước chốt quyền',
      'Price with rights',
      'Giá một cổ phần khi còn hưởng quyền.',
      'One share’s market price while it still carries the right.',
    ],
    subscriptionPrice: [
      'Giá phát hành',
      'Subscription price',
      'Giá cổ đông trả cho một cổ phần mới.',
      'What a holder pays for a new share.',
    ],
    size: [
      'Quy mô phát hành theo',
      'Size the issue by',
      'Từ số vốn sẽ suy ra số cổ phần, làm tròn lên.',
      'A sum gives the number of shares, rounded up.',
    ],
    newShares: ['Số cổ phần mới', 'New shares', 'Tổng số chào bán.', 'The total on offer.'],
    amountToRaise: [
      'Vốn cần huy động',
      'Amount to raise',
      'Số thực thu, sau chi phí phát hành.',
      'Net of issue costs.',
    ],
    issueCostRate: [
      'Chi phí phát hành',
      'Issue costs',
      'Tính trên tổng tiền bán cổ phần.',
      'As a share of the gross proceeds.',
    ],
    netProfit: [
      'Lợi nhuận sau thuế',
      'Net profit',
      'Của một năm, để tính mức pha loãng EPS.',
      'For a year, to show how EPS is diluted.',
    ],
    sharesHeld: [
      'Số cổ phần nắm giữ',
      'Shares held',
      'Của cổ đông bạn muốn xem xét.',
      'By the holder whom you want to look at.',
    ],
  },
  labels: {
    'size.shares': ['Số cổ phần', 'Shares'],
    'size.money': ['Số vốn', 'Amount'],
    prices: ['Giá cổ phần trước và sau chia quyền', 'The share price before and after the rights'],
    perShare: ['Giá một cổ phần', 'Price per share'],
    issue: ['Đợt phát hành', 'The issue'],
    rightsPerNewShare: ['Số quyền để mua một cổ phần mới', 'Rights for one new share'],
    netProceeds: ['Số tiền thu ròng', 'Net proceeds'],
    exRightsPrice: ['Giá sau chia quyền', 'Ex-rights price'],
    rightValue: ['Giá trị một quyền', 'Value of one right'],
    epsBefore: ['EPS trước phát hành', 'EPS before'],
    epsAfter: ['EPS sau phát hành, khi vốn mới chưa sinh lời', 'EPS after, before the new money earns'],
    holder: ['Đối với cổ đông', 'For the holder'],
    entitlement: ['Số cổ phần được mua', 'Shares they may buy'],
    subscriptionCost: ['Số tiền phải nộp', 'Cost of subscribing'],
    stakeBefore: ['Tỷ lệ sở hữu hiện tại', 'Present stake'],
    stakeIfLapsed: ['Tỷ lệ sở hữu nếu không mua', 'Stake without subscribing'],
    lossIfLapsed: ['Thiệt hại nếu bỏ quyền', 'Loss if the rights lapse'],
  },
  sayings: {
    raises: [
      'Phát hành {newShares} cổ phần thu ròng {netProceeds}.',
      'Issuing {newShares} shares raises {netProceeds} net.',
    ],
    raisesIfTaken: [
      'Nếu bán hết {newShares} cổ phần, doanh nghiệp thu ròng {netProceeds}.',
      'If all {newShares} shares are taken up, they raise {netProceeds} net.',
    ],
    adjusts: [
      'Về lý thuyết, giá giảm từ {marketPrice} xuống {exRightsPrice}, nên mỗi quyền đáng giá {rightValue}.',
      'In theory the price falls from {marketPrice} to {exRightsPrice}, so each right is worth {rightValue}.',
    ],
    worthless: [
      'Giá phát hành không thấp hơn thị giá, nên quyền mua không có giá trị và giá không điều chỉnh.',
      'The subscription price is not below the market’s, so the rights have no value and the price does not adjust.',
    ],
    holder: [
      'Cổ đông được mua {entitlement} cổ phần với {subscriptionCost}, và mất {lossIfLapsed} nếu không mua cũng không bán quyền.',
      'The holder may buy {entitlement} shares for {subscriptionCost}, and loses {lossIfLapsed} by neither subscribing nor selling the rights.',
    ],
    mayFail: [
      'Đợt phát hành có thể thất bại, vì mua trên thị trường không đắt hơn.',
      'The issue may fail, since the shares cost no more on the market.',
    ],
  },
  refusals: {
    sharesOrMoney: [
      'Hãy nhập số cổ phần mới hoặc số vốn cần huy động: chỉ một trong hai, và lớn hơn 0.',
      'Give either the new shares or the amount to raise, above zero.',
    ],
    aboveOutstanding: [
      'Không thể nhiều hơn số cổ phần đang lưu hành.',
      'It cannot exceed the shares outstanding.',
    ],
  },
  formulas: [
    [
      'Giá sau chia quyền = (số cổ phần cũ × thị giá + số cổ phần mới × giá phát hành) ÷ tổng số cổ phần, không cao hơn thị giá',
      'Ex-rights price = (old shares × market price + new shares × subscription price) ÷ all shares, at most the market price',
    ],
    [
      'Giá trị một quyền = thị giá − giá sau chia quyền',
      'Value of one right = market price − ex-rights price',
    ],
    [
      'Số tiền thu ròng = số cổ phần mới × giá phát hành × (1 − tỷ lệ chi phí)',
      'Net proceeds = new shares × subscription price × (1 − issue cost rate)',
    ],
  ],
  reading: [
    'Mỗi cổ phần cũ có một quyền. Giá giảm không làm thiệt cổ đông đã mua thêm hoặc bán quyền; chỉ người để quyền hết hạn mới mất tiền. Giá thực tế còn tùy thị trường đánh giá việc dùng vốn mới.',
    'Each old share carries one right. The lower price costs nothing to a holder who takes up or sells the rights, only to one who lets them expire. The actual price also depends on what the market thinks of the money’s use.',
  ],
};
