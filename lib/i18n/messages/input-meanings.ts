import type { Fact } from '../../core/analysis/settings';
import type { Term } from '../../core/analysis/terms';
import type { LineKey } from '../../core/statements/keys';
import type { Catalogue, Text } from '../catalogue';

export const lines = {
  currentAssets: [
    'Tiền và các tài sản dự kiến được bán, sử dụng hoặc thu hồi trong một năm hay một chu kỳ kinh doanh.',
    'Cash, and the assets expected to be sold, used or collected within a year or one operating cycle.',
  ],
  cashAndEquivalents: [
    'Tiền mặt, tiền gửi không kỳ hạn và các khoản đầu tư không quá ba tháng, dùng được gần như ngay.',
    'Cash, demand deposits and investments of up to three months, which can be spent almost at once.',
  ],
  shortTermInvestments: [
    'Vốn tạm nhàn rỗi đặt vào chứng khoán kinh doanh, tiền gửi có kỳ hạn và các khoản đầu tư khác thu hồi trong vòng một năm.',
    'Spare money placed in trading securities, term deposits and other investments that come back within a year.',
  ],
  shortTermReceivables: [
    'Mọi khoản khách hàng và các bên khác phải thanh toán cho doanh nghiệp trong ngắn hạn, đã trừ dự phòng khó đòi.',
    'All that customers and others owe the company in the short term, less the allowance for doubtful debts.',
  ],
  tradeReceivables: [
    'Tiền hàng hóa, dịch vụ đã bán mà khách hàng chưa trả, sẽ thu trong ngắn hạn.',
    'What customers have yet to pay, in the short term, for goods and services already sold.',
  ],
  prepaymentsToSuppliers: [
    'Tiền đã ứng cho người bán mà chưa nhận được hàng hóa, dịch vụ.',
    'Money advanced to suppliers for goods and services not yet received.',
  ],
  inventories: [
    'Nguyên vật liệu, sản phẩm dở dang, thành phẩm và hàng hóa đang nắm giữ, đã trừ dự phòng giảm giá.',
    'The materials, work in progress, finished goods and merchandise on hand, after write-downs.',
  ],
  otherCurrentAssets: [
    'Các tài sản ngắn hạn còn lại, chủ yếu là chi phí trả trước và thuế được khấu trừ.',
    'The remaining current assets, mostly prepaid expenses and deductible tax.',
  ],
  nonCurrentAssets: [
    'Các tài sản được sử dụng hoặc thu hồi trong thời gian dài hơn một năm hay một chu kỳ kinh doanh.',
    'The assets that are used or recovered over more than a year or one operating cycle.',
  ],
  longTermReceivables: [
    'Các khoản người khác nợ doanh nghiệp mà hơn một năm nữa mới thu được.',
    'What others owe the company and will not pay for more than a year.',
  ],
  fixedAssets: [
    'Giá trị còn lại của tài sản cố định hữu hình, vô hình và thuê tài chính sau khi trừ hao mòn.',
    'The value not yet written off of tangible, intangible and finance-leased fixed assets.',
  ],
  tangibleFixedAssets: [
    'Giá trị còn lại của nhà xưởng, máy móc, phương tiện và thiết bị sau khi trừ hao mòn.',
    'The value not yet written off of buildings, machines, vehicles and equipment.',
  ],
  tangibleFixedAssetsCost: [
    'Số tiền đã bỏ ra để có các tài sản cố định hữu hình hiện còn nắm giữ, chưa trừ hao mòn.',
    'What the tangible fixed assets still held first cost, before any depreciation.',
  ],
  tangibleFixedAssetsDepreciation: [
    'Phần nguyên giá tài sản cố định hữu hình đã khấu hao từ trước đến nay, ghi bằng số âm.',
    'The part of the cost of tangible fixed assets written off so far, shown as a negative amount.',
  ],
  investmentProperty: [
    'Nhà, đất nắm giữ để cho thuê hoặc chờ tăng giá, không dùng cho hoạt động của chính doanh nghiệp.',
    'Land and buildings held for rent or for a rise in value rather than for the company’s own use.',
  ],
  assetsInProgress: [
    'Vốn đã bỏ vào công trình và dự án dài hạn chưa hoàn thành, nên chưa tạo ra doanh thu.',
    'Money spent on construction and long-term projects that are unfinished, and so earn nothing yet.',
  ],
  longTermInvestments: [
    'Vốn góp vào đơn vị khác và các khoản đầu tư tài chính nắm giữ trên một năm.',
    'Stakes in other companies, and other financial investments held for more than a year.',
  ],
  otherNonCurrentAssets: [
    'Các tài sản dài hạn còn lại, như chi phí trả trước dài hạn và tài sản thuế hoãn lại.',
    'The remaining non-current assets, such as long-term prepaid expenses and deferred tax assets.',
  ],
  totalAssets: [
    'Giá trị sổ sách của mọi thứ doanh nghiệp nắm giữ vào cuối kỳ.',
    'The book value of everything that the company holds at the end of the period.',
  ],
  liabilities: [
    'Mọi khoản doanh nghiệp còn nợ ngân hàng, người bán, người lao động, Nhà nước và các bên khác.',
    'All that the company owes to banks, suppliers, staff, the state and others.',
  ],
  currentLiabilities: [
    'Các khoản nợ phải thanh toán trong một năm hay một chu kỳ kinh doanh.',
    'The debts to be settled within a year or one operating cycle.',
  ],
  tradePayables: [
    'Tiền hàng hóa, dịch vụ đã mua mà doanh nghiệp chưa trả, sẽ trả trong ngắn hạn.',
    'What the company has yet to pay, in the short term, for goods and services already bought.',
  ],
  customerAdvances: [
    'Tiền khách hàng đã ứng cho hàng hóa, dịch vụ mà doanh nghiệp chưa giao.',
    'Money that customers have paid for goods and services not yet delivered.',
  ],
  taxesPayable: [
    'Thuế và các khoản phải nộp Nhà nước đã phát sinh nhưng chưa nộp.',
    'Taxes and other dues to the state that have arisen and are not yet paid.',
  ],
  payablesToEmployees: [
    'Lương và các khoản người lao động đã được hưởng nhưng chưa được trả.',
    'Wages and other pay that staff have earned and not yet received.',
  ],
  accruedExpenses: [
    'Chi phí đã tính vào kết quả kinh doanh nhưng chưa có hóa đơn hoặc chưa đến hạn trả.',
    'Costs already charged against profit that are not yet invoiced or due.',
  ],
  shortTermBorrowings: [
    'Nợ vay và nợ thuê tài chính phải trả trong vòng một năm, kể cả phần nợ dài hạn đến hạn.',
    'Loans and finance leases to be repaid within a year, the maturing part of long-term debt included.',
  ],
  nonCurrentLiabilities: [
    'Các khoản nợ mà hơn một năm hay một chu kỳ kinh doanh nữa mới phải thanh toán.',
    'The debts that are not due for more than a year or one operating cycle.',
  ],
  longTermBorrowings: [
    'Nợ vay và nợ thuê tài chính mà hơn một năm nữa mới đến hạn trả.',
    'Loans and finance leases that are not due for more than a year.',
  ],
  convertibleBonds: [
    'Phần nợ của những trái phiếu mà người nắm giữ có quyền đổi thành cổ phiếu.',
    'The debt part of bonds that their holders may exchange for shares.',
  ],
  equity: [
    'Phần tài sản thuộc về chủ sở hữu sau khi trừ hết nợ; số âm là nợ đã vượt tài sản.',
    'What belongs to the owners once all debts are deducted; when negative, the debts exceed the assets.',
  ],
  contributedCapital: [
    'Số vốn các chủ sở hữu đã thực góp; ở công ty cổ phần là tính theo mệnh giá.',
    'The capital that the owners have paid in; in a joint-stock company, at the shares’ par value.',
  ],
  retainedEarnings: [
    'Lãi tích lũy chưa chia và chưa trích quỹ; số âm là lỗ lũy kế.',
    'Profit built up and not yet paid out or moved to a fund; when negative, it is accumulated losses.',
  ],
  nonControllingInterests: [
    'Phần vốn chủ sở hữu của các công ty con thuộc về cổ đông khác ngoài công ty mẹ.',
    'The part of the subsidiaries’ equity that belongs to shareholders other than the parent.',
  ],
  totalResources: [
    'Toàn bộ vốn từ chủ nợ và chủ sở hữu đã hình thành nên tài sản, nên phải bằng tổng tài sản.',
    'All the funds from creditors and owners that paid for the assets, so it must equal total assets.',
  ],
  grossRevenue: [
    'Giá trị hàng hóa, dịch vụ đã bán trong kỳ, chưa trừ chiết khấu, giảm giá và hàng bị trả lại.',
    'The value of the goods and services sold in the period, before discounts, rebates and returns.',
  ],
  revenueDeductions: [
    'Phần doanh thu mất đi do chiết khấu thương mại, giảm giá và hàng bán bị trả lại.',
    'The revenue given up in trade discounts, rebates and returned goods.',
  ],
  netRevenue: [
    'Số doanh nghiệp thực sự được hưởng từ bán hàng và cung cấp dịch vụ trong kỳ, dù đã thu tiền hay chưa.',
    'What the company really earned from selling goods and services in the period, whether or not it has been paid.',
  ],
  costOfGoodsSold: [
    'Chi phí để mua hoặc làm ra số hàng hóa, dịch vụ đã bán trong kỳ.',
    'What it cost to buy or make the goods and services sold in the period.',
  ],
  grossProfit: [
    'Số lãi trên hàng đã bán, trước chi phí bán hàng, quản lý và tài chính.',
    'The profit on what was sold, before selling, administrative and financial costs.',
  ],
  financialIncome: [
    'Thu nhập từ lãi tiền gửi, cho vay, cổ tức, lãi tỷ giá và bán các khoản đầu tư.',
    'Income from interest, dividends, exchange gains and the sale of investments.',
  ],
  financialExpenses: [
    'Lãi vay cùng các chi phí tài chính khác, như lỗ tỷ giá và dự phòng đầu tư.',
    'Interest together with other financial costs, such as exchange losses and allowances on investments.',
  ],
  interestExpense: [
    'Tiền lãi của các khoản vay được tính vào chi phí trong kỳ, là một phần của chi phí tài chính.',
    'The interest on borrowings charged to the period, which is part of financial expenses.',
  ],
  shareOfAssociates: [
    'Phần lãi hoặc lỗ của các công ty liên doanh, liên kết thuộc về doanh nghiệp, dù chưa được chia.',
    'The company’s share of the profit or loss of joint ventures and associates, whether or not it was paid out.',
  ],
  sellingExpenses: [
    'Chi phí để tiêu thụ hàng, như nhân viên bán hàng, quảng cáo, hoa hồng và vận chuyển.',
    'The cost of getting goods sold, such as sales staff, advertising, commission and delivery.',
  ],
  adminExpenses: [
    'Chi phí của bộ máy quản lý và các chi phí chung của toàn doanh nghiệp.',
    'The cost of management, and the overheads of the company as a whole.',
  ],
  operatingProfit: [
    'Lãi từ hoạt động kinh doanh và hoạt động tài chính, đã trừ lãi vay, chưa tính lợi nhuận khác và thuế.',
    'The profit from trading and financial activities, after interest and before other items and tax.',
  ],
  otherIncome: [
    'Thu nhập ngoài hoạt động thường xuyên, như thanh lý tài sản hay tiền bồi thường nhận được.',
    'Income from outside the ordinary business, such as asset disposals or compensation received.',
  ],
  otherExpenses: [
    'Chi phí ngoài hoạt động thường xuyên, như lỗ thanh lý tài sản hay tiền phạt.',
    'Costs from outside the ordinary business, such as losses on disposals or fines.',
  ],
  otherProfit: [
    'Lãi hay lỗ từ các khoản ngoài hoạt động thường xuyên, thường không lặp lại ở kỳ sau.',
    'The gain or loss on items outside the ordinary business, which seldom recur.',
  ],
  profitBeforeTax: [
    'Kết quả của mọi hoạt động trong kỳ, trước thuế thu nhập doanh nghiệp.',
    'The result of all the period’s activities, before corporate income tax.',
  ],
  currentTax: [
    'Thuế thu nhập doanh nghiệp phải nộp trên thu nhập tính thuế của kỳ.',
    'The corporate income tax payable on the period’s taxable income.',
  ],
  deferredTax: [
    'Phần thuế ghi vào kỳ này do kế toán và thuế ghi nhận khác thời điểm; số âm làm tăng lợi nhuận.',
    'Tax charged to this period because the books and the tax rules differ in timing; a negative amount adds to profit.',
  ],
  netProfit: [
    'Kết quả cuối cùng của kỳ sau mọi chi phí và thuế; số âm là lỗ.',
    'The period’s final result after all costs and tax; when negative, it is a loss.',
  ],
  netProfitParent: [
    'Phần lợi nhuận sau thuế hợp nhất thuộc về cổ đông của công ty mẹ.',
    'The part of the group’s net profit that belongs to the parent’s shareholders.',
  ],
  netProfitNonControlling: [
    'Phần lợi nhuận sau thuế hợp nhất thuộc về các cổ đông khác của công ty con.',
    'The part of the group’s net profit that belongs to the subsidiaries’ other shareholders.',
  ],
  basicEps: [
    'Số lãi của kỳ trên mỗi cổ phiếu phổ thông lưu hành bình quân, theo báo cáo của doanh nghiệp.',
    'The period’s profit on each ordinary share outstanding on average, as the company reported it.',
  ],
  dilutedEps: [
    'Số lãi trên mỗi cổ phiếu nếu trái phiếu chuyển đổi, quyền chọn và các công cụ tương tự đều thành cổ phiếu.',
    'The profit on each share if convertible bonds, options and the like all became shares.',
  ],
  depreciation: [
    'Phần giá trị tài sản cố định phân bổ vào chi phí trong kỳ: làm giảm lãi nhưng không phải chi tiền.',
    'The part of the cost of fixed assets charged to the period, which lowers profit but takes no cash.',
  ],
  operatingCashFlow: [
    'Tiền thu trừ tiền chi của hoạt động kinh doanh, theo báo cáo lưu chuyển tiền tệ.',
    'The cash that operations brought in, or used up, according to the cash-flow statement.',
  ],
  capitalExpenditure: [
    'Tiền đã chi để mua sắm, xây dựng tài sản cố định và tài sản dài hạn khác, ghi bằng số âm.',
    'The cash paid to buy or build fixed and other long-term assets, shown as a negative amount.',
  ],
  investingCashFlow: [
    'Tiền thu trừ tiền chi cho tài sản dài hạn và các khoản đầu tư; số âm là đang bỏ thêm tiền đầu tư.',
    'The net cash from long-term assets and investments; negative when the company is putting money into them.',
  ],
  borrowingsReceived: [
    'Tổng số tiền vay đã nhận trong kỳ, kể cả các khoản vay quay vòng.',
    'All the cash drawn on loans in the period, renewals included.',
  ],
  borrowingsRepaid: [
    'Tổng số nợ gốc vay đã trả trong kỳ, ghi bằng số âm.',
    'All the loan principal repaid in the period, shown as a negative amount.',
  ],
  dividendsPaid: [
    'Cổ tức và lợi nhuận đã thực trả cho chủ sở hữu trong kỳ, ghi bằng số âm.',
    'The dividends and profits really paid to the owners in the period, shown as a negative amount.',
  ],
  financingCashFlow: [
    'Tiền nhận từ bên cho vay và chủ sở hữu trừ đi nợ gốc, vốn và cổ tức đã trả cho họ.',
    'The cash raised from lenders and owners, less the principal, capital and dividends paid to them.',
  ],
  netCashFlow: [
    'Số tiền tăng hay giảm trong kỳ do cả ba hoạt động, chưa tính ảnh hưởng của tỷ giá.',
    'How much cash the three activities together added or used, before the effect of exchange rates.',
  ],
  openingCash: [
    'Số tiền và tương đương tiền doanh nghiệp có khi bắt đầu kỳ.',
    'The cash and equivalents with which the period began.',
  ],
  closingCash: [
    'Số tiền và tương đương tiền còn lại cuối kỳ, phải khớp với bảng cân đối kế toán.',
    'The cash and equivalents with which the period ended, which must agree with the balance sheet.',
  ],
} as const satisfies Record<LineKey, Text>;

export const facts = {
  sharesOutstanding: [
    'Số cổ phiếu phổ thông cổ đông đang nắm giữ, không tính cổ phiếu quỹ.',
    'The number of ordinary shares in shareholders’ hands, without treasury shares.',
  ],
  sharePrice: [
    'Giá một cổ phiếu phổ thông trên thị trường, dùng cho các chỉ số định giá của kỳ.',
    'What one ordinary share fetches on the market, used for the period’s valuation ratios.',
  ],
  dividends: [
    'Tổng số cổ tức chia cho cổ đông phổ thông trong kỳ.',
    'The total dividend to ordinary shareholders for the period.',
  ],
  preferredDividends: [
    'Cổ tức của kỳ dành cho cổ đông ưu đãi, được trả trước cổ đông phổ thông.',
    'The period’s dividend to preferred shareholders, who are paid before ordinary ones.',
  ],
  preferredEquity: [
    'Phần vốn chủ sở hữu thuộc về cổ đông ưu đãi.',
    'The part of equity that belongs to preferred shareholders.',
  ],
  principalDue: [
    'Nợ gốc của các khoản vay dài hạn đã đến hạn phải trả trong kỳ.',
    'The principal of long-term loans that fell due during the period.',
  ],
  fixedCosts: [
    'Các chi phí hoạt động không thay đổi theo lượng bán, không gồm lãi vay.',
    'The operating costs that do not move with the volume sold, without interest.',
  ],
  creditSales: [
    'Phần doanh số khách hàng được trả chậm, gồm cả thuế GTGT.',
    'The sales for which customers pay later, VAT included.',
  ],
  purchases: [
    'Giá trị hàng hóa, vật tư và dịch vụ đã mua trong kỳ, gồm cả thuế GTGT.',
    'The goods, materials and services bought in the period, VAT included.',
  ],
  inventoryProvision: [
    'Phần giá gốc hàng tồn kho đã ghi giảm đến cuối kỳ vì khó thu hồi đủ, nhập bằng số dương.',
    'How much of the inventory’s cost stood written down at the end of the period, entered as a positive amount.',
  ],
  disposalGain: [
    'Số lãi (+) hoặc lỗ (−) khi bán tài sản cố định so với giá trị còn lại của chúng.',
    'The gain (+) or loss (−) on selling fixed assets, against their written-down value.',
  ],
  fundAppropriation: [
    'Phần lợi nhuận dành cho quỹ khen thưởng, phúc lợi của người lao động, nên không thuộc về cổ đông.',
    'The profit set aside for the staff’s bonus and welfare funds, which therefore does not belong to shareholders.',
  ],
  exchangeDifference: [
    'Số dư tiền tăng (+) hay giảm (−) chỉ vì đánh giá lại ngoại tệ, không do thu chi.',
    'The rise (+) or fall (−) in cash that came only from revaluing foreign currency, not from receipts or payments.',
  ],
  operatingInflows: [
    'Toàn bộ tiền thu từ bán hàng và hoạt động kinh doanh khác, chưa trừ các khoản chi.',
    'All the cash received from sales and other operations, before any payments.',
  ],
  investingInflows: [
    'Toàn bộ tiền thu từ bán tài sản, thu hồi đầu tư, tiền lãi và cổ tức, chưa trừ các khoản chi.',
    'All the cash received from selling assets, recovering investments, interest and dividends, before any payments.',
  ],
  financingInflows: [
    'Toàn bộ tiền nhận từ đi vay và vốn góp, chưa trừ các khoản hoàn trả.',
    'All the cash received from loans and new capital, before any repayments.',
  ],
  materialsUsed: [
    'Giá trị nguyên vật liệu đã đưa vào sản xuất trong kỳ.',
    'The value of the raw materials put into production in the period.',
  ],
  rawMaterials: [
    'Giá trị nguyên vật liệu còn trong kho vào cuối kỳ.',
    'The value of the raw materials in stock at the end of the period.',
  ],
  productionValue: [
    'Giá trị của toàn bộ sản phẩm và dịch vụ làm ra trong kỳ, dù đã bán hay chưa.',
    'The value of all the goods and services produced in the period, sold or not.',
  ],
  intermediateCosts: [
    'Vật tư và dịch vụ mua ngoài đã tiêu hao cho sản xuất, không gồm tiền lương và khấu hao.',
    'The bought-in materials and services used up in production, without wages or depreciation.',
  ],
  labourCost: [
    'Tổng tiền lương của người lao động tính cho kỳ.',
    'All the wages of the workforce for the period.',
  ],
  workers: [
    'Số công nhân làm việc tính bình quân trong kỳ.',
    'How many workers the company had, on average over the period.',
  ],
  taxRate: [
    'Thuế suất dùng để ước tính phần thuế tiết kiệm nhờ lãi vay và các mức sinh lời sau thuế.',
    'The rate used to estimate the tax saved on interest, and returns after tax.',
  ],
  vatRate: [
    'Thuế suất dùng để đưa doanh thu và giá trị mua hàng về cùng cơ sở có thuế với số phải thu, phải trả.',
    'The rate that puts sales and purchases on the same VAT-inclusive footing as receivables and payables.',
  ],
  costOfEquity: [
    'Mức sinh lời mỗi năm mà chủ sở hữu đòi hỏi để chấp nhận rủi ro của doanh nghiệp.',
    'The yearly return that the owners require for bearing the company’s risk.',
  ],
  costOfDebt: [
    'Lãi suất vay một năm do người dùng nhập, được dùng thay cho mức suy ra từ báo cáo.',
    'The yearly interest rate on borrowings as entered, used in place of the rate that the statements imply.',
  ],
} as const satisfies Record<Exclude<Fact, LineKey>, Text>;

export const settings = {
  k: [
    'Số lần phải nhân số phát sinh của kỳ để ra cả năm: 1 với năm, 4 với quý, 12 với tháng.',
    'What a period’s flows are multiplied by to stand for a year: 1 for a year, 4 for a quarter, 12 for a month.',
  ],
  daysInYear: [
    'Một năm được tính là 360 hay 365 ngày khi đổi số vòng quay ra số ngày.',
    'Whether a year counts as 360 or 365 days when turnover is expressed in days.',
  ],
  balanceBasis: [
    'Các chỉ số dùng số dư bình quân của đầu kỳ và cuối kỳ, hay chỉ dùng số dư cuối kỳ.',
    'Whether ratios use the average of the opening and closing balances, or the closing balance alone.',
  ],
  waccWeights: [
    'Vốn chủ sở hữu được tính theo giá trị sổ sách hay giá thị trường khi xác định tỷ trọng trong WACC.',
    'Whether equity counts at book or at market value in the weights of WACC.',
  ],
} as const satisfies Catalogue;

export const terms = {
  totalIncome: [
    'Mọi khoản thu nhập trong kỳ, từ bán hàng, hoạt động tài chính và hoạt động khác.',
    'All that the company earned in the period, from sales, financial activities and other sources.',
  ],
  annualRevenue: [
    'Doanh thu cả năm nếu giữ nhịp bán của kỳ này, chưa tính yếu tố mùa vụ.',
    'What a whole year’s revenue would be at this period’s pace, with no allowance for seasons.',
  ],
  averageCurrentAssets: [
    'Mức tài sản ngắn hạn sử dụng trong kỳ; lấy số cuối kỳ nếu thiếu số đầu kỳ hoặc thiết lập chọn như vậy.',
    'The current assets employed over the period; the closing balance where there is no opening one, or the settings say so.',
  ],
  averageEquity: [
    'Mức vốn chủ sở hữu sử dụng trong kỳ; không tính khi vốn âm, vì các tỷ suất trên vốn âm gây hiểu sai.',
    'The owners’ capital employed over the period; left undefined when equity is negative, since ratios on it would mislead.',
  ],
  commonProfit: [
    'Số lãi còn lại cho cổ đông phổ thông sau phần của cổ đông không kiểm soát và cổ đông ưu đãi.',
    'The profit left for ordinary shareholders after non-controlling and preferred holders have had their part.',
  ],
  commonEquity: [
    'Số vốn sổ sách thuộc về cổ đông phổ thông, không gồm phần của cổ đông không kiểm soát và cổ đông ưu đãi.',
    'The book equity of ordinary shareholders, without that of non-controlling and preferred holders.',
  ],
  commonDividends: [
    'Cổ tức của cổ đông phổ thông: theo số đã nhập, nếu không có thì lấy số đã trả trong kỳ trừ cổ tức ưu đãi.',
    'The ordinary shareholders’ dividend: as entered, or else what was paid in the period less preferred dividends.',
  ],
  stock: [
    'Hàng tồn kho theo giá gốc nếu đã nhập số dự phòng, để việc trích dự phòng không làm vòng quay có vẻ nhanh hơn.',
    'Inventory at cost where the allowance was entered, so that a write-down does not make turnover look faster.',
  ],
  receivables: [
    'Số khách hàng còn nợ; nếu báo cáo không tách riêng thì lấy toàn bộ phải thu ngắn hạn.',
    'What customers owe; where the statement does not show it apart, all short-term receivables.',
  ],
  billings: [
    'Số tiền khách hàng phải trả cho hàng đã bán, gồm thuế GTGT theo thuế suất đã chọn, để so được với số phải thu.',
    'What customers were billed, with VAT at the chosen rate, so that it compares with receivables.',
  ],
  purchasesUsed: [
    'Giá trị mua hàng gồm thuế GTGT: theo số đã nhập, nếu không có thì ước tính từ giá vốn và thay đổi tồn kho.',
    'Purchases with VAT: as entered, or else estimated from the cost of sales and the change in inventory.',
  ],
  depreciationUsed: [
    'Khấu hao của kỳ: theo báo cáo hoặc số đã nhập, nếu không có thì ước tính từ mức tăng hao mòn lũy kế.',
    'The period’s depreciation: as filed or entered, or else estimated from the rise in accumulated depreciation.',
  ],
  valueAdded: [
    'Giá trị mới doanh nghiệp tạo ra ngoài phần vật tư và dịch vụ mua ngoài.',
    'The new value that the company created beyond the materials and services that it bought in.',
  ],
  cfo: [
    'Tiền thuần từ kinh doanh: theo báo cáo lưu chuyển tiền tệ, nếu không có thì suy ra từ hai bảng cân đối và kết quả kinh doanh.',
    'Net cash from operations: as filed, or else derived from two balance sheets and the income statement.',
  ],
  cfi: [
    'Tiền thuần từ mua bán tài sản dài hạn và các khoản đầu tư: theo báo cáo, hoặc suy ra khi không có báo cáo lưu chuyển tiền tệ.',
    'Net cash from buying and selling long-term assets and investments: as filed, or derived when there is no cash-flow statement.',
  ],
  cff: [
    'Tiền thuần nhận từ hoặc trả cho bên cho vay và chủ sở hữu: theo báo cáo, hoặc suy ra khi không có báo cáo lưu chuyển tiền tệ.',
    'Net cash raised from or returned to lenders and owners: as filed, or derived when there is no cash-flow statement.',
  ],
  capex: [
    'Tiền bỏ vào tài sản cố định trong kỳ: theo báo cáo lưu chuyển tiền tệ, nếu không có thì là số ước tính đã trừ tiền thanh lý.',
    'The cash put into fixed assets in the period: as filed, or else an estimate net of disposals.',
  ],
  cashDividends: [
    'Tiền đã chia cho chủ sở hữu: theo báo cáo hoặc số đã nhập, nếu không có thì ước tính bằng phần lãi không được giữ lại.',
    'The cash paid out to the owners: as filed or entered, or else estimated as the profit that was not retained.',
  ],
  totalInflows: [
    'Toàn bộ tiền thu vào trong kỳ từ cả ba hoạt động, chưa trừ các khoản chi.',
    'All the cash that came in during the period from the three activities, before any payments.',
  ],
  totalOutflows: [
    'Toàn bộ tiền chi ra trong kỳ cho cả ba hoạt động, suy ra từ tổng thu và dòng tiền thuần.',
    'All the cash that went out during the period on the three activities, as receipts and net flows imply.',
  ],
  equityValue: [
    'Giá trị phần vốn của chủ sở hữu dùng để tính WACC, theo sổ sách hay giá thị trường tùy thiết lập.',
    'What the owners’ capital counts for in WACC, at book or market value as the settings say.',
  ],
  debtCharge: [
    'Số lãi một năm của dư nợ vay cuối kỳ, sau khi trừ phần thuế tiết kiệm được.',
    'What a year’s interest on the closing borrowings costs, once the tax saved is counted.',
  ],
  preferredCharge: [
    'Số cổ tức một năm phải dành cho vốn cổ phần ưu đãi.',
    'What a year’s dividends on preferred equity cost.',
  ],
} as const satisfies Record<Term, Text>;
