import type { Finding } from '../../core/analysis/findings';
import type { Catalogue, Text } from '../catalogue';

/**
 * A placeholder is any name of the formula language. `{base_x}` is its value in the base period and `{size_x}` is
 * its value without the sign (`{base_size_x}` is both); `{base}` names the base period.
 */
// prettier-ignore
export const findings = {
  negativeEquity: ['Vốn chủ sở hữu âm {size_equity}: lỗ lũy kế đã vượt vốn của chủ sở hữu và nợ lớn hơn tài sản.', 'Equity is {size_equity} below zero: losses have used up the owners’ capital and debts exceed assets.'],
  netLoss: ['Kỳ này lỗ sau thuế {size_netProfit}.', 'The period ended in a net loss of {size_netProfit}.'],
  financialBalanceSafe: ['Vốn lưu động ròng dương {netWorkingCapital}: nguồn vốn dài hạn đủ tài trợ tài sản dài hạn và một phần tài sản ngắn hạn.', 'Net working capital is {netWorkingCapital}: long-term capital pays for the long-term assets and some of the current ones.'],
  financialBalanceFragile: ['Vốn lưu động ròng bằng 0: nguồn vốn dài hạn chỉ vừa đủ cho tài sản dài hạn, không còn dư địa để tăng trưởng.', 'Net working capital is zero: long-term capital only just pays for the long-term assets, with no room to grow.'],
  financialBalanceBroken: ['Vốn lưu động ròng âm {size_netWorkingCapital}: nợ ngắn hạn đang tài trợ tài sản dài hạn, áp lực trả nợ cao.', 'Net working capital is {size_netWorkingCapital} below zero: short-term debt is paying for long-term assets, so repayments will press.'],
  financialBalanceWorsening: ['Vốn lưu động ròng tiếp tục âm và xấu đi, từ {base_netWorkingCapital} xuống {netWorkingCapital}: có nguy cơ mất khả năng thanh toán.', 'Net working capital stayed negative and sank from {base_netWorkingCapital} to {netWorkingCapital}: there is a risk of default.'],
  financialBalanceStrengthening: ['Vốn lưu động ròng tăng từ {base_netWorkingCapital} lên {netWorkingCapital}: an toàn hơn, dù vốn dài hạn có chi phí cao hơn.', 'Net working capital rose from {base_netWorkingCapital} to {netWorkingCapital}: safer, though long-term capital is dearer.'],
  needCovered: ['Vốn lưu động ròng {netWorkingCapital} đủ đáp ứng nhu cầu vốn lưu động, ngân quỹ ròng còn {netCash}.', 'Net working capital of {netWorkingCapital} meets the working-capital need and leaves net cash of {netCash}.'],
  needFundedByBorrowing: ['Nhu cầu vốn lưu động {workingCapitalNeed} phải dựa vào vay ngắn hạn: ngân quỹ ròng âm {size_netCash}.', 'The working-capital need of {workingCapitalNeed} leans on short-term loans: net cash is {size_netCash} below zero.'],
  suppliersFundCycle: ['Nhà cung cấp và các chủ nợ khác tài trợ toàn bộ chu kỳ kinh doanh và còn dư {size_workingCapitalNeed}.', 'Suppliers and other creditors pay for the whole operating cycle, with {size_workingCapitalNeed} left over.'],
  longTermDebtFundsCurrentAssets: ['Nợ dài hạn {nonCurrentLiabilities} lớn hơn tài sản dài hạn {nonCurrentAssets}: vốn vay dài hạn đắt hơn đang nằm ở tài sản ngắn hạn.', 'Long-term debt of {nonCurrentLiabilities} exceeds long-term assets of {nonCurrentAssets}: dearer money is sitting in current assets.'],
  netCreditor: ['Các khoản phải thu và tài sản ngắn hạn khác bằng {receivablesToPayables} nợ ngắn hạn: công ty bị chiếm dụng vốn nhiều hơn đi chiếm dụng.', 'Short-term claims are {receivablesToPayables} short-term debts: the company lends its partners more than it borrows from them.'],
  currentRatioThin: ['Hệ số thanh toán hiện hành là {currentRatio}: đủ trả nợ ngắn hạn nhưng dưới mức thông lệ 2 lần.', 'The current ratio is {currentRatio}: current debts are covered, but by less than the customary 2.'],
  currentRatioAmple: ['Hệ số thanh toán hiện hành đạt {currentRatio}, dư sức trả nợ ngắn hạn; nên kiểm tra xem có vốn nhàn rỗi không.', 'At {currentRatio}, the current ratio covers current debts with ease; check that no money is lying idle.'],
  currentRatioFalling: ['Hệ số thanh toán hiện hành giảm từ {base_currentRatio} xuống {currentRatio}, dấu hiệu sớm của căng thẳng thanh khoản.', 'The current ratio fell from {base_currentRatio} to {currentRatio}, which can be a first sign of strain.'],
  reliesOnInventory: ['Hệ số thanh toán hiện hành là {currentRatio} nhưng thanh toán nhanh chỉ {quickRatio}: phải bán được hàng tồn kho mới đủ trả nợ ngắn hạn.', 'The current ratio is {currentRatio} but the quick ratio only {quickRatio}: inventory must be sold to meet current debts.'],
  cashThin: ['Tiền chỉ bằng {cashRatio} nợ ngắn hạn, dưới mức thông lệ 0,5 lần.', 'Cash is only {cashRatio} current debts, against a customary 0.5.'],
  debtExceedsEquity: ['Nợ phải trả {liabilities} lớn hơn vốn chủ sở hữu {equity}.', 'Liabilities of {liabilities} exceed equity of {equity}.'],
  autonomyRising: ['Vốn chủ sở hữu tăng lên {equity}; tỷ suất tự tài trợ tăng từ {base_equityRatio} lên {equityRatio}.', 'Equity grew to {equity}, and from {base_equityRatio} to {equityRatio} of assets.'],
  fixedAssetsExceedEquity: ['Vốn chủ sở hữu {equity} không đủ tài trợ tài sản cố định {fixedAssets}.', 'Equity of {equity} falls short of fixed assets of {fixedAssets}.'],
  interestNotCovered: ['Lợi nhuận trước thuế và lãi vay là {ebit}, không đủ trả {interestExpense} lãi vay.', 'EBIT of {ebit} does not cover interest of {interestExpense}.'],
  interestCoverThin: ['Hệ số thanh toán lãi vay chỉ {interestCoverage}: lãi vay chiếm từ một nửa lợi nhuận trở lên.', 'Interest cover is only {interestCoverage}: at least half of earnings goes to lenders.'],
  interestCoverSound: ['Lợi nhuận trước thuế và lãi vay {ebit} dư sức trả {interestExpense} lãi vay.', 'EBIT of {ebit} covers interest of {interestExpense} with room to spare.'],
  coreProfitBelowInterest: ['Hoạt động kinh doanh chính cho kết quả {coreProfit}, không đủ trả {interestExpense} lãi vay.', 'The main business made {coreProfit}, short of its interest of {interestExpense}.'],
  inventorySlowing: ['Số ngày tồn kho tăng từ {base_inventoryDays} lên {inventoryDays}: cần rà soát hàng dự trữ thừa hoặc chậm bán.', 'Inventory is held for {inventoryDays}, up from {base_inventoryDays}: look for excess or slow-moving stock.'],
  collectionSlowing: ['Kỳ thu tiền tăng từ {base_receivableDays} lên {receivableDays}: cần xem lại điều khoản bán chịu và nợ quá hạn.', 'Customers take {receivableDays} to pay, up from {base_receivableDays}: go over credit terms and overdue accounts.'],
  cycleReleasesCapital: ['Chu kỳ tiền mặt rút ngắn từ {base_cashCycle} xuống {cashCycle}, giải phóng {size_cashCycleCapitalEffect} vốn.', 'The cash cycle shortened from {base_cashCycle} to {cashCycle} and freed {size_cashCycleCapitalEffect}.'],
  cycleAbsorbsCapital: ['Chu kỳ tiền mặt kéo dài từ {base_cashCycle} lên {cashCycle}, làm ứ đọng thêm {cashCycleCapitalEffect} vốn.', 'The cash cycle lengthened from {base_cashCycle} to {cashCycle} and tied up a further {cashCycleCapitalEffect}.'],
  currentAssetsSaved: ['Một vòng quay vốn lưu động rút từ {base_currentAssetDays} còn {currentAssetDays}, tiết kiệm {size_currentAssetCapitalEffect}.', 'Current assets turn in {currentAssetDays}, down from {base_currentAssetDays}, which saved {size_currentAssetCapitalEffect}.'],
  currentAssetsWasted: ['Một vòng quay vốn lưu động kéo dài từ {base_currentAssetDays} lên {currentAssetDays}, lãng phí {currentAssetCapitalEffect}.', 'Current assets turn in {currentAssetDays}, up from {base_currentAssetDays}, which took up {currentAssetCapitalEffect} more.'],
  healthyGrowth: ['Lợi nhuận sau thuế tăng {netProfitGrowth}, nhanh hơn mức tăng {revenueGrowth} của doanh thu.', 'Net profit grew {netProfitGrowth}, ahead of revenue at {revenueGrowth}.'],
  growthWithoutProfit: ['Doanh thu tăng {revenueGrowth} nhưng lợi nhuận sau thuế giảm từ {base_netProfit} xuống {netProfit}: cần xem lại chi phí.', 'Revenue grew {revenueGrowth}, yet net profit fell from {base_netProfit} to {netProfit}: the costs need a look.'],
  revenueFalling: ['Doanh thu thuần giảm {size_revenueGrowth} so với {base}, còn {netRevenue}.', 'Net revenue fell {size_revenueGrowth} against {base}, to {netRevenue}.'],
  growthSlowing: ['Doanh thu vẫn tăng {revenueGrowth} nhưng chậm hơn mức {base_revenueGrowth} của {base}.', 'Revenue grew {revenueGrowth}, slower than the {base_revenueGrowth} of {base}.'],
  grossMarginFalling: ['Tỷ suất lợi nhuận gộp giảm từ {base_grossMargin} xuống {grossMargin}: giá vốn chiếm phần lớn hơn trong doanh thu.', 'Gross margin fell from {base_grossMargin} to {grossMargin}: cost of sales takes a larger part of revenue.'],
  overheadRising: ['Chi phí bán hàng và quản lý tăng từ {base_operatingCostRatio} lên {operatingCostRatio} doanh thu.', 'Selling and admin costs rose from {base_operatingCostRatio} to {operatingCostRatio} of revenue.'],
  profitFromOutsideCore: ['EBIT tăng từ {base_ebit} lên {ebit} chủ yếu nhờ các khoản ngoài hoạt động kinh doanh chính, có thể không lặp lại.', 'EBIT rose from {base_ebit} to {ebit}, mostly on items outside the main business that may not come again.'],
  taxAboveStatutory: ['Thuế suất thực tế {effectiveTaxRate} cao hơn thuế suất {taxRate}: có thể có chi phí không được trừ.', 'Tax took {effectiveTaxRate} of profit, above the rate of {taxRate}: some costs may not be deductible.'],
  leverageHelps: ['Tài sản sinh lời {operatingRoa}, cao hơn chi phí nợ sau thuế {afterTaxLiabilityCost} (tính cả nợ không chịu lãi): nợ đang nâng ROE.', 'Assets earn {operatingRoa} while liabilities, interest-free ones included, cost {afterTaxLiabilityCost} after tax, so they lift ROE.'],
  leverageHurts: ['Tỷ suất sinh lời của tài sản trước lãi vay là {operatingRoa}, thấp hơn chi phí nợ sau thuế {afterTaxLiabilityCost}: càng dùng nợ, chủ sở hữu càng thiệt.', 'Assets return {operatingRoa} before interest while debt costs {afterTaxLiabilityCost} after tax, so more debt leaves the owners worse off.'],
  roeFromLeverage: ['ROE tăng từ {base_roe} lên {roe} chỉ nhờ dùng thêm nợ: ROA là {roa}, so với {base_roa} trước đó.', 'ROE rose from {base_roe} to {roe} on added debt alone: ROA was {roa}, against {base_roa} before.'],
  roeBelowLendingRate: ['ROE {roe} thấp hơn lãi suất vay {borrowingCost}: chủ sở hữu được hưởng ít hơn người cho vay.', 'ROE of {roe} is below the borrowing rate of {borrowingCost}: the lenders do better than the owners.'],
  profitWithoutCash: ['Có lãi {netProfit} nhưng dòng tiền kinh doanh âm {size_cfo}.', 'Despite a profit of {netProfit}, operations used {size_cfo} of cash.'],
  financialGapOpen: ['Lợi nhuận cộng khấu hao còn thiếu {financialGap} mới bù được phần tăng của nhu cầu vốn lưu động, nên phải dựa vào nguồn vốn khác.', 'Profit plus depreciation fell {financialGap} short of the rise in the working-capital need, so other money had to fill the gap.'],
  profitBackedByCash: ['Dòng tiền kinh doanh {cfo} bảo đảm đủ cho toàn bộ lợi nhuận {netProfit}.', 'Operating cash flow of {cfo} backs the whole profit of {netProfit}.'],
  profitPartlyCash: ['Trong {netProfit} lợi nhuận, mới có {cfo} chuyển thành tiền từ kinh doanh.', 'Of {netProfit} in profit, only {cfo} came in as operating cash.'],
  principalNotCovered: ['Dòng tiền kinh doanh {cfo} không đủ trả {principalDue} nợ dài hạn đến hạn.', 'Operating cash flow of {cfo} does not repay the {principalDue} of long-term debt that fell due.'],
  dependsOnShortTermLoans: ['Hệ số tự chủ tài chính là {financialAutonomy}: dòng tiền kinh doanh chưa đủ trả nợ vay ngắn hạn đầu kỳ nên phải vay quay vòng.', 'Financial autonomy is {financialAutonomy}: operating cash cannot clear the opening short-term loans, so they have to be renewed.'],
  chronicRefinancing: ['Hai kỳ liền dòng tiền kinh doanh thấp hơn nợ vay ngắn hạn ({base_cfoToShortTermDebt} rồi {cfoToShortTermDebt}): khả năng trả nợ phụ thuộc vào việc được tái cấp vốn.', 'For two periods running, operating cash was below short-term loans ({base_cfoToShortTermDebt}, then {cfoToShortTermDebt}): the company relies on lenders renewing.'],
  dividendsExceedCash: ['Cổ tức đã trả {cashDividends} vượt dòng tiền kinh doanh {cfo}; phần còn lại lấy từ tiền tích lũy, bán tài sản hoặc đi vay.', 'Dividends of {cashDividends} exceed operating cash flow of {cfo}; savings, asset sales or loans paid the rest.'],
  expanding: ['Công ty chi thuần {size_cfi} cho hoạt động đầu tư.', 'The company invested a net {size_cfi}.'],
  divesting: ['Công ty thu thuần {cfi} từ hoạt động đầu tư.', 'Investing activities brought in a net {cfi}.'],
  raisingFunds: ['Công ty huy động thuần {cff} từ người cho vay và chủ sở hữu.', 'The company raised a net {cff} from lenders and owners.'],
  returningFunds: ['Công ty trả thuần {size_cff} cho người cho vay và chủ sở hữu.', 'The company paid a net {size_cff} to lenders and owners.'],
  growthAboveSustainable: ['Doanh thu tăng {revenueGrowth}, vượt mức {sustainableGrowth} mà lợi nhuận giữ lại tài trợ được.', 'Revenue grew {revenueGrowth}, beyond the {sustainableGrowth} that retained profit can pay for.'],
  createsValue: ['Với chi phí vốn chủ sở hữu giả định {costOfEquity}, lợi nhuận bù đủ chi phí vốn bình quân {wacc} và còn tạo thêm {eva} giá trị.', 'At an assumed cost of equity of {costOfEquity}, earnings covered the {wacc} that capital costs and added {eva} of value.'],
  destroysValue: ['Với chi phí vốn chủ sở hữu giả định {costOfEquity}, lợi nhuận còn thiếu {size_eva} mới bù được chi phí vốn bình quân {wacc}.', 'At an assumed cost of equity of {costOfEquity}, earnings fell {size_eva} short of the {wacc} that capital costs.'],
  belowBookValue: ['Thị trường định giá cổ phiếu chỉ bằng {priceToBook} giá trị sổ sách.', 'The market prices the shares at only {priceToBook} book value.'],
} as const satisfies Record<Finding, Text>;

/** Other words for a finding, where its usual sentence would read badly or leave out the main thing. */
// prettier-ignore
const variants = {
  lossAfterProfit: ['Công ty chuyển từ lãi {base_netProfit} sang lỗ sau thuế {size_netProfit}.', 'A profit of {base_netProfit} turned into a net loss of {size_netProfit}.'],
  lossNarrowed: ['Công ty vẫn lỗ sau thuế {size_netProfit}, nhưng ít hơn mức lỗ {base_size_netProfit} của {base}.', 'The net loss narrowed to {size_netProfit}, from {base_size_netProfit} in {base}.'],
  lossWidened: ['Lỗ sau thuế tăng từ {base_size_netProfit} của {base} lên {size_netProfit}.', 'The net loss widened to {size_netProfit}, from {base_size_netProfit} in {base}.'],
  lossBeforeInterest: ['Chưa tính {interestExpense} lãi vay, công ty đã lỗ {size_ebit}.', 'The company lost {size_ebit} even before interest of {interestExpense}.'],
  coreLoss: ['Hoạt động kinh doanh chính lỗ {size_coreProfit} nên không có nguồn trả {interestExpense} lãi vay.', 'The main business lost {size_coreProfit}, leaving nothing for interest of {interestExpense}.'],
  revenueAndProfitFalling: ['So với {base}, doanh thu thuần giảm {size_revenueGrowth} còn {netRevenue}, lợi nhuận sau thuế giảm {size_netProfitGrowth} còn {netProfit}.', 'Against {base}, net revenue fell {size_revenueGrowth} to {netRevenue} and net profit fell {size_netProfitGrowth} to {netProfit}.'],
  growthWithLoss: ['Doanh thu tăng {revenueGrowth} nhưng kết quả xấu đi, kỳ này lỗ {size_netProfit}: cần xem lại chi phí.', 'Revenue grew {revenueGrowth}, yet the result worsened to a loss of {size_netProfit}: the costs need a look.'],
  nothingRetained: ['Doanh thu tăng {revenueGrowth} trong khi kỳ này không có lợi nhuận giữ lại để tài trợ cho tăng trưởng.', 'Revenue grew {revenueGrowth}, with no profit retained in the period to pay for it.'],
  releasedDespiteCycle: ['Chu kỳ tiền mặt không ngắn đi ({base_cashCycle} rồi {cashCycle}), nhưng tính riêng từng khâu thì vẫn giải phóng được {size_cashCycleCapitalEffect} vốn.', 'The cash cycle is no shorter ({base_cashCycle}, then {cashCycle}), but its stages, each at its own value, freed {size_cashCycleCapitalEffect}.'],
  absorbedDespiteCycle: ['Chu kỳ tiền mặt không dài thêm ({base_cashCycle} rồi {cashCycle}), nhưng tính riêng từng khâu thì vẫn ứ đọng thêm {cashCycleCapitalEffect} vốn.', 'The cash cycle is no longer ({base_cashCycle}, then {cashCycle}), but its stages, each at its own value, tied up a further {cashCycleCapitalEffect}.'],
} as const satisfies Record<string, Text>;

export type FindingVariant = keyof typeof variants;

export const findingNotes = {
  variants,
  paidSuppliersLater: [
    'Phần lớn là nhờ trả nhà cung cấp chậm hơn.',
    'Most of that came from paying suppliers later.',
  ],
  estimate: ['(ước tính)', '(estimate)'],
} as const satisfies Catalogue;
