import type { Topic } from '../../core/methods/registry';
import type { Catalogue, Text } from '../catalogue';

/** What every worksheet shares. The first three parts are filled in by plain replacement, as a method's own texts are. */
export const worksheet = {
  labels: {
    name: ['Tên', 'Name'],
    item: ['Chỉ tiêu', 'Item'],
    product: ['Sản phẩm', 'Product'],
    factor: ['Nhân tố', 'Factor'],
    year: ['Năm', 'Year'],
    month: ['Tháng', 'Month'],
    period: ['Kỳ', 'Period'],
    position: ['STT', 'No.'],
    base: ['Kỳ gốc', 'Base'],
    actual: ['Kỳ phân tích', 'Actual'],
    change: ['Chênh lệch', 'Change'],
    changeRate: ['Tăng, giảm', 'Growth'],
    growth: ['Tăng, giảm', 'Growth'],
    index: ['So với kỳ gốc', 'Of base'],
    share: ['Tỷ trọng', 'Share'],
    effect: ['Mức ảnh hưởng', 'Effect'],
    value: ['Giá trị', 'Value'],
    total: ['Tổng cộng', 'Total'],
    results: ['Kết quả', 'Results'],
    yes: ['Có', 'Yes'],
    no: ['Không', 'No'],
  },
  units: {
    dong: ['đồng', 'dong'],
    thousand: ['nghìn đồng', 'thousand dong'],
    million: ['triệu đồng', 'million dong'],
    billion: ['tỷ đồng', 'billion dong'],
    rate: ['%', '%'],
    points: ['điểm %', 'pts'],
    times: ['lần', 'times'],
    years: ['năm', 'years'],
    months: ['tháng', 'months'],
    days: ['ngày', 'days'],
    hours: ['giờ', 'hours'],
  },
  faults: {
    at: ['{place}: {reason}', '{place}: {reason}'],
    row: ['dòng {number}', 'row {number}'],
    required: ['Hãy nhập mục này.', 'This is required.'],
    notANumber: ['Không đọc được số này.', 'This cannot be read as a number.'],
    notTyped: [
      'Không đọc được số này. Hãy viết như 1.234,5.',
      'This cannot be read as a number. Write it like 1,234.5.',
    ],
    tooManyDigits: ['Số có tối đa {count} chữ số phần nguyên.', 'A number has at most {count} whole digits.'],
    notWhole: ['Phải là số nguyên.', 'It must be a whole number.'],
    negative: ['Không được âm.', 'It cannot be negative.'],
    atLeast: ['Phải từ {limit} trở lên.', 'It must be at least {limit}.'],
    above: ['Phải lớn hơn {limit}.', 'It must be above {limit}.'],
    atMost: ['Không được quá {limit}.', 'It must be at most {limit}.'],
    below: ['Phải nhỏ hơn {limit}.', 'It must be below {limit}.'],
    tooFew: ['Cần ít nhất {count} mục.', 'It needs at least {count}.'],
    tooMany: ['Tối đa {count} mục.', 'It takes at most {count}.'],
    repeated: ['Tên này đã có ở trên.', 'This name is already used above.'],
    tooLong: ['Tối đa {count} ký tự.', 'It takes at most {count} characters.'],
    notText: ['Phải là một chuỗi chữ.', 'It must be a text.'],
    notYesNo: ['Phải là true hoặc false.', 'It must be true or false.'],
    notAChoice: ['Chỉ nhận: {choices}.', 'It takes one of: {choices}.'],
    notAList: ['Phải là một danh sách.', 'It must be a list.'],
    notAGroup: ['Phải là một đối tượng.', 'It must be an object.'],
    resultTooLarge: [
      'Kết quả lớn quá mức có ý nghĩa. Hãy xem lại lãi suất và số kỳ.',
      'The result is too large to mean anything. Check the rates and the terms.',
    ],
  },
  title: ['Bảng tính', 'Worksheets'],
  answer: ['Kết luận', 'The answer'],
  inputs: ['Số liệu', 'Inputs'],
  moneyUnit: ['Đơn vị tiền', 'Money in'],
  amountsIn: ['Số tiền tính bằng {unit}.', 'Amounts in {unit}.'],
  inUnit: ['Đơn vị: {unit}.', 'In {unit}.'],
  more: ['Tùy chọn khác', 'More options'],
  optional: ['Tùy chọn', 'Optional'],
  suggestion: ['Gợi ý: {value}, theo quy định tại {date}', 'Suggested: {value}, as the law stood in {date}'],
  addRow: ['Thêm dòng', 'Add a row'],
  addItem: ['Thêm', 'Add'],
  removeRow: ['Xóa {row}', 'Remove {row}'],
  moveUp: ['Chuyển {row} lên trên', 'Move {row} up'],
  removeLast: ['Bớt', 'Remove the last'],
  pasteHint: ['Có thể dán từ Excel.', 'You can paste from Excel.'],
  pasteSeriesHint: [
    'Dán từ Excel vào ô tên: mỗi mục một dòng hoặc một cột, tên trước rồi đến các số.',
    'Paste from Excel into a name: a row or a column for each item, its name and then its figures.',
  ],
  pasteCardsHint: [
    'Dán từ Excel vào ô đầu tiên: mỗi mục một dòng, các cột theo thứ tự các ô đang hiện.',
    'Paste from Excel into the first field: a row for each item, with columns in the order of the fields shown.',
  ],
  pasteNestedHint: [
    'Dán từ Excel vào ô tên: các cột theo thứ tự các ô, rồi đến các cột của bảng. Dòng để trống hoặc lặp lại tên thuộc về mục phía trên.',
    'Paste from Excel into a name: the fields in order, then the columns of the grid. A row with a blank or repeated name belongs to the item above.',
  ],
  pastedRows: ['Đã dán mỗi dòng thành một mục.', 'Each row became an item.'],
  pastedColumns: ['Đã dán mỗi cột thành một mục.', 'Each column became an item.'],
  pastedPlaces: ['Đã bỏ qua tiêu đề.', 'The headings were skipped.'],
  pastedHeadings: [
    'Đã bỏ qua dòng tiêu đề; các cột được điền theo thứ tự trên biểu mẫu.',
    'The headings were skipped; the columns were taken in the form’s order.',
  ],
  pastedFlattened: [
    'Vùng dán có nhiều dòng và nhiều cột nên được đọc lần lượt từng dòng. Hãy kiểm tra thứ tự.',
    'The block had several rows and columns, and was read row by row. Check the order.',
  ],
  pastedLeftOut: [
    'Có {count} ô không khớp với ô nhập nào nên bị bỏ qua: {cells}.',
    'Left out for want of a field that fits ({count}): {cells}.',
  ],
  pasteTurn: ['Đổi dòng và cột', 'Swap rows and columns'],
  pastedTooMuch: [
    'Chỉ dán được {count} mục đầu; phần còn lại bị bỏ qua.',
    'Only the first {count} were pasted; the rest were left out.',
  ],
  example: ['Dùng ví dụ', 'Use the example'],
  clear: ['Xóa hết', 'Clear all'],
  undo: ['Hoàn tác', 'Undo'],
  isExample: [
    'Đây là số liệu ví dụ. Hãy thay bằng số của bạn.',
    'These are an example’s figures. Replace them with your own.',
  ],
  hasExample: [
    'Còn {count} ô mang số của ví dụ (tô vàng). Hãy thay hoặc xác nhận trước khi dùng kết quả.',
    '{count, plural, one {# input still holds} other {# inputs still hold}} the example’s figures, shaded amber. Replace or confirm them before you rely on the result.',
  ],
  confirmExample: ['Giữ các số này', 'Keep these figures'],
  from: ['Từ: {source}', 'From: {source}'],
  overridden: ['Đã sửa. Lấy lại {value}', 'Changed. Restore {value}'],
  sources: ['Nguồn của các ô tô xanh', 'Sources of the cells shaded blue'],
  needsInput: ['Chưa tính được.', 'There is no result yet.'],
  formulas: ['Công thức và cách đọc', 'Formulas, and how to read the result'],
  topics: {
    project: ['Dự án này có đáng làm không?', 'Is this project worth doing?'],
    cost: ['Vì sao chi phí và giá thành thay đổi?', 'Why did costs change?'],
    profit: ['Bán bao nhiêu, giá nào thì có lãi?', 'What volume and price bring a profit?'],
    production: ['Sản xuất và tiêu thụ có đạt kế hoạch không?', 'Did production and sales meet the plan?'],
    assets: ['Tài sản cố định được dùng và khấu hao ra sao?', 'How are fixed assets used and depreciated?'],
    cash: ['Cần bao nhiêu tiền và vốn lưu động?', 'How much cash and working capital is needed?'],
    funding: [
      'Nên huy động vốn thế nào, với chi phí bao nhiêu?',
      'How should it be financed, and at what cost?',
    ],
    value: ['Khoản tiền hay chứng khoán này đáng giá bao nhiêu?', 'What is this sum or security worth?'],
    credit: ['Có nên cho vay, và cho vay bao nhiêu?', 'Should we lend, and how much?'],
    data: ['Các con số này nói lên điều gì?', 'What do these numbers say?'],
  } satisfies Record<Topic, Text>,
} as const satisfies Catalogue;

export const methodCommand = {
  help: [
    `Tính một phương pháp phân tích từ số liệu dạng JSON.

Cách dùng: candoi method                 Liệt kê các phương pháp
           candoi method MÃ              Mô tả số liệu đầu vào của phương pháp
           candoi method MÃ --example    In số liệu ví dụ
           candoi method MÃ TỆP.json     In kết quả; TỆP là - thì đọc từ đầu vào chuẩn

  --money ĐV      Đơn vị tiền trong câu chữ: dong (mặc định), thousand, million hoặc billion`,
    `Works out one method from an input in JSON.

Usage: candoi method                 Lists the methods
       candoi method ID              Describes a method’s inputs
       candoi method ID --example    Prints its example input
       candoi method ID FILE.json    Prints the result; a FILE of - is standard input

  --money UNIT    The unit of money in the text: dong (the default), thousand, million or billion`,
  ],
  unknown: [
    'Không có phương pháp “{id}”. Mã gần giống nhất: {nearest}.',
    'There is no method “{id}”. The nearest is {nearest}.',
  ],
  notJson: ['Tệp {file} không phải JSON hợp lệ.', 'The file {file} is not valid JSON.'],
  oneFile: ['Mỗi lần chỉ nhận một tệp số liệu.', 'Give one input file at a time.'],
  ignored: ['Bỏ qua khóa không phải số liệu đầu vào: {keys}', 'Ignored, as they are no inputs: {keys}'],
  required: ['bắt buộc', 'required'],
  optional: ['tùy chọn', 'optional'],
  default: ['mặc định {value}', 'default {value}'],
} as const satisfies Catalogue;
