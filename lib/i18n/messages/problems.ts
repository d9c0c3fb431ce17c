import type { Catalogue } from '../catalogue';
import { fileRefusals, fileWarnings } from './file-problems';
import { formRefusals, formWarnings } from './form-problems';
import { layoutRefusals, layoutWarnings } from './layout-problems';
import { tableRefusals, tableWarnings } from './table-problems';

// Each text follows its place ("Tệp a.xlsx, ô C14: "), so it starts in lower case.

const refusals = {
  ...fileRefusals,
  ...formRefusals,
  ...layoutRefusals,
  ...tableRefusals,
  notThisCompany: [
    'tệp mang mã số thuế {found}, còn hồ sơ này là của mã số thuế {expected}. Hãy tải tệp lên đúng doanh nghiệp, hoặc sửa mã số thuế ở mục Thiết lập.',
    'the files carry the tax id {found}, but this dossier is that of {expected}. Upload them to the right company, or correct the tax id under Settings.',
  ],
  unitUnconfirmed: [
    'tệp không ghi đơn vị tính, hoặc ghi một đơn vị không hợp lý. Hãy gửi kèm “unit”: 1 nếu là đồng, 1000000 nếu là triệu đồng.',
    'the file states no unit, or one that cannot be right. Send “unit” with it: 1 for dong, 1000000 for millions.',
  ],
  noFiles: [
    'chưa có tệp nào. Hãy chọn ít nhất một tệp báo cáo tài chính.',
    'no file was given. Choose at least one file of statements.',
  ],
  tooManyFiles: [
    'mỗi lần chỉ nhận tối đa {limit} tệp. Hãy chia thành nhiều lần.',
    'at most {limit} files can be read at once. Bring them in several sets.',
  ],
  fileTooLarge: [
    'tệp lớn hơn {limit} MB. Hãy lưu riêng các trang tính chứa báo cáo.',
    'the file is larger than {limit} MB. Save the sheets with the statements on their own.',
  ],
  uploadTooLarge: [
    'tổng dung lượng các tệp vượt {limit} MB. Hãy chia thành nhiều lần.',
    'the files exceed {limit} MB together. Bring them in several sets.',
  ],
  unpackedTooLarge: [
    'tệp vượt {limit} MB sau khi giải nén. Hãy lưu riêng các trang tính chứa báo cáo.',
    'the file exceeds {limit} MB once unpacked. Save the sheets with the statements on their own.',
  ],
  tooManyCells: [
    'tệp có hơn {limit, number} ô. Hãy chỉ giữ lại phần báo cáo.',
    'the file has more than {limit, number} cells. Keep only the statements.',
  ],
  tooManyRows: [
    'tệp có hơn {limit, number} dòng. Hãy chỉ giữ lại phần báo cáo.',
    'the file has more than {limit, number} rows. Keep only the statements.',
  ],
  tooManyColumns: [
    'bảng có hơn {limit} cột số liệu. Hãy bỏ bớt các kỳ không cần.',
    'the table has more than {limit} columns of figures. Remove the periods that you do not need.',
  ],
  invalidUnit: [
    '“{text}” không phải là đơn vị tính. Hãy ghi số đồng của một đơn vị, không có dấu phân cách: 1, 1000, 1000000.',
    '“{text}” is not a unit. Give the dong in one unit, without separators: 1, 1000, 1000000.',
  ],
  invalidPeriod: [
    '“{text}” không phải là một kỳ. Hãy viết kỳ dạng 2025, 2025-H1, 2025-Q3 hoặc 2025-09.',
    '“{text}” is not a period. Write periods as 2025, 2025-H1, 2025-Q3 or 2025-09.',
  ],
  invalidFiscalYearStart: [
    'tháng bắt đầu năm tài chính phải từ 1 đến 12, không phải “{text}”.',
    'the first month of the financial year must be 1 to 12, not “{text}”.',
  ],
  damagedFile: [
    'tệp bị hỏng hoặc chưa tải về trọn vẹn. Hãy xuất hoặc lưu lại tệp.',
    'the file is damaged or incomplete. Export or save it again.',
  ],
  brokenCsv: [
    'dòng {row} có dấu ngoặc kép mở mà không đóng. Hãy sửa dòng này hoặc xuất lại tệp.',
    'row {row} opens a quotation mark and does not close it. Correct the row or export the file again.',
  ],
  shiftedRow: [
    'dòng này có nhiều cột hơn dòng tiêu đề nên số liệu bị lệch cột. Hãy đặt tên chỉ tiêu hoặc số có dấu phẩy trong ngoặc kép.',
    'this row has more columns than the header, so its figures are out of place. Put quotation marks around any label or figure that holds a comma.',
  ],
  empty: [
    'tệp trống, chưa có số liệu nào. Hãy điền số liệu rồi thử lại.',
    'the file is empty: it holds no figures. Fill it in and try again.',
  ],
  noStatement: [
    'không tìm thấy bảng cân đối kế toán, báo cáo kết quả kinh doanh hay báo cáo lưu chuyển tiền tệ. Bảng cần có tên hoặc mã số chỉ tiêu theo mẫu biểu, và ghi rõ kỳ của số liệu.',
    'no balance sheet, income statement or cash-flow statement was found. A table needs the labels or codes of a form’s lines, and the periods of its figures.',
  ],
  bank: [
    'chỉ tiêu “{label}” cho thấy đây là báo cáo của ngân hàng. Candoi chỉ phân tích doanh nghiệp phi tài chính.',
    'the line “{label}” shows that these are a bank’s statements. Candoi analyses non-financial companies only.',
  ],
  securitiesFirm: [
    'chỉ tiêu “{label}” cho thấy đây là báo cáo của công ty chứng khoán. Candoi chỉ phân tích doanh nghiệp phi tài chính.',
    'the line “{label}” shows that these are a securities firm’s statements. Candoi analyses non-financial companies only.',
  ],
  insurer: [
    'chỉ tiêu “{label}” cho thấy đây là báo cáo của doanh nghiệp bảo hiểm. Candoi chỉ phân tích doanh nghiệp phi tài chính.',
    'the line “{label}” shows that these are an insurer’s statements. Candoi analyses non-financial companies only.',
  ],
  severalCompanies: [
    'số liệu thuộc nhiều doanh nghiệp (“{first}”, “{second}”). Mỗi lần chỉ nhập báo cáo của một doanh nghiệp; với bảng mỗi dòng một doanh nghiệp, hãy dùng Nhập hàng loạt ở trang Doanh nghiệp.',
    'the figures belong to several companies (“{first}”, “{second}”). Bring one company at a time; for a table with a company in each row, use Bulk import on the Companies page.',
  ],
  otherFiscalYear: [
    'tiêu đề cho thấy năm tài chính bắt đầu từ tháng {shown}, không phải tháng {expected}. Hãy kiểm tra năm tài chính của doanh nghiệp.',
    'the title shows a financial year that starts in month {shown}, not month {expected}. Check the company’s financial year.',
  ],
  noPeriod: [
    'không rõ cột “{heading}” của {statement} thuộc kỳ nào. Hãy cho biết kỳ báo cáo.',
    'the column “{heading}” of the {statement} does not say which period it covers. Give the period of the report.',
  ],
  noUnit: [
    'tệp không ghi đơn vị tính, và số lớn nhất chỉ là {largest} nên khó có thể là đồng. Hãy cho biết đơn vị tính.',
    'the file states no unit, and its largest amount, {largest}, is too small to be in dong. Give the unit.',
  ],
  unreadableUnit: [
    'không hiểu đơn vị tính “{text}”. Hãy ghi đồng, nghìn đồng, triệu đồng hoặc tỷ đồng.',
    'the unit “{text}” is not understood. Write dong, thousand dong, million dong or billion dong.',
  ],
  foreignCurrency: [
    'số liệu tính bằng {currency}. Candoi chỉ đọc báo cáo bằng đồng Việt Nam; hãy dùng báo cáo đã chuyển đổi.',
    'the figures are in {currency}. Candoi reads statements in Vietnamese dong only; use the converted statements.',
  ],
  unreadableFigure: [
    '“{text}” không phải là số tiền. Hãy sửa hoặc xóa trống ô này.',
    '“{text}” is not an amount. Correct the cell or clear it.',
  ],
  lostDigits: [
    '“{text}” đã bị bảng tính làm tròn và mất các chữ số cuối. Hãy định dạng cột là số rồi xuất lại, hoặc dùng tệp .xlsx gốc.',
    '“{text}” was rounded by a spreadsheet and has lost its last digits. Format the column as numbers and export it again, or use the original workbook.',
  ],
} as const satisfies Catalogue;

const warnings = {
  ...fileWarnings,
  ...formWarnings,
  ...layoutWarnings,
  ...tableWarnings,
  subtotalGap: [
    '“{label}” {period} ghi {stated} đồng, nhưng các chỉ tiêu chi tiết cộng lại là {computed} đồng (lệch {gap} đồng). Số liệu được giữ nguyên; hãy đối chiếu với báo cáo gốc.',
    '“{label}” for {period} is {stated} dong, but its lines add up to {computed} dong (a gap of {gap} dong). The figures are kept as filed; compare them with the original.',
  ],
  unbalanced: [
    'bảng cân đối kế toán {period} không cân: tổng tài sản {stated} đồng, tổng nguồn vốn {computed} đồng (lệch {gap} đồng). Số liệu được giữ nguyên; hãy đối chiếu với báo cáo gốc.',
    'the balance sheet for {period} does not balance: assets are {stated} dong, and liabilities and equity {computed} dong (a gap of {gap} dong). The figures are kept as filed; compare them with the original.',
  ],
  profitSharesGap: [
    'lợi nhuận sau thuế {period} là {stated} đồng, nhưng phần của công ty mẹ và của cổ đông không kiểm soát cộng lại là {computed} đồng. Số liệu được giữ nguyên; hãy đối chiếu với báo cáo gốc.',
    'profit after tax for {period} is {stated} dong, but the shares of the parent and of non-controlling interests add up to {computed} dong. The figures are kept as filed; compare them with the original.',
  ],
  unitAssumed: [
    'tệp không ghi đơn vị tính nên số liệu được hiểu là đồng. Nếu không đúng, hãy cho biết đơn vị tính.',
    'the file states no unit, so its amounts were read as dong. If that is wrong, give the unit.',
  ],
  unitAbsurd: [
    'đơn vị tính ghi trong tệp ({unit} đồng) cho ra những số lớn vô lý nên số liệu được hiểu là đồng. Nếu không đúng, hãy cho biết đơn vị tính.',
    'the stated unit ({unit} dong) gives impossibly large amounts, so they were read as dong. If that is wrong, give the unit.',
  ],
  unitKept: [
    'tệp ghi đơn vị tính là {unit} đồng nên đơn vị {given} đồng bạn chọn không áp dụng cho tệp này.',
    'the file states a unit of {unit} dong, so the unit that you gave, {given} dong, was not applied to it.',
  ],
  unitOverridden: [
    'tệp ghi đơn vị tính là {unit} đồng, nhưng được đọc theo đơn vị {given} đồng bạn chọn. Hãy kiểm tra lại tổng tài sản.',
    'the file states a unit of {unit} dong, but was read in the unit that you gave, {given} dong. Check the resulting totals.',
  ],
  numberFormatAssumed: [
    '“{text}” được đọc là {digits}, tức dấu trong số là dấu phân cách hàng nghìn. Nếu đó là dấu thập phân, hãy dùng tệp Excel có ô dạng số.',
    '“{text}” was read as {digits}, taking its separator to mark thousands. If it marks decimals, use a workbook with numeric cells.',
  ],
  signSettled: [
    '“{label}” {period} mang dấu khác quy ước của cả cột; theo phép cộng của báo cáo, số này được đọc là {amount} đồng. Hãy kiểm tra lại.',
    '“{label}” for {period} is signed unlike the rest of its column; by the statement’s own sums it was read as {amount} dong. Check it.',
  ],
  negativeExpense: [
    '“{label}” {period} là số âm ({amount} đồng), tức làm tăng lợi nhuận. Số này được giữ nguyên; hãy kiểm tra xem có phải khoản hoàn nhập không.',
    '“{label}” for {period} is negative ({amount} dong), so it adds to profit. It is kept as it is; check that it is a reversal.',
  ],
  dilutedEpsSkipped: [
    'lãi suy giảm trên cổ phiếu {period} ({diluted} đồng) quá nhỏ so với lãi cơ bản ({basic} đồng), có lẽ do sai đơn vị, nên không được dùng để phân tích.',
    'diluted earnings per share for {period} ({diluted} dong) are far below basic ({basic} dong), probably through a wrong unit, and are left out of the analysis.',
  ],
  columnsSkipped: [
    '{count, plural, =1 {cột “{heading}”} other {# cột, bắt đầu từ “{heading}”,}} của {statement} bị bỏ qua vì không rõ thuộc kỳ nào. Nếu cần, hãy ghi rõ kỳ trên đầu cột, ví dụ 2025 hoặc Quý 3/2025.',
    '{count, plural, =1 {the column “{heading}” of the {statement} was} other {# columns of the {statement}, starting with “{heading}”, were}} left out for want of a clear period. If that matters, use a heading such as 2025 or Q3 2025.',
  ],
  codesSkipped: [
    'bảng này có mã số nhưng không rõ thuộc báo cáo nào nên bị bỏ qua. Nếu cần, hãy thêm tên báo cáo hoặc tên chỉ tiêu.',
    'this table has codes but does not show which statement it is, so it was left out. If you need it, add its title or its labels.',
  ],
  tableSkipped: [
    'bảng này có vài chỉ tiêu quen thuộc nhưng không phải một báo cáo đầy đủ nên số thực hiện trong đó bị bỏ qua. Nếu cần, hãy nhập bảng này từ một tệp riêng.',
    'this table has some known lines but is not a full statement, so its actual figures were left out. If you need it, bring it as a file of its own.',
  ],
  cashFlowCumulative: [
    'báo cáo lưu chuyển tiền tệ {period} được hiểu là số lũy kế từ đầu năm, như mẫu giữa niên độ quy định. Nếu đây là số của riêng quý, hãy cho biết kỳ báo cáo.',
    'the cash-flow statement for {period} was read as running from the start of the year, as the interim form does. If it covers the quarter alone, give the period.',
  ],
  fiscalYearShown: [
    'tiêu đề cho thấy năm tài chính bắt đầu từ tháng {shown}. Mỗi năm tài chính được gọi theo năm dương lịch mà nó kết thúc.',
    'the title shows a financial year that starts in month {shown}. Each financial year is named after the calendar year in which it ends.',
  ],
  scopeChanges: [
    'tệp có cả cột số liệu hợp nhất lẫn cột số liệu riêng. Hãy thận trọng khi so sánh các kỳ.',
    'the file has both consolidated and separate columns. Compare its periods with care.',
  ],
  minoritiesAddedToEquity: [
    'vốn chủ sở hữu {period} ({filed} đồng) chưa gồm lợi ích cổ đông thiểu số, theo cách trình bày trước năm 2015. Phân tích dùng số đã gồm khoản này: {amount} đồng.',
    'equity for {period} ({filed} dong) leaves out minority interests, as was the rule before 2015. The analysis uses the figure that includes them: {amount} dong.',
  ],
  constructionTakenOut: [
    'tài sản cố định {period} ({filed} đồng) gồm cả xây dựng cơ bản dở dang, theo cách trình bày trước năm 2015. Phân tích dùng số đã tách khoản này: {amount} đồng.',
    'fixed assets for {period} ({filed} dong) include construction in progress, as was the rule before 2015. The analysis uses the figure without it: {amount} dong.',
  ],
} as const satisfies Catalogue;

export const problems = {
  refusals,
  warnings,
  place: {
    file: ['Tệp {file}', 'File {file}'],
    sheet: ['trang tính “{sheet}”', 'sheet “{sheet}”'],
    pages: ['trang {pages}', 'page {pages}'],
    cell: ['ô {cell}', 'cell {cell}'],
  },
  statements: {
    balance: ['bảng cân đối kế toán', 'balance sheet'],
    income: ['báo cáo kết quả kinh doanh', 'income statement'],
    cashflow: ['báo cáo lưu chuyển tiền tệ', 'cash-flow statement'],
  },
  unknown: ['không đọc được số liệu ({code}).', 'the figures could not be read ({code}).'],
} as const satisfies Catalogue;
