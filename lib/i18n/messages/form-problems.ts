import type { Catalogue } from '../catalogue';

const FORM_VI =
  '{form, select, tt99 {Thông tư 99/2025} tt133 {Thông tư 133/2016} qd15 {Quyết định 15/2006} other {Thông tư 200/2014}}';
const FORM_EN =
  '{form, select, tt99 {Circular 99/2025} tt133 {Circular 133/2016} qd15 {Decision 15/2006} other {Circular 200/2014}}';

/** About forms and their lines. Each text follows its place, so it starts in lower case. */
export const formRefusals = {
  uncoveredForm: [
    'báo cáo lập theo {form, select, notGoingConcern {mẫu của doanh nghiệp không hoạt động liên tục} micro {mẫu của doanh nghiệp siêu nhỏ} publicBody {mẫu của đơn vị hành chính, sự nghiệp} qd48 {Quyết định 48/2006} other {một mẫu biểu khác}}, Candoi không đọc mẫu này. Hãy chép số liệu sang tệp mẫu Excel của Candoi.',
    'the statement follows {form, select, notGoingConcern {the form for a company that is not a going concern} micro {the form for micro enterprises} publicBody {the form for public bodies} qd48 {Decision 48/2006} other {another form}}, which Candoi does not read. Copy the figures into one of Candoi’s Excel templates.',
  ],
  unconfirmedCodes: [
    'không đọc được tên chỉ tiêu, còn mã số và các dòng tổng chưa đủ để xác định mẫu biểu. Hãy chọn mẫu biểu, hoặc ghi tên chỉ tiêu bên cạnh mã số.',
    'the labels cannot be read, and the codes and their sums do not show which form this is. Choose the form, or put the labels beside the codes.',
  ],
  repeatedLine: [
    'chỉ tiêu “{label}” {period} xuất hiện hai lần với hai số khác nhau: {amount} đồng ở đây và {other} đồng ở ô {otherCell}. Hãy cho biết dòng này có phải là chỉ tiêu đó không.',
    'the line “{label}” appears twice for {period} with different figures: {amount} dong here and {other} dong in cell {otherCell}. Say whether this row is that line.',
  ],
} as const satisfies Catalogue;

export const formWarnings = {
  codeDisagrees: [
    `“{label}” mang mã số {code}, trong khi ${FORM_VI} quy định mã {formCode}. Dòng này được đọc theo tên chỉ tiêu; hãy kiểm tra lại.`,
    `“{label}” carries the code {code}, where ${FORM_EN} has {formCode}. The row was read by its label; check it.`,
  ],
  codesDisagree: [
    `{count} dòng có mã số khác ${FORM_VI}, bắt đầu từ “{label}” (mã {code} thay vì {formCode}). Các dòng này được đọc theo tên chỉ tiêu; hãy kiểm tra lại.`,
    `{count} rows are numbered unlike ${FORM_EN}, starting with “{label}” ({code} for {formCode}). They were read by their labels; check them.`,
  ],
  labelMended: [
    `“{label}” có vẻ viết sai chính tả và được đọc là chỉ tiêu mã {formCode} của ${FORM_VI}. Nếu không đúng, hãy chọn lại chỉ tiêu cho dòng này.`,
    `“{label}” looks misspelt and was read as line {formCode} of ${FORM_EN}. If that is wrong, choose another line for the row.`,
  ],
  lineNotOnForm: [
    `báo cáo này theo ${FORM_VI} không có chỉ tiêu mã {code}, nên lựa chọn cho dòng này không được áp dụng. Hãy chọn lại chỉ tiêu.`,
    `under ${FORM_EN} this statement has no line {code}, so the choice for this row was not applied. Choose its line again.`,
  ],
  unknownLines: [
    '{count, plural, =1 {dòng “{label}”} other {# dòng, bắt đầu từ “{label}”,}} của {statement} không khớp chỉ tiêu nào của mẫu biểu nên được giữ lại nhưng không dùng để tính chỉ số. Nếu cần, hãy chọn chỉ tiêu tương ứng hoặc thêm mã số.',
    '{count, plural, =1 {the row “{label}” of the {statement} matches no line of the form, so it is} other {# rows of the {statement}, starting with “{label}”, match no line of the form, so they are}} kept but used in no ratio. If that matters, choose the line or add the code.',
  ],
  repeatSettled: [
    'chỉ tiêu “{label}” {period} có hai số: {amount} đồng ở đây và {other} đồng ở ô {otherCell}. Candoi dùng số ở ô {cell} vì khớp hơn với phần còn lại của báo cáo; hãy kiểm tra lại.',
    'the line “{label}” has two figures for {period}: {amount} dong here and {other} dong in cell {otherCell}. That in {cell} fits the rest of the statement better and was used; check it.',
  ],
  zeroSubtotalDerived: [
    'dòng tổng “{label}” ghi 0 trong khi các chỉ tiêu chi tiết có số liệu. Phân tích dùng tổng của các chỉ tiêu chi tiết.',
    'the subtotal “{label}” is 0 although its lines have figures. The analysis uses the sum of those lines.',
  ],
} as const satisfies Catalogue;
