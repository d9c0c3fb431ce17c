import type { Catalogue } from '../catalogue';

/** About answers, layouts, periods and amounts. Each text follows its place, so it starts in lower case. */
export const layoutRefusals = {
  unknownAnswer: [
    '“{key}” không phải là một mục có thể trả lời. Hãy chép nguyên văn mã câu hỏi mà Candoi đưa ra.',
    '“{key}” is nothing that can be answered. Copy the key of the question exactly as Candoi gave it.',
  ],
  invalidAnswer: [
    '“{text}” không phải là câu trả lời hợp lệ cho “{key}”. Hãy trả lời dạng: {examples}.',
    '“{text}” is not a valid answer to “{key}”. Answer like this: {examples}.',
  ],
  unclearPeriod: [
    'không xác định được kỳ của cột “{heading}” trong {statement}. Hãy cho biết kỳ của cột này, hoặc bỏ qua cột.',
    'the period of the column “{heading}” in the {statement} is unclear. Give its period, or leave it out.',
  ],
  estimateColumn: [
    'cột “{heading}” là số ước tính hoặc dự báo. Hãy chọn dùng cột này làm số thực hiện, làm kế hoạch, hay bỏ qua.',
    'the column “{heading}” is an estimate or a forecast. Choose whether it counts as actual, as a plan, or not at all.',
  ],
  planOrActual: [
    'bảng này là kế hoạch, nhưng cột “{heading}” thuộc một năm trước đó. Hãy cho biết đó là số thực hiện hay số kế hoạch.',
    'this table is a plan, but the column “{heading}” is for an earlier year. Say whether it is actual or planned.',
  ],
  ambiguousNumberFormat: [
    'không rõ dấu trong “{text}” phân cách hàng nghìn hay phần thập phân. Hãy cho biết số được viết kiểu 1.234,5 hay 1,234.5.',
    'the separator in “{text}” could mark either thousands or decimals. Say whether numbers are written 1.234,5 or 1,234.5.',
  ],
  mixedNumberFormats: [
    '“{text}” và “{other}” (ô {otherCell}) dùng dấu chấm, dấu phẩy theo hai cách khác nhau. Hãy cho biết các số còn lại được viết kiểu 1.234,5 hay 1,234.5.',
    '“{text}” and “{other}” (cell {otherCell}) use points and commas in different ways. Say whether the other numbers are written 1.234,5 or 1,234.5.',
  ],
  unclearSigns: [
    'chi phí {period} có cả số dương lẫn số âm, và không có dòng tổng để đối chiếu. Hãy cho biết cột này ghi chi phí là số dương hay số âm.',
    'the expenses for {period} have both signs, and there is no subtotal to check them by. Say whether this column prints expenses as positive or negative.',
  ],
  conflictingFigures: [
    'chỉ tiêu “{label}” của {statement} {period} có hai số khác nhau: {amount} đồng ở đây (bản sau) và {other} đồng ở {otherPlace} (bản trước). Hãy chọn bản dùng để phân tích.',
    'the line “{label}” of the {statement} for {period} has two different figures: {amount} dong here (the later version) and {other} dong in {otherPlace} (the earlier one). Choose the version to analyse.',
  ],
  allLeftOut: [
    'mọi bảng và cột đều đã bị bỏ qua nên không còn số liệu để nhập. Hãy giữ lại ít nhất một cột.',
    'every table and column was left out, so nothing remains to import. Keep at least one column.',
  ],
} as const satisfies Catalogue;

export const layoutWarnings = {
  forecastSkipped: [
    'cột “{heading}” là số dự báo nên bị bỏ qua. Nếu cần, hãy chọn dùng cột này làm kế hoạch.',
    'the column “{heading}” is a forecast and was left out. If you need it, choose to use it as a plan.',
  ],
  separatorsMixed: [
    '“{text}” được viết khác các số còn lại của bảng và được đọc là {digits}. Hãy đối chiếu với báo cáo gốc.',
    '“{text}” is written unlike the other figures of its table and was read as {digits}. Compare it with the original.',
  ],
  scopesKeptApart: [
    'đây là báo cáo riêng, còn tệp {otherFile} có báo cáo hợp nhất. Hai loại không được trộn lẫn: phân tích dùng báo cáo hợp nhất. Để phân tích báo cáo riêng, hãy chọn riêng loại đó.',
    'these are separate statements, and {otherFile} holds consolidated ones. The two are never mixed: the analysis uses the consolidated ones. To analyse the separate ones, choose them alone.',
  ],
  originsDiffer: [
    'chỉ tiêu “{label}” {period} là {amount} đồng ở đây và {other} đồng ở {otherPlace}. Phân tích dùng {used, select, this {bản này} other {bản kia}}, theo thứ tự ưu tiên: số kiểm toán, số nộp thuế, số quản trị.',
    '“{label}” for {period} is {amount} dong here and {other} dong in {otherPlace}. The analysis uses {used, select, this {this version} other {the other version}}: audited figures come first, then tax filings, then management figures.',
  ],
  copyDiffers: [
    'chỉ tiêu “{label}” {period} là {amount} đồng ở đây và {other} đồng ở {otherPlace}. Phân tích dùng {used, select, this {bảng này} other {bảng kia}} vì đầy đủ hoặc cộng khớp hơn; hãy kiểm tra lại.',
    '“{label}” for {period} is {amount} dong here and {other} dong in {otherPlace}. The analysis uses {used, select, this {this table} other {the other table}}, which is fuller or adds up better; check it.',
  ],
  cashFlowWidened: [
    'báo cáo lưu chuyển tiền tệ ghi là {period}, nhưng lợi nhuận trước thuế hoặc tiền đầu kỳ cho thấy đây là số lũy kế từ đầu năm, nên được đọc là số lũy kế. Nếu đây là số của riêng quý, hãy chọn kỳ cho cột.',
    'the cash-flow statement is headed {period}, but its profit before tax or opening cash shows that it runs from the start of the year, and so it was read. If it covers the quarter alone, give the column’s period.',
  ],
  openingAssumed: [
    'cột “{heading}” được hiểu là số đầu năm, tức số cuối {period}, như mẫu biểu quy định. Nếu đây là số đầu quý, hãy sửa kỳ của cột.',
    'the column “{heading}” was read as the start of the year, that is the end of {period}, as the form has it. If it is the start of the quarter, change the column’s period.',
  ],
} as const satisfies Catalogue;
