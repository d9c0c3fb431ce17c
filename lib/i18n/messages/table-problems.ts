import type { Catalogue } from '../catalogue';

// Of zips, and of tables with a company in each row.

export const tableRefusals = {
  importTooLarge: [
    'một đợt nhập chỉ nhận tối đa {files, number} tệp và {megabytes} MB sau khi giải nén. Hãy chia thành nhiều đợt.',
    'one import takes at most {files, number} files and {megabytes} MB once unpacked. Split it into several.',
  ],
  zipTooDeep: [
    'tệp zip lồng nhau quá {limit} cấp. Hãy giải nén bớt rồi gửi lại.',
    'zips lie more than {limit} deep. Unpack the inner ones and send it again.',
  ],
  emptyZip: ['tệp zip không chứa tệp nào.', 'the zip holds no file.'],
  unitNotStated: [
    'tệp không ghi đơn vị tính hợp lý. “{label}” là {amount}: số này tính bằng đơn vị nào?',
    'the file states no unit that can be right. “{label}” is {amount}: in what unit?',
  ],
  tableWithoutUnit: [
    'bảng không ghi đơn vị tính. “{label}” là {text}: số này tính bằng đơn vị nào?',
    'the table states no unit. “{label}” is {text}: in what unit?',
  ],
  tableWithoutPeriod: [
    'bảng không cho biết số liệu thuộc kỳ nào. Hãy nhập kỳ báo cáo.',
    'the table does not say which period it covers. Give the period.',
  ],
  tableOfPlans: [
    'đây là bảng kế hoạch hoặc dự báo. Bảng nhiều doanh nghiệp chỉ được nhập với số thực hiện.',
    'this table holds plans or forecasts. Only actual figures are read from a table of companies.',
  ],
  financialFirm: [
    '{business, select, bank {ngân hàng} insurer {doanh nghiệp bảo hiểm} securitiesFirm {công ty chứng khoán} other {tổ chức tài chính hoặc quỹ đầu tư}} (bảng ghi “{text}”). Candoi chỉ phân tích doanh nghiệp phi tài chính.',
    '{business, select, bank {a bank} insurer {an insurer} securitiesFirm {a securities firm} other {a financial services firm or a fund}} (the table says “{text}”). Candoi analyses non-financial companies only.',
  ],
  shapeOfABank: [
    'có tổng tài sản và lợi nhuận nhưng không có tài sản ngắn hạn và doanh thu, như báo cáo của ngân hàng. Nếu đây là doanh nghiệp phi tài chính, hãy thêm cột “Ngành”.',
    'it has total assets and a profit but no current assets or revenue, like a bank. If it is no financial firm, add a column “Industry”.',
  ],
  rowWithoutFigures: ['dòng này không có số liệu.', 'this row has no figures.'],
  rowOfTotals: [
    'dòng tổng cộng hoặc bình quân, không phải một doanh nghiệp.',
    'a row of totals or averages, and no company.',
  ],
  rowWithoutCompany: [
    'dòng này có số liệu nhưng không có mã số thuế, mã chứng khoán hay tên doanh nghiệp. Hãy điền vào từng dòng.',
    'this row has figures, but no tax id, ticker or name. Give them in every row.',
  ],
  rowWithoutPeriod: [
    'kỳ của dòng này bị thiếu, không rõ, hoặc khác với tiêu đề cột. Hãy ghi như 2025 hoặc Quý 3/2025.',
    'this row’s period is missing, unclear, or not that of the headings. Write it like 2025 or Q3 2025.',
  ],
  rowWithoutUnit: [
    'dòng này để trống đơn vị tính. Hãy điền vào từng dòng.',
    'this row leaves its unit blank. Give it in every row.',
  ],
  rowOutOfLine: [
    'dòng này có số cột khác với tiêu đề nên số liệu bị lệch cột. Hãy đặt tên hoặc số có dấu phẩy trong dấu ngoặc kép.',
    'this row has more or fewer columns than the header, so its figures are out of place. Put quotation marks around any name or figure that holds a comma.',
  ],
  unreadableIdentifier: [
    '“{text}” không phải mã số thuế hay mã chứng khoán hợp lệ. Hãy sửa hoặc xóa ô này.',
    '“{text}” is not a valid tax id or ticker. Correct the cell or clear it.',
  ],
  amountAbsurd: [
    'số tiền lên tới hàng tỷ tỷ đồng, nên đơn vị tính không thể đúng. Hãy sửa đơn vị của bảng.',
    'the amount comes to a billion billion dong or more, so the unit cannot be right. Correct the table’s unit.',
  ],
  twoFiguresForLine: [
    '“{label}” có số liệu khác ở ô {cell}. Hãy xóa một trong hai cột, hoặc ghi kỳ vào tiêu đề từng cột.',
    '“{label}” has another figure in cell {cell}. Remove one of the columns, or give each its period.',
  ],
  periodTwice: [
    'doanh nghiệp này đã có {statement} {period} với số liệu khác, từ ô {cell}. Hãy chỉ giữ một dòng.',
    'this company already has another {statement} for {period}, from cell {cell}. Keep one of the rows.',
  ],
  datesInOtherYear: [
    'bảng ghi kỳ theo ngày, trong khi năm tài chính của doanh nghiệp không bắt đầu từ tháng 1. Hãy ghi kỳ theo năm tài chính, như 2025.',
    'the table gives its periods as dates, and this company’s financial year does not start in January. Name them by financial year, like 2025.',
  ],
} as const satisfies Catalogue;

export const tableWarnings = {
  tableColumnsUnread: [
    'có {count} cột không được nhập vì không phải số thực hiện của một chỉ tiêu trên báo cáo, hoặc không đủ rõ: {labels}.',
    '{count, plural, one {# column was} other {# columns were}} left out, as not plainly the actual figures of a line of the statements: {labels}.',
  ],
  impossibleSign: [
    '“{label}” {period} là {amount} đồng, ngược dấu với bản chất của chỉ tiêu. Số này được giữ như trong bảng nhưng không dùng để tính chỉ số.',
    '“{label}” for {period} is {amount} dong, a sign that this line cannot have. It is kept as filed and feeds no ratio.',
  ],
  cashFlowInDoubt: [
    '“{label}” trên báo cáo lưu chuyển tiền tệ {period} là {amount} đồng, mâu thuẫn với các báo cáo còn lại; có thể đây là số của kỳ khác. Báo cáo này được giữ như trong bảng nhưng không dùng để tính chỉ số.',
    '“{label}” in the cash flow for {period} is {amount} dong, at odds with the other statements; it may be another period’s. This cash flow is kept as filed and feeds no ratio.',
  ],
  nilInterestInDoubt: [
    'chi phí lãi vay {period} bằng 0 dù có nợ vay và chi phí tài chính, nên được coi là chưa có số liệu.',
    'interest for {period} is 0 beside borrowings and financial expenses, so it is taken as unknown.',
  ],
  borrowingsNotGiven: [
    'bảng thiếu cột vay ngắn hạn hoặc vay dài hạn, hoặc ghi số âm. Các khoản nợ chi tiết được giữ nhưng không dùng để tính chỉ số, để nợ vay không bị hiểu là bằng 0.',
    'the table lacks a column for short-term or for long-term borrowings, or gives a negative one. Its itemised liabilities are kept and feed no ratio, lest the borrowings pass for nil.',
  ],
} as const satisfies Catalogue;
