import type { Catalogue } from '../catalogue';
import { facts, lines } from './input-meanings';

/** The names with a dot, by what comes before it. */
export const details = {
  operating: {
    netProfit: [
      'Điểm xuất phát của dòng tiền suy ra; các dòng bên dưới điều chỉnh số lãi này về số tiền thực thu chi.',
      'Where the derived cash flow starts; the rows below turn this profit into cash.',
    ],
    depreciation: [
      'Khấu hao được cộng lại vì đã trừ vào lãi nhưng không phải chi tiền.',
      'Depreciation is added back because it lowered profit and took no cash.',
    ],
    disposalGain: [
      'Lãi, lỗ thanh lý được loại khỏi dòng tiền kinh doanh vì tiền bán tài sản thuộc hoạt động đầu tư.',
      'Gains and losses on disposals are taken out of operations, because the proceeds belong to investing.',
    ],
    receivables: [
      'Tiền bị chiếm dụng thêm (−) khi các khoản phải thu tăng, hoặc thu về (+) khi chúng giảm.',
      'The cash held back (−) as receivables grew, or collected (+) as they fell.',
    ],
    inventories: [
      'Tiền đọng thêm (−) khi hàng tồn kho tăng, hoặc được giải phóng (+) khi tồn kho giảm.',
      'The cash tied up (−) as inventory grew, or released (+) as it fell.',
    ],
    otherCurrentAssets: [
      'Tiền đọng thêm (−) hoặc được giải phóng (+) ở chi phí trả trước, thuế được khấu trừ và tài sản ngắn hạn khác.',
      'The cash tied up in (−) or released from (+) prepaid expenses, deductible tax and other current assets.',
    ],
    tradePayables: [
      'Tiền giữ lại được (+) khi nợ người bán tăng, hoặc phải chi thêm (−) khi nợ giảm.',
      'The cash kept (+) by owing suppliers more, or spent (−) on owing them less.',
    ],
    otherCurrentLiabilities: [
      'Tiền có thêm (+) hoặc phải chi (−) do thay đổi các khoản nợ ngắn hạn ngoài nợ vay và nợ người bán.',
      'The cash gained (+) or spent (−) through short-term debts other than loans and suppliers.',
    ],
    otherNonCurrentLiabilities: [
      'Tiền có thêm (+) hoặc phải chi (−) do thay đổi các khoản nợ dài hạn không phải nợ vay.',
      'The cash gained (+) or spent (−) through long-term liabilities other than borrowings.',
    ],
    fundAppropriation: [
      'Số trích quỹ khen thưởng, phúc lợi được trừ ra vì làm tăng nợ phải trả mà không mang về tiền.',
      'Profit moved to the bonus and welfare funds is deducted, because it raised liabilities and brought in no cash.',
    ],
    total: [
      'Số tiền kinh doanh mang về hoặc tiêu đi, suy ra từ lợi nhuận và biến động bảng cân đối nên có thể khác số trên báo cáo.',
      'The cash that operations brought in or used, derived from profit and balance-sheet changes, so it can differ from the filed figure.',
    ],
  },
  investing: {
    fixedAssets: [
      'Ước tính tiền chi (−) cho tài sản cố định, bất động sản đầu tư và tài sản dở dang, đã trừ tiền thu thanh lý.',
      'An estimate of the cash spent (−) on fixed assets, investment property and assets in progress, net of disposals.',
    ],
    financialInvestments: [
      'Tiền bỏ thêm vào (−) hoặc rút về từ (+) các khoản đầu tư tài chính, suy ra từ thay đổi số dư.',
      'The cash put into (−) or taken out of (+) financial investments, judged by the change in their balances.',
    ],
    otherNonCurrentAssets: [
      'Tiền đọng thêm (−) hoặc thu về (+) ở phải thu dài hạn và các tài sản dài hạn còn lại.',
      'The cash tied up in (−) or recovered from (+) long-term receivables and the remaining non-current assets.',
    ],
    total: [
      'Tiền thuần đã bỏ vào (−) hoặc thu về từ (+) tài sản dài hạn và đầu tư tài chính, suy ra từ bảng cân đối.',
      'The net cash put into (−) or recovered from (+) long-term assets and investments, derived from the balance sheets.',
    ],
  },
  financing: {
    shortTermBorrowings: [
      'Dư nợ vay ngắn hạn tăng thêm (+) hoặc giảm bớt (−) trong kỳ, sau khi bù trừ số vay và số trả.',
      'How much more (+) or less (−) is owed on short-term loans, after setting repayments against drawings.',
    ],
    longTermBorrowings: [
      'Dư nợ vay dài hạn và trái phiếu chuyển đổi tăng thêm (+) hoặc giảm bớt (−), kể cả do chuyển sang nợ đến hạn.',
      'How much more (+) or less (−) is owed on long-term loans and convertible bonds, counting what became short-term as a fall.',
    ],
    dividends: [
      'Tiền đã chia cho chủ sở hữu, ghi bằng số âm; là số ước tính nếu không có số báo cáo hay số đã nhập.',
      'The cash paid out to the owners, as a negative amount; an estimate unless it was filed or entered.',
    ],
    otherEquity: [
      'Phần thay đổi vốn chủ sở hữu không do lợi nhuận và phân phối lợi nhuận, thường là góp thêm (+) hoặc rút bớt (−) vốn.',
      'The change in equity that profit and its distribution do not explain, usually capital paid in (+) or returned (−).',
    ],
    total: [
      'Tiền thuần nhận từ (+) hoặc trả cho (−) bên cho vay và chủ sở hữu, suy ra từ bảng cân đối.',
      'The net cash raised from (+) or returned to (−) lenders and owners, derived from the balance sheets.',
    ],
  },
  direct: {
    fromCustomers: [
      'Ước tính số tiền thực thu từ khách hàng, sau khi tính đến phần họ còn nợ và phần họ trả trước.',
      'An estimate of the cash really collected from customers, allowing for what they still owe and what they paid ahead.',
    ],
    toSuppliers: [
      'Ước tính số tiền thực chi cho hàng đã bán và hàng dự trữ, sau khi tính đến phần còn nợ người bán.',
      'An estimate of the cash really paid for goods sold and stocked, allowing for what suppliers are still owed.',
    ],
    operatingExpenses: [
      'Ước tính số tiền thực chi cho bán hàng và quản lý, đã loại toàn bộ khấu hao và tính đến các khoản trả trước, còn nợ.',
      'An estimate of the cash paid for selling and administration, with all depreciation taken out and allowing for prepaid and unpaid costs.',
    ],
    interest: [
      'Tiền trả lãi vay, với giả định lãi của kỳ nào được trả ngay trong kỳ đó.',
      'The interest paid, assuming that each period’s interest is paid within it.',
    ],
    tax: [
      'Ước tính tiền nộp thuế, từ thuế thu nhập của kỳ và thay đổi của mọi khoản thuế còn phải nộp.',
      'An estimate of the tax paid, from the period’s income tax and the change in all taxes still owed.',
    ],
    other: [
      'Phần dòng tiền kinh doanh mà các dòng trên chưa giải thích, như thu nhập tài chính và các khoản thu, chi khác.',
      'The operating cash flow that the rows above leave unexplained, such as financial income and sundry items.',
    ],
    total: [
      'Dòng tiền kinh doanh suy ra, trình bày theo các khoản thu và chi; luôn bằng số theo phương pháp gián tiếp.',
      'The derived operating cash flow, laid out as receipts and payments; it always equals that of the indirect method.',
    ],
  },
  cash: {
    netCashFlow: [
      'Số tiền tăng hay giảm trong kỳ theo dòng tiền suy ra của cả ba hoạt động.',
      'How much cash the three derived activities together added or used.',
    ],
    exchangeDifference: facts.exchangeDifference,
    unreconciled: [
      'Phần thay đổi của tiền mà dòng tiền suy ra không giải thích được; khác 0 khi bảng cân đối không cân.',
      'The change in cash that the derived flows do not explain; it is not zero when a balance sheet does not balance.',
    ],
    openingCash: lines.openingCash,
    closingCash: [
      'Số tiền và tương đương tiền cuối kỳ theo bảng cân đối kế toán.',
      'The cash and equivalents on the closing balance sheet.',
    ],
  },
  funds: {
    sources: [
      'Tổng số vốn có được trong kỳ nhờ tăng nợ, tăng vốn chủ sở hữu hoặc giảm tài sản.',
      'All the funds that the period provided, through more liabilities, more equity or fewer assets.',
    ],
    uses: [
      'Tổng số vốn đã dùng trong kỳ để tăng tài sản, giảm nợ hoặc giảm vốn chủ sở hữu.',
      'All the funds that the period used, on more assets, fewer liabilities or less equity.',
    ],
  },
  rise: {
    asset: [
      'Khoản tài sản này tăng bao nhiêu từ đầu kỳ; tài sản tăng là một nơi vốn được sử dụng.',
      'How much this asset grew during the period; a rise in an asset is a use of funds.',
    ],
    resource: [
      'Khoản nợ hoặc vốn này tăng bao nhiêu từ đầu kỳ; mức tăng đó là một nguồn vốn trong kỳ.',
      'How much this liability or part of equity grew during the period; the rise is a source of funds.',
    ],
  },
  fall: {
    asset: [
      'Khoản tài sản này giảm bao nhiêu từ đầu kỳ; tài sản giảm là một nguồn vốn được giải phóng.',
      'How much this asset shrank during the period; a fall in an asset is a source of funds.',
    ],
    resource: [
      'Khoản nợ hoặc vốn này giảm bao nhiêu từ đầu kỳ; mức giảm đó là một nơi vốn được sử dụng.',
      'How much this liability or part of equity shrank during the period; the fall is a use of funds.',
    ],
  },
  capital: {
    total: [
      'Tổng số vốn của bên cho vay và chủ sở hữu, làm cơ sở tính tỷ trọng trong WACC.',
      'All the capital of lenders and owners, over which the weights of WACC are taken.',
    ],
    amount: ['Giá trị của nguồn vốn này khi tính WACC.', 'What this source of capital counts for in WACC.'],
    weight: [
      'Phần của nguồn này trong tổng vốn; càng lớn thì chi phí của nó càng chi phối WACC.',
      'This source’s share of all capital; the larger it is, the more its cost sways WACC.',
    ],
    cost: [
      'Mức sinh lời mỗi năm mà người cấp nguồn vốn này đòi hỏi, chưa tính ảnh hưởng của thuế.',
      'The yearly return that the providers of this capital require, before any effect of tax.',
    ],
    afterTaxCost: [
      'Giá thực mỗi năm của nguồn vốn này; chỉ nợ vay rẻ đi nhờ lãi vay được trừ khi tính thuế.',
      'What this source really costs each year; only borrowings become cheaper, since interest is deductible.',
    ],
    contribution: [
      'Số điểm phần trăm mà nguồn vốn này góp vào WACC.',
      'The percentage points that this source adds to WACC.',
    ],
  },
  bridge: [
    'Khoản này cộng vào (+) hay lấy đi (−) bao nhiêu trong lợi nhuận sau thuế của kỳ.',
    'How much this item adds to (+) or takes from (−) the period’s net profit.',
  ],
} as const satisfies Catalogue;
