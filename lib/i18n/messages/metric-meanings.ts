import type { MetricId } from '../../core/analysis/metrics';
import type { Text } from '../catalogue';

export const metrics = {
  currentRatio: [
    'Mỗi đồng nợ ngắn hạn được bảo đảm bằng bao nhiêu đồng tài sản ngắn hạn; dưới 1 là tài sản ngắn hạn không đủ trả nợ ngắn hạn.',
    'How many times current assets cover the debts due within a year; below 1, they would not pay them all.',
  ],
  quickRatio: [
    'Khả năng trả nợ ngắn hạn mà không phải bán hàng tồn kho.',
    'How well short-term debts could be paid without selling any inventory.',
  ],
  acidTestRatio: [
    'Khả năng trả nợ ngắn hạn chỉ bằng những tài sản dễ chuyển thành tiền nhất, không tính tồn kho và tài sản ngắn hạn khác.',
    'How well short-term debts could be paid from the assets nearest to cash, leaving out inventory and other current assets.',
  ],
  cashRatio: [
    'Phần nợ ngắn hạn có thể trả ngay bằng số tiền đang có.',
    'How much of the short-term debts could be paid at once with the cash in hand.',
  ],
  cashAndInvestmentsRatio: [
    'Phần nợ ngắn hạn có thể trả nếu dùng cả tiền gửi có kỳ hạn và chứng khoán ngắn hạn cùng với tiền đang có.',
    'How much of the short-term debts could be paid by using term deposits and short-term securities as well as cash.',
  ],
  currentAssetsToLiabilities: [
    'Tài sản ngắn hạn trang trải được bao nhiêu phần toàn bộ nợ, kể cả nợ dài hạn.',
    'How far current assets alone would go towards paying every liability, long-term ones included.',
  ],
  cashToCurrentAssets: [
    'Phần tài sản ngắn hạn đang ở dạng tiền: quá thấp thì dễ thiếu tiền, quá cao thì vốn nằm không.',
    'How much of current assets is held as cash: too little risks a shortage, and too much lies idle.',
  ],
  debtRatio: [
    'Phần tài sản được tài trợ bằng nợ; càng cao, doanh nghiệp càng phụ thuộc vào chủ nợ.',
    'The share of assets financed by creditors; the higher it is, the more the company depends on them.',
  ],
  equityRatio: [
    'Phần tài sản được tài trợ bằng vốn chủ sở hữu, tức mức độ tự chủ về tài chính.',
    'The share of assets financed by the owners, which shows how independent the company is of its creditors.',
  ],
  debtToEquity: [
    'Mỗi đồng vốn chủ sở hữu đang gánh bao nhiêu đồng nợ phải trả, gồm cả nợ không chịu lãi.',
    'How many dong the company owes, with or without interest, for each dong of the owners’ capital.',
  ],
  equityToDebt: [
    'Mỗi đồng nợ có bao nhiêu đồng vốn chủ sở hữu đứng ra chịu lỗ trước chủ nợ.',
    'How much owners’ capital stands behind each dong of liabilities, to bear losses before the creditors do.',
  ],
  assetsToLiabilities: [
    'Toàn bộ tài sản theo sổ sách đủ trả nợ bao nhiêu lần; dưới 1 là vốn chủ sở hữu đã âm.',
    'How many times all assets, at book value, cover all liabilities; below 1, equity is negative.',
  ],
  longTermDebtToEquity: [
    'Nguồn vốn dài hạn dựa vào chủ nợ nhiều hay ít so với dựa vào chủ sở hữu.',
    'How heavily long-term funding leans on creditors compared with the owners.',
  ],
  equityMultiplier: [
    'Mỗi đồng vốn chủ sở hữu cuối kỳ đang đỡ bao nhiêu đồng tài sản; phần vượt quá 1 là nhờ nợ.',
    'How many dong of assets each dong of closing equity carries; whatever exceeds 1 is owed to creditors.',
  ],
  permanentCapital: [
    'Số vốn doanh nghiệp được sử dụng ổn định, không phải hoàn trả trong vòng một năm.',
    'The funding that the company can count on because it need not be repaid within a year.',
  ],
  permanentCapitalRatio: [
    'Phần tài sản được tài trợ bằng nguồn vốn ổn định, lâu dài.',
    'The share of assets financed by stable, long-term funds.',
  ],
  temporaryCapitalRatio: [
    'Phần tài sản được tài trợ bằng nguồn phải hoàn trả trong vòng một năm; càng cao, áp lực thanh toán càng lớn.',
    'The share of assets financed by funds due within a year; the higher it is, the greater the pressure to pay.',
  ],
  currentDebtShare: [
    'Trong tổng số nợ, bao nhiêu phần sẽ đến hạn trong vòng một năm.',
    'How much of all that the company owes falls due within a year.',
  ],
  longTermDebtRatio: [
    'Trong nguồn vốn thường xuyên, bao nhiêu phần là của chủ nợ dài hạn.',
    'How much of the long-term funding comes from creditors rather than owners.',
  ],
  borrowings: [
    'Toàn bộ số nợ phải trả lãi, không gồm các khoản chiếm dụng như phải trả người bán.',
    'All the debt that bears interest, as opposed to what is owed to suppliers, staff and the state.',
  ],
  netDebt: [
    'Số nợ vay còn lại nếu đem hết tiền và đầu tư ngắn hạn ra trả; số âm là các khoản này nhiều hơn nợ vay.',
    'The borrowings that would remain after using all cash and short-term investments to repay; negative when those exceed the borrowings.',
  ],
  borrowingsToEquity: [
    'Mỗi đồng vốn chủ sở hữu đang gánh bao nhiêu đồng nợ phải trả lãi.',
    'How many dong of interest-bearing debt there are for each dong of the owners’ capital.',
  ],
  fixedAssetRatio: [
    'Phần vốn nằm trong nhà xưởng, máy móc và tài sản cố định khác; mức hợp lý tùy từng ngành.',
    'How much of the company’s capital sits in buildings, machines and other fixed assets; the right level depends on the industry.',
  ],
  equityToFixedAssets: [
    'Vốn chủ sở hữu có đủ tài trợ tài sản cố định hay không; dưới 1 là một phần tài sản cố định hình thành từ nợ.',
    'Whether the owners’ capital is enough to pay for the fixed assets; below 1, creditors finance part of them.',
  ],
  wearRatio: [
    'Tài sản cố định hữu hình đã khấu hao đến đâu; càng gần 100% thì càng có thể sắp phải đầu tư thay thế.',
    'How far tangible fixed assets have been written off; near 100%, they may soon need replacing.',
  ],
  receivablesToAssets: [
    'Phần tài sản đang bị khách hàng và các bên khác chiếm dụng.',
    'The share of assets that is in the hands of customers and other debtors.',
  ],
  inventoryToAssets: [
    'Phần tài sản đang nằm trong hàng tồn kho.',
    'The share of assets that is tied up in inventory.',
  ],
  investmentsToAssets: [
    'Phần tài sản đem gửi, cho vay hoặc góp vốn ra bên ngoài thay vì trực tiếp dùng cho kinh doanh.',
    'The share of assets placed in deposits, securities and other companies rather than used in the business itself.',
  ],
  netWorkingCapital: [
    'Phần nguồn vốn dài hạn còn lại để tài trợ tài sản ngắn hạn; số âm là nợ ngắn hạn đang tài trợ cho tài sản dài hạn.',
    'The long-term funding left over for current assets; when negative, short-term debts are financing long-term assets.',
  ],
  operatingWorkingCapital: [
    'Phần tài sản ngắn hạn mà vốn chiếm dụng không trang trải được, phải tài trợ bằng vốn dài hạn hoặc vay ngắn hạn.',
    'The current assets that suppliers and other interest-free creditors do not finance, and that long-term funds or short-term loans must.',
  ],
  workingCapitalNeed: [
    'Số vốn mà hoạt động hằng ngày giữ lại ở tồn kho, phải thu và tài sản ngắn hạn khác, sau khi trừ phần chiếm dụng được.',
    'The money that daily operations tie up in inventory, receivables and other current assets, beyond what interest-free creditors provide.',
  ],
  tradeWorkingCapitalNeed: [
    'Số vốn phải ứng cho tồn kho và các khoản phải thu mà tín dụng của người bán chưa bù đắp.',
    'The money tied up in inventory and receivables that suppliers’ credit does not cover.',
  ],
  netCash: [
    'Vốn lưu động ròng thừa hay thiếu so với nhu cầu; số âm là phần thiếu đang phải bù bằng vay ngắn hạn.',
    'Whether long-term funding exceeds the working-capital need; when negative, short-term loans are filling the gap.',
  ],
  nwcToWorkingCapital: [
    'Phần vốn lưu động được tài trợ bằng nguồn dài hạn; phần còn lại dựa vào vay ngắn hạn.',
    'How much of working capital is funded long term; the rest relies on short-term loans.',
  ],
  nwcToCurrentAssets: [
    'Phần tài sản ngắn hạn được tài trợ bằng nguồn dài hạn, tức mức đệm an toàn cho chủ nợ ngắn hạn.',
    'The share of current assets funded long term, which is the short-term creditors’ margin of safety.',
  ],
  receivablesToPayables: [
    'So vốn bị chiếm dụng với nợ ngắn hạn, kể cả nợ vay; trên 1 là người khác nợ doanh nghiệp nhiều hơn doanh nghiệp nợ họ trong ngắn hạn.',
    'Sets short-term claims on others against short-term debts, loans included; above 1, the company is owed more than it owes.',
  ],
  inventoryToCurrentAssets: [
    'Phần tài sản ngắn hạn nằm ở hàng tồn kho trước dự phòng, thường là khoản chậm chuyển thành tiền nhất.',
    'How much of current assets is inventory before write-downs, usually the part slowest to turn into cash.',
  ],
  assetTurnover: [
    'Mỗi đồng tài sản tạo ra bao nhiêu đồng doanh thu trong một năm.',
    'How much revenue each dong of assets brings in a year.',
  ],
  totalIncomeTurnover: [
    'Mỗi đồng tài sản tạo ra bao nhiêu đồng thu nhập một năm, tính cả doanh thu tài chính và thu nhập khác.',
    'How much income of every kind, financial and other income included, each dong of assets brings in a year.',
  ],
  equityTurnover: [
    'Mỗi đồng vốn chủ sở hữu tạo ra bao nhiêu đồng doanh thu một năm; số cao cũng có thể do vốn mỏng.',
    'How much revenue each dong of equity supports in a year; a high figure can also mean thin capital.',
  ],
  fixedAssetTurnover: [
    'Mỗi đồng giá trị còn lại của tài sản cố định tạo ra bao nhiêu đồng doanh thu một năm.',
    'How much revenue each dong of fixed assets, at their written-down value, brings in a year.',
  ],
  grossFixedAssetTurnover: [
    'Mỗi đồng đã đầu tư vào tài sản cố định hữu hình tạo ra bao nhiêu đồng doanh thu một năm, không bị khấu hao làm đẹp số.',
    'How much revenue each dong spent on tangible fixed assets brings in a year, without depreciation flattering the figure.',
  ],
  fixedAssetIntensity: [
    'Cần bao nhiêu đồng tài sản cố định để có một đồng doanh thu mỗi năm.',
    'How much in fixed assets it takes to earn one dong of yearly revenue.',
  ],
  currentAssetTurnover: [
    'Trong một năm, tài sản ngắn hạn luân chuyển qua doanh thu được bao nhiêu vòng.',
    'How many times a year current assets are turned over in sales.',
  ],
  currentAssetDays: [
    'Trung bình mất bao nhiêu ngày để tài sản ngắn hạn quay hết một vòng.',
    'How many days current assets take to turn over once.',
  ],
  currentAssetIntensity: [
    'Cần bao nhiêu đồng tài sản ngắn hạn để có một đồng doanh thu mỗi năm.',
    'How much in current assets it takes to earn one dong of yearly revenue.',
  ],
  inventoryTurnover: [
    'Trong một năm, hàng tồn kho được bán hết và bổ sung lại bao nhiêu lần.',
    'How many times a year the inventory is sold and replaced.',
  ],
  inventoryDays: [
    'Trung bình hàng nằm trong kho bao nhiêu ngày trước khi bán được.',
    'How many days goods stay in stock, on average, before they are sold.',
  ],
  salesInventoryTurnover: [
    'Mỗi đồng hàng tồn kho đi cùng bao nhiêu đồng doanh thu một năm; tính theo giá bán nên chịu ảnh hưởng của mức lãi gộp.',
    'How much yearly revenue goes with each dong of inventory; being at selling prices, it also moves with the gross margin.',
  ],
  salesInventoryDays: [
    'Lượng hàng tồn kho tương đương bao nhiêu ngày doanh thu.',
    'How many days of revenue the inventory amounts to.',
  ],
  receivableTurnover: [
    'Trong một năm, nợ của khách hàng được thu hồi bao nhiêu lượt.',
    'How many times a year the customers’ debts are collected.',
  ],
  receivableDays: [
    'Trung bình bao nhiêu ngày sau khi bán thì thu được tiền, tính chung cả bán thu tiền ngay và bán chịu.',
    'How many days pass between a sale and its payment, on average over cash and credit sales alike.',
  ],
  totalReceivableTurnover: [
    'Tốc độ luân chuyển của mọi khoản phải thu ngắn hạn so với doanh thu, kể cả trả trước cho người bán và phải thu khác.',
    'How fast all short-term receivables turn over against revenue, prepayments to suppliers and other claims included.',
  ],
  totalReceivableDays: [
    'Toàn bộ các khoản phải thu ngắn hạn tương đương bao nhiêu ngày doanh thu.',
    'How many days of revenue are tied up in short-term receivables of every kind.',
  ],
  creditSalesShare: [
    'Phần doanh số mà khách hàng được trả chậm.',
    'The share of sales for which customers pay later.',
  ],
  creditReceivableTurnover: [
    'Trong một năm, nợ của khách hàng mua chịu được thu hồi bao nhiêu lượt.',
    'How many times a year the debts of customers who buy on credit are collected.',
  ],
  creditReceivableDays: [
    'Khách mua chịu thực tế trả tiền sau bao nhiêu ngày, để so với thời hạn bán chịu đã cho.',
    'How many days credit customers really take to pay, to be set against the terms that they were given.',
  ],
  creditTotalReceivableTurnover: [
    'Tốc độ luân chuyển của mọi khoản phải thu ngắn hạn khi chỉ so với doanh thu bán chịu.',
    'How fast all short-term receivables turn over when measured against credit sales alone.',
  ],
  creditTotalReceivableDays: [
    'Toàn bộ các khoản phải thu ngắn hạn tương đương bao nhiêu ngày bán chịu.',
    'How many days of credit sales are tied up in short-term receivables of every kind.',
  ],
  payableTurnover: [
    'Trong một năm, doanh nghiệp thanh toán hết nợ người bán bao nhiêu lượt.',
    'How many times a year the company pays off its suppliers.',
  ],
  payableDays: [
    'Trung bình bao nhiêu ngày sau khi mua thì doanh nghiệp trả tiền; kéo dài thì đỡ vốn nhưng có thể là dấu hiệu thiếu tiền.',
    'How many days the company takes to pay its suppliers; longer saves capital, but can be a sign that cash is short.',
  ],
  operatingCycle: [
    'Số ngày từ lúc nhập hàng đến lúc thu được tiền bán hàng.',
    'The days from taking goods into stock to being paid for them.',
  ],
  cashCycle: [
    'Số ngày doanh nghiệp phải tự ứng vốn, từ lúc trả tiền người bán đến lúc thu tiền khách hàng; số âm là thu được tiền trước khi phải trả.',
    'The days that the company must finance itself between paying suppliers and being paid; negative when it is paid first.',
  ],
  currentAssetCapitalEffect: [
    'Số vốn phải bỏ thêm (+) hoặc rút ra được (−) vì tài sản ngắn hạn quay chậm hơn hay nhanh hơn kỳ gốc.',
    'The capital tied up (+) or released (−) because current assets turned more slowly or faster than in the base period.',
  ],
  inventoryCapitalEffect: [
    'Số vốn phải bỏ thêm (+) hoặc rút ra được (−) vì hàng nằm kho lâu hơn hay ngắn hơn kỳ gốc.',
    'The capital tied up (+) or released (−) because goods stayed in stock for more or fewer days than in the base period.',
  ],
  receivableCapitalEffect: [
    'Số vốn phải bỏ thêm (+) hoặc rút ra được (−) vì khách hàng trả chậm hơn hay nhanh hơn kỳ gốc.',
    'The capital tied up (+) or released (−) because customers paid later or sooner than in the base period.',
  ],
  payableCapitalEffect: [
    'Số vốn phải bỏ thêm (+) hoặc rút ra được (−) vì trả tiền người bán sớm hơn hay muộn hơn kỳ gốc.',
    'The capital tied up (+) or released (−) because suppliers were paid sooner or later than in the base period.',
  ],
  cashCycleCapitalEffect: [
    'Tổng số vốn phải bỏ thêm (+) hoặc rút ra được (−) do số ngày tồn kho, thu tiền và trả tiền thay đổi so với kỳ gốc.',
    'All the capital tied up (+) or released (−) by the changes in inventory, receivable and payable days since the base period.',
  ],
  materialTurnover: [
    'Trong một năm, lượng nguyên vật liệu dự trữ được dùng hết và bổ sung lại bao nhiêu lần.',
    'How many times a year the stock of raw materials is used up and replaced.',
  ],
  materialDays: [
    'Nguyên vật liệu dự trữ đủ cho bao nhiêu ngày sản xuất.',
    'How many days of production the stock of raw materials would last.',
  ],
  productionToAssets: [
    'Mỗi đồng tài sản làm ra bao nhiêu đồng giá trị sản xuất một năm, dù đã bán hay chưa.',
    'How much output, sold or not, each dong of assets produces in a year.',
  ],
  valueAddedToAssets: [
    'Mỗi đồng tài sản tạo ra bao nhiêu đồng giá trị mới một năm, không tính vật tư và dịch vụ mua ngoài.',
    'How much new value, beyond the materials and services bought in, each dong of assets creates in a year.',
  ],
  productionToFixedAssets: [
    'Mỗi đồng đã đầu tư vào tài sản cố định hữu hình làm ra bao nhiêu đồng giá trị sản xuất một năm.',
    'How much output each dong spent on tangible fixed assets produces in a year.',
  ],
  valueAddedToFixedAssets: [
    'Mỗi đồng đã đầu tư vào tài sản cố định hữu hình tạo ra bao nhiêu đồng giá trị mới một năm.',
    'How much new value each dong spent on tangible fixed assets creates in a year.',
  ],
  labourProductivity: [
    'Bình quân một công nhân làm ra bao nhiêu giá trị sản xuất trong một năm.',
    'The value of what an average worker produces in a year.',
  ],
  fixedAssetsPerWorker: [
    'Bình quân một công nhân được trang bị bao nhiêu nhà xưởng, máy móc, tính theo nguyên giá.',
    'How much plant and equipment, at cost, there is for each worker.',
  ],
  labourCostRatio: ['Phần doanh thu phải dành để trả lương.', 'How much of revenue goes on wages.'],
  coreProfit: [
    'Lãi từ riêng việc bán hàng và cung cấp dịch vụ, chưa tính hoạt động tài chính, các khoản khác và thuế.',
    'What selling goods and services earns by itself, before financial items, other items and tax.',
  ],
  financialResult: [
    'Lãi hay lỗ từ tiền gửi, đầu tư, tỷ giá và các khoản tài chính khác, chưa tính lãi vay phải trả.',
    'The gain or loss on deposits, investments, exchange rates and other financial items, apart from interest on borrowings.',
  ],
  ebit: [
    'Lợi nhuận từ mọi hoạt động trước khi chia cho chủ nợ và Nhà nước, nên không phụ thuộc vào việc vay nhiều hay ít.',
    'The profit from all activities before lenders and the state take their shares, so it does not depend on how much is borrowed.',
  ],
  ebitda: [
    'Lợi nhuận trước lãi vay, thuế và khấu hao: ước lượng thô về sức tạo tiền, chưa tính nhu cầu vốn lưu động và đầu tư.',
    'A rough measure of the power to generate cash, before interest, tax, working capital and investment take theirs.',
  ],
  nopat: [
    'Lợi nhuận sau thuế mà doanh nghiệp sẽ có nếu không phải trả lãi vay.',
    'The profit after tax that the company would have made with no interest to pay.',
  ],
  grossMargin: [
    'Phần doanh thu còn lại sau giá vốn để trang trải các chi phí khác và tạo ra lãi.',
    'How much of revenue is left after the cost of sales, to meet other costs and make a profit.',
  ],
  operatingCostRatio: [
    'Phần doanh thu phải chi cho bán hàng và bộ máy quản lý.',
    'How much of revenue is spent on selling and on running the company.',
  ],
  coreMargin: [
    'Phần doanh thu trở thành lãi của hoạt động kinh doanh chính, không nhờ thu nhập tài chính hay thu nhập khác.',
    'How much of revenue the main business keeps as profit, with no help from financial or other income.',
  ],
  coreCashMargin: [
    'Phần doanh thu mà hoạt động kinh doanh chính giữ lại được khi chưa trừ khấu hao, là khoản không phải chi tiền.',
    'How much of revenue the main business keeps before depreciation, which costs no cash.',
  ],
  ebitMargin: [
    'Mức sinh lời trên doanh thu trước lãi vay và thuế, so sánh được giữa các doanh nghiệp vay nợ khác nhau.',
    'How profitable sales are before interest and tax, comparable between companies that borrow differently.',
  ],
  ebitdaMargin: [
    'Mức sinh lời trên doanh thu khi bỏ qua khác biệt về vay nợ, thuế và chính sách khấu hao.',
    'How profitable sales are once differences in borrowing, tax and depreciation policy are set aside.',
  ],
  pretaxMargin: [
    'Phần doanh thu còn lại thành lãi sau mọi chi phí, trừ thuế thu nhập.',
    'How much of revenue remains as profit after every cost except income tax.',
  ],
  pretaxIncomeMargin: [
    'Phần còn lại thành lãi trước thuế trong toàn bộ thu nhập, kể cả doanh thu tài chính và thu nhập khác.',
    'How much of all income, financial and other income included, remains as profit before tax.',
  ],
  nopatMargin: [
    'Phần doanh thu sẽ thành lãi sau thuế nếu doanh nghiệp không phải trả lãi vay.',
    'How much of revenue would remain after tax if there were no interest to pay.',
  ],
  netMargin: [
    'Cứ 100 đồng doanh thu thì còn lại bao nhiêu đồng lãi sau mọi chi phí và thuế.',
    'How much of every 100 dong of revenue remains as profit after all costs and tax.',
  ],
  effectiveTaxRate: [
    'Phần lợi nhuận trước thuế thực tế dành cho thuế thu nhập; có thể khác thuế suất luật định do ưu đãi, chuyển lỗ hoặc chi phí không được trừ.',
    'The share of pre-tax profit that really went on income tax; incentives, past losses and disallowed costs move it from the statutory rate.',
  ],
  roa: [
    'Cứ 100 đồng tài sản thì tạo ra bao nhiêu đồng lãi sau thuế một năm.',
    'How much profit after tax every 100 dong of assets earns in a year.',
  ],
  pretaxRoa: [
    'Mức sinh lời một năm của tài sản khi chưa chịu ảnh hưởng của thuế suất và ưu đãi thuế.',
    'What assets earn in a year before tax rates and incentives play a part.',
  ],
  operatingRoa: [
    'Mức sinh lời sau thuế một năm của tài sản nếu toàn bộ được tài trợ bằng vốn chủ sở hữu.',
    'What assets would earn in a year, after tax, if the owners had financed them all.',
  ],
  taxedEbitRoa: [
    'Mức sinh lời một năm của tài sản nếu không vay nợ và toàn bộ lợi nhuận chịu thuế theo thuế suất đã chọn.',
    'What assets would earn in a year with no borrowing and with all profit taxed at the chosen rate.',
  ],
  roi: [
    'Sức sinh lời một năm của tài sản trước lãi vay và thuế; cao hơn lãi suất vay thì vay nợ có lợi cho chủ sở hữu.',
    'What assets earn in a year before interest and tax; when it beats the borrowing rate, debt works in the owners’ favour.',
  ],
  roe: [
    'Cứ 100 đồng vốn chủ sở hữu thì mang lại bao nhiêu đồng lãi sau thuế một năm.',
    'How much profit after tax every 100 dong of the owners’ capital earns in a year.',
  ],
  commonRoe: [
    'Mức sinh lời một năm của riêng cổ đông phổ thông, không tính phần của cổ đông ưu đãi và cổ đông không kiểm soát.',
    'What ordinary shareholders earn on their capital in a year, leaving out preferred and non-controlling holders.',
  ],
  returnOnCurrentAssets: [
    'Cứ 100 đồng tài sản ngắn hạn thì đi cùng bao nhiêu đồng lãi sau thuế một năm.',
    'How much yearly profit after tax there is for every 100 dong of current assets.',
  ],
  returnOnFixedAssets: [
    'Cứ 100 đồng giá trị còn lại của tài sản cố định thì đi cùng bao nhiêu đồng lãi sau thuế một năm.',
    'How much yearly profit after tax there is for every 100 dong of fixed assets at their written-down value.',
  ],
  returnOnGrossFixedAssets: [
    'Mức lãi sau thuế một năm trên số vốn ban đầu đã bỏ vào tài sản cố định hữu hình, không bị tài sản cũ làm đẹp số.',
    'The yearly profit after tax on what tangible fixed assets first cost, which old assets do not flatter.',
  ],
  interestCoverage: [
    'Lợi nhuận làm ra đủ trả lãi vay bao nhiêu lần; dưới 1 là không đủ trả lãi.',
    'How many times earnings cover the interest; below 1, the company does not earn its interest.',
  ],
  coreInterestCoverage: [
    'Riêng hoạt động kinh doanh chính có đủ trả lãi vay hay không, khi không nhờ đến thu nhập tài chính và thu nhập khác.',
    'Whether the main business alone can pay the interest, with no help from financial or other income.',
  ],
  debtServiceCoverage: [
    'Lợi nhuận trước lãi vay, thuế và khấu hao đủ trả lãi cùng nợ gốc dài hạn đến hạn bao nhiêu lần; dưới 1 là phải tìm nguồn khác.',
    'How many times EBITDA covers the interest and the long-term principal that fell due; below 1, other money is needed.',
  ],
  netDebtToEbitda: [
    'Cần bao nhiêu năm EBITDA như hiện nay để trả hết nợ vay ròng.',
    'How many years of EBITDA at its present level it would take to repay net debt.',
  ],
  cashFromOperations: [
    'Số tiền hoạt động kinh doanh thực sự mang về trong kỳ; số âm là kinh doanh đang tiêu tiền.',
    'The cash that operations really brought in during the period; when negative, they consumed cash.',
  ],
  freeCashFlow: [
    'Số tiền kinh doanh còn lại sau khi đầu tư tài sản cố định, có thể dùng để trả nợ hoặc chia cho chủ sở hữu.',
    'The operating cash left after investing in fixed assets, free to repay debt or to pay the owners.',
  ],
  financialGap: [
    'Phần nhu cầu vốn lưu động tăng thêm mà lợi nhuận và khấu hao không bù đắp được; số dương là phải dùng tiền sẵn có hoặc vốn bên ngoài.',
    'The rise in the working-capital need that profit and depreciation did not pay for; when positive, it took cash in hand or outside money.',
  ],
  cfoMargin: [
    'Cứ 100 đồng doanh thu thì hoạt động kinh doanh giữ lại được bao nhiêu đồng tiền.',
    'How much cash operations keep from every 100 dong of revenue.',
  ],
  cfoToNetProfit: [
    'Lợi nhuận có đi kèm tiền thật hay không; dưới 1 là một phần lãi chưa thành tiền.',
    'Whether profit is backed by cash; below 1, part of it has not turned into cash.',
  ],
  cfoToPrincipalDue: [
    'Tiền từ kinh doanh đủ trả nợ dài hạn đến hạn trong kỳ bao nhiêu lần.',
    'How many times operating cash covers the long-term debt that fell due in the period.',
  ],
  cfoToShortTermDebt: [
    'Tiền từ kinh doanh trong một năm có đủ trả hết số vay ngắn hạn đầu kỳ mà không cần vay mới hay không.',
    'Whether a year’s operating cash could repay the short-term loans owed at the start, without new borrowing.',
  ],
  financialAutonomy: [
    'Sau khi trả nợ dài hạn đến hạn, tiền từ kinh doanh có đủ trả số vay ngắn hạn còn lại từ đầu kỳ hay không; dưới 1 là còn phụ thuộc vào vay mới.',
    'Whether operating cash, after maturing long-term debt, could repay the other opening short-term loans; below 1, the company relies on renewing them.',
  ],
  dividendsToCfo: [
    'Phần tiền từ kinh doanh đem chia cho chủ sở hữu; trên 100% là cổ tức được trả bằng cả nguồn khác.',
    'How much of operating cash was paid out to the owners; above 100%, other money paid part of the dividends.',
  ],
  operatingNetShare: [
    'Dòng tiền kinh doanh bằng bao nhiêu lần lưu chuyển tiền thuần trong kỳ; số âm là hai dòng tiền ngược chiều nhau.',
    'Operating cash flow as a multiple of the period’s net cash flow; negative when the two ran in opposite directions.',
  ],
  investingNetShare: [
    'Dòng tiền đầu tư bằng bao nhiêu lần lưu chuyển tiền thuần trong kỳ; số âm là hai dòng tiền ngược chiều nhau.',
    'Investing cash flow as a multiple of the period’s net cash flow; negative when the two ran in opposite directions.',
  ],
  financingNetShare: [
    'Dòng tiền tài chính bằng bao nhiêu lần lưu chuyển tiền thuần trong kỳ; số âm là hai dòng tiền ngược chiều nhau.',
    'Financing cash flow as a multiple of the period’s net cash flow; negative when the two ran in opposite directions.',
  ],
  operatingInflowShare: [
    'Trong tổng số tiền thu vào, bao nhiêu phần do kinh doanh mang lại thay vì đi vay, gọi vốn hay bán tài sản.',
    'How much of all the cash received came from the business rather than from loans, new capital or selling assets.',
  ],
  investingInflowShare: [
    'Trong tổng số tiền thu vào, bao nhiêu phần đến từ bán tài sản, thu hồi vốn đầu tư, tiền lãi và cổ tức nhận được.',
    'How much of all the cash received came from selling assets, recovering investments, and the interest and dividends on them.',
  ],
  financingInflowShare: [
    'Trong tổng số tiền thu vào, bao nhiêu phần đến từ đi vay và nhận vốn góp.',
    'How much of all the cash received came from lenders and owners.',
  ],
  operatingOutflowShare: [
    'Trong tổng số tiền chi ra, bao nhiêu phần dành cho hoạt động kinh doanh hằng ngày.',
    'How much of all the cash paid out went on day-to-day operations.',
  ],
  investingOutflowShare: [
    'Trong tổng số tiền chi ra, bao nhiêu phần dành cho mua sắm tài sản, cho vay và góp vốn.',
    'How much of all the cash paid out went on buying assets, lending and investing.',
  ],
  financingOutflowShare: [
    'Trong tổng số tiền chi ra, bao nhiêu phần dành để trả nợ gốc và chi cho chủ sở hữu.',
    'How much of all the cash paid out went on repaying loans and paying the owners.',
  ],
  principalToInflows: [
    'Nợ dài hạn đến hạn lấy đi bao nhiêu phần tổng số tiền thu vào trong kỳ.',
    'How much of all the cash received was claimed by maturing long-term debt.',
  ],
  eps: [
    'Số lãi trong kỳ thuộc về mỗi cổ phiếu phổ thông, lấy theo báo cáo nếu báo cáo có ghi.',
    'The period’s profit that belongs to each ordinary share, as filed where the statement gives it.',
  ],
  epsBeforePreferred: [
    'Số lãi tính cho mỗi cổ phiếu phổ thông khi chưa trừ cổ tức ưu đãi và chưa trích quỹ khen thưởng, phúc lợi.',
    'The profit for each ordinary share before preferred dividends and the bonus and welfare funds take their part.',
  ],
  epsBeforeOtherExpenses: [
    'Số lãi tính cho mỗi cổ phiếu nếu không phát sinh chi phí khác, chưa điều chỉnh thuế và cổ tức ưu đãi.',
    'The profit for each share had there been no other expenses, with no adjustment for tax or preferred dividends.',
  ],
  bookValuePerShare: [
    'Giá trị tài sản thuần theo sổ sách cuối kỳ thuộc về mỗi cổ phiếu phổ thông.',
    'The net assets, at closing book value, that stand behind each ordinary share.',
  ],
  averageBookValuePerShare: [
    'Số vốn theo sổ sách mà mỗi cổ phiếu phổ thông có trong doanh nghiệp, tính bình quân cả kỳ.',
    'The book capital that each ordinary share had in the company, on average over the period.',
  ],
  dividendPerShare: [
    'Số cổ tức mỗi cổ phiếu phổ thông được chia trong kỳ.',
    'The dividend that each ordinary share received for the period.',
  ],
  payoutRatio: [
    'Phần lợi nhuận của cổ đông phổ thông được đem chia; trên 100% là chia nhiều hơn số lãi trong kỳ.',
    'How much of the ordinary shareholders’ profit is paid out; above 100%, more is paid than the period earned.',
  ],
  retentionRatio: [
    'Phần lợi nhuận của cổ đông phổ thông được giữ lại trong doanh nghiệp thay vì đem chia.',
    'How much of the ordinary shareholders’ profit stays in the company instead of being paid out.',
  ],
  dividendYield: [
    'Mua cổ phiếu ở giá thị trường thì riêng cổ tức mang lại bao nhiêu phần trăm một năm.',
    'The yearly return from dividends alone for someone who buys at the market price.',
  ],
  earningsYield: [
    'Mua cổ phiếu ở giá thị trường thì số lãi một năm, dù chia hay giữ lại, bằng bao nhiêu phần trăm số tiền bỏ ra.',
    'The yearly profit, paid out or not, that a buyer gets for the market price of a share.',
  ],
  priceToEarnings: [
    'Thị trường đang trả bao nhiêu đồng cho một đồng lợi nhuận mỗi năm.',
    'How many years of present earnings the market pays for a share.',
  ],
  priceToBook: [
    'Thị trường trả bao nhiêu đồng cho một đồng vốn sổ sách của cổ đông phổ thông; dưới 1 là định giá thấp hơn sổ sách.',
    'What the market pays for each dong of ordinary shareholders’ book equity; below 1, it values the company under its books.',
  ],
  marketCap: [
    'Giá trị của toàn bộ cổ phiếu phổ thông theo giá thị trường.',
    'What all the ordinary shares are worth at the market price.',
  ],
  marketValueAdded: [
    'Thị trường định giá doanh nghiệp cao hơn (+) hay thấp hơn (−) bao nhiêu so với số vốn cổ đông phổ thông đã góp và để lại.',
    'How far the market values the company above (+) or below (−) what ordinary shareholders have put in and left in.',
  ],
  revenueGrowth: [
    'Quy mô bán hàng tăng hay giảm bao nhiêu so với kỳ gốc, do cả lượng lẫn giá.',
    'How much sales rose or fell since the base period, through volume and price together.',
  ],
  coreProfitGrowth: [
    'Lãi của riêng hoạt động kinh doanh chính tăng hay giảm bao nhiêu so với kỳ gốc; lỗ ít đi được tính là tăng.',
    'How much the profit of the main business rose or fell since the base period; a smaller loss counts as a rise.',
  ],
  ebitGrowth: [
    'Lợi nhuận trước lãi vay và thuế tăng hay giảm bao nhiêu so với kỳ gốc; lỗ ít đi được tính là tăng.',
    'How much profit before interest and tax rose or fell since the base period; a smaller loss counts as a rise.',
  ],
  netProfitGrowth: [
    'Kết quả cuối cùng tăng hay giảm bao nhiêu so với kỳ gốc; lỗ ít đi được tính là tăng.',
    'How much the final result rose or fell since the base period; a smaller loss counts as a rise.',
  ],
  epsGrowth: [
    'Lãi trên mỗi cổ phiếu tăng hay giảm bao nhiêu so với kỳ gốc, đã phản ánh việc số cổ phiếu thay đổi.',
    'How much the profit on each share rose or fell since the base period, after any change in the number of shares.',
  ],
  assetGrowth: [
    'Quy mô tài sản mở rộng hay thu hẹp bao nhiêu so với kỳ gốc.',
    'How much the company’s assets expanded or shrank since the base period.',
  ],
  equityGrowth: [
    'Vốn của chủ sở hữu tăng hay giảm bao nhiêu so với kỳ gốc, dù do lãi lỗ, chia cổ tức hay góp thêm vốn.',
    'How much the owners’ capital rose or fell since the base period, whether through results, dividends or new capital.',
  ],
  sustainableGrowth: [
    'Tốc độ tăng trưởng mỗi năm có thể đạt bằng lợi nhuận giữ lại mà không gọi thêm vốn và không tăng hệ số nợ.',
    'How fast the company could grow each year on retained profit, with no new shares and no rise in its debt ratio.',
  ],
  internalGrowth: [
    'Tốc độ tăng trưởng mỗi năm có thể đạt chỉ bằng lợi nhuận giữ lại, không thêm nợ và không gọi thêm vốn.',
    'How fast the company could grow each year on retained profit alone, with no new debt or shares.',
  ],
  dol: [
    'Doanh thu thay đổi 1% thì EBIT thay đổi bao nhiêu phần trăm; định phí càng lớn, mức khuếch đại càng mạnh.',
    'By what percentage EBIT moves when revenue moves by 1%; the larger the fixed costs, the stronger the swing.',
  ],
  dfl: [
    'EBIT thay đổi 1% thì lợi nhuận của chủ sở hữu thay đổi bao nhiêu phần trăm, do lãi vay là khoản cố định.',
    'By what percentage the owners’ profit moves when EBIT moves by 1%, because interest stays the same.',
  ],
  dtl: [
    'Doanh thu thay đổi 1% thì lợi nhuận của chủ sở hữu thay đổi bao nhiêu phần trăm, do cả định phí lẫn lãi vay.',
    'By what percentage the owners’ profit moves when revenue moves by 1%, through fixed costs and interest together.',
  ],
  observedDol: [
    'So với kỳ gốc, EBIT thực tế đã biến động gấp bao nhiêu lần doanh thu; số âm là hai chỉ tiêu đi ngược chiều.',
    'How many times as fast as revenue EBIT really moved since the base period; negative when they went opposite ways.',
  ],
  observedDfl: [
    'So với kỳ gốc, lợi nhuận sau thuế thực tế đã biến động gấp bao nhiêu lần EBIT; số âm là hai chỉ tiêu đi ngược chiều.',
    'How many times as fast as EBIT net profit really moved since the base period; negative when they went opposite ways.',
  ],
  observedDtl: [
    'So với kỳ gốc, lợi nhuận sau thuế thực tế đã biến động gấp bao nhiêu lần doanh thu; số âm là hai chỉ tiêu đi ngược chiều.',
    'How many times as fast as revenue net profit really moved since the base period; negative when they went opposite ways.',
  ],
  averageEquityMultiplier: [
    'Việc dùng nợ khuếch đại ROA thành ROE bao nhiêu lần, cả khi lãi lẫn khi lỗ.',
    'How many times the use of debt magnifies ROA into ROE, for losses as well as profits.',
  ],
  averageDebtToEquity: [
    'Tính bình quân cả kỳ, mỗi đồng vốn chủ sở hữu đi cùng bao nhiêu đồng nợ phải trả.',
    'How many dong of liabilities went with each dong of equity, on average over the period.',
  ],
  taxBurden: [
    'Phần lợi nhuận trước thuế còn lại sau thuế; khi có lãi, càng gần 1 thì thuế càng nhẹ.',
    'The part of pre-tax profit that is left after tax; for a profitable company, the nearer to 1, the lighter the tax.',
  ],
  interestBurden: [
    'Phần EBIT còn lại sau lãi vay; khi có lãi, càng gần 1 thì lãi vay càng nhẹ.',
    'The part of EBIT that is left after interest; for a profitable company, the nearer to 1, the lighter the interest.',
  ],
  liabilityCost: [
    'Lãi suất bình quân một năm trên toàn bộ nợ phải trả, kể cả các khoản chiếm dụng không mất lãi.',
    'The average yearly interest rate on everything that the company owes, interest-free debts included.',
  ],
  afterTaxLiabilityCost: [
    'Giá thực một năm của toàn bộ nợ phải trả, sau khi trừ phần thuế tiết kiệm được nhờ lãi vay.',
    'What all liabilities really cost in a year, once the tax saved on interest is counted.',
  ],
  leverageSpread: [
    'Tài sản sinh lời cao hơn hay thấp hơn giá của nợ sau thuế; số dương là dùng nợ làm tăng ROE.',
    'By how much assets earn more than liabilities cost after tax; when positive, debt raises ROE.',
  ],
  leverageEffect: [
    'Việc dùng nợ đã cộng thêm hay lấy đi của ROE bao nhiêu điểm phần trăm.',
    'How many percentage points the use of debt added to ROE, or took from it.',
  ],
  pretaxLeverageEffect: [
    'Việc dùng nợ đã cộng thêm hay lấy đi bao nhiêu điểm phần trăm trong mức sinh lời trước thuế của vốn chủ sở hữu.',
    'How many percentage points the use of debt added to the owners’ return before tax, or took from it.',
  ],
  borrowingCost: [
    'Lãi suất một năm của nợ vay: theo số đã nhập, nếu không có thì suy ra từ chi phí lãi vay và dư nợ.',
    'The yearly interest rate on borrowings: as entered, or else implied by the interest expense and the loans outstanding.',
  ],
  debtWeight: [
    'Phần của bên cho vay trong tổng số vốn dùng để tính WACC.',
    'The lenders’ share of the capital over which WACC is averaged.',
  ],
  wacc: [
    'Mức sinh lời sau thuế tối thiểu mỗi năm mà vốn phải tạo ra để đáp ứng cả bên cho vay lẫn chủ sở hữu.',
    'The least that capital must earn each year, after tax, to satisfy both lenders and owners.',
  ],
  investedCapital: [
    'Số vốn chủ sở hữu và bên cho vay đã bỏ vào doanh nghiệp và đòi hỏi phải sinh lời.',
    'The money that owners and lenders have in the company, and on which they expect a return.',
  ],
  roic: [
    'Mức sinh lời sau thuế một năm trên vốn của cả chủ sở hữu và bên cho vay; cao hơn WACC là đang tạo ra giá trị.',
    'What the capital of owners and lenders together earns in a year after tax; above WACC, the company creates value.',
  ],
  eva: [
    'Số lãi còn lại trong kỳ sau khi tính đủ chi phí của mọi nguồn vốn, kể cả vốn chủ sở hữu; số âm là lãi chưa bù được chi phí vốn.',
    'The period’s profit left after charging for all capital, the owners’ included; when negative, capital earned less than it costs.',
  ],
} as const satisfies Record<MetricId, Text>;
