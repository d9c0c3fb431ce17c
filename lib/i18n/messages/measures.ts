import type { FunctionName } from '../../core/formula/tree';
import type { MeasureFault } from '../../core/measures/read-formula';
import type { Catalogue, Text } from '../catalogue';

export const measures = {
  title: ['Chỉ tiêu', 'Metrics'],
  intro: [
    'Chỉ tiêu riêng và mục tiêu áp dụng cho mọi doanh nghiệp bạn xem trong không gian làm việc này.',
    'Your own metrics and targets apply to every company that you open in this workspace.',
  ],
  reference: ['Tra cứu chỉ tiêu có sẵn', 'Built-in metrics'],
  own: ['Chỉ tiêu riêng', 'Own metrics'],
  manage: ['Quản lý chỉ tiêu riêng', 'Manage own metrics'],
  add: ['Thêm chỉ tiêu', 'Add a metric'],
  editTitle: ['Sửa chỉ tiêu', 'Edit the metric'],
  edit: ['Sửa', 'Edit'],
  remove: ['Xóa', 'Delete'],
  removeAnswer: ['Xóa chỉ tiêu', 'Delete the metric'],
  removeQuestion: [
    'Xóa “{name}” cùng các mục tiêu đã đặt cho chỉ tiêu này? Không thể hoàn tác.',
    'Delete “{name}” and the targets set for it? This cannot be undone.',
  ],
  usedBy: ['Đang dùng trong: {names}', 'Used in: {names}'],
  emptyTitle: ['Chưa có chỉ tiêu riêng', 'No metrics of your own yet'],
  emptyText: [
    'Viết công thức một lần, ví dụ chi phí bán hàng và quản lý trên doanh thu thuần. Chỉ tiêu sẽ có ở mọi doanh nghiệp, kèm nguồn số liệu và phân tích nhân tố.',
    'Write a formula once, such as selling and admin expenses over net revenue. Every company then has the metric, with its trace and its factor analysis.',
  ],
  name: ['Tên chỉ tiêu', 'Name'],
  codeHint: ['Trong công thức khác, viết {code}.', 'In other formulas, write {code}.'],
  meaning: ['Ý nghĩa (không bắt buộc)', 'Meaning (optional)'],
  unit: ['Đơn vị tính', 'Unit'],
  units: {
    percent: ['Tỷ lệ (%)', 'Percentage'],
    times: ['Lần', 'Times'],
    days: ['Ngày', 'Days'],
    amount: ['Số tiền', 'Amount'],
    dong: ['Đồng/cổ phiếu, đồng/người', 'Dong per share or head'],
    count: ['Số lượng', 'Count'],
  },
  percentHint: ['Không nhân với 100: 0,2 hiện là 20%.', 'Do not multiply by 100: 0.2 shows as 20%.'],
  good: ['Chiều có lợi', 'Better direction'],
  directions: {
    none: ['Không đánh giá', 'Neither'],
    up: ['Càng cao càng tốt', 'Higher is better'],
    down: ['Càng thấp càng tốt', 'Lower is better'],
  },
  formula: ['Công thức', 'Formula'],
  formulaHint: [
    'Gõ tên khoản mục, có dấu hay không dấu, rồi chọn trong danh sách. Số thập phân viết 1,5; các đối số cách nhau bằng dấu chấm phẩy.',
    'Type the name of a line or metric, and pick it from the list. Write decimals as 1.5, and put a comma and a space between arguments.',
  ],
  placeholder: ['Ví dụ: gõ “doanh thu”', 'Try typing “revenue”'],
  suggestions: ['Gợi ý', 'Suggestions'],
  suggestionCount: ['{count} gợi ý', '{count, plural, one {# suggestion} other {# suggestions}}'],
  inWords: ['Đọc là', 'Reads as'],
  useNearest: ['Thay bằng {name}', 'Replace with {name}'],
  showPlace: ['Đến chỗ sai', 'Go to the place'],
  kinds: {
    line: ['Khoản mục', 'Line'],
    metric: ['Chỉ tiêu', 'Metric'],
    own: ['Chỉ tiêu riêng', 'Own metric'],
    fact: ['Số bổ sung', 'Fact'],
    term: ['Số trung gian', 'Step'],
    function: ['Hàm', 'Function'],
  },
  preview: {
    title: ['Tính thử', 'Preview'],
    company: ['Doanh nghiệp', 'Company'],
    result: ['Kết quả', 'Result'],
    waiting: ['Kết quả hiện ở đây khi công thức hợp lệ.', 'The result shows here once the formula is sound.'],
    noCompany: ['Hãy thêm một doanh nghiệp để tính thử.', 'Add a company to try the formula on.'],
    noFigures: ['Doanh nghiệp này chưa có báo cáo.', 'This company has no statements yet.'],
  },
  guide: {
    title: ['Cách viết công thức', 'How to write a formula'],
    arithmetic: ['Cộng, trừ, nhân, chia và dấu ngoặc', 'Arithmetic and brackets'],
    orZero: ['Coi là 0 nếu không có số liệu', 'Counts as 0 when there is no figure'],
    annualise: ['Quy số phát sinh của quý, tháng về năm', 'Scales a quarter’s or a month’s flow to a year'],
    choice: ['Lấy x nếu điều kiện đúng, ngược lại lấy y', 'x when the condition holds, otherwise y'],
    limits: [
      'Giới hạn: {characters} ký tự và {parts} thành phần mỗi công thức, {nesting} lớp ngoặc, {factors} thừa số, {levels} tầng chỉ tiêu riêng, {measures} chỉ tiêu riêng.',
      'Limits: {characters} characters and {parts} parts in a formula, {nesting} levels of brackets, {factors} figures multiplied together, {levels} levels of own metrics, and {measures} own metrics.',
    ],
  },
  functions: {
    avg: ['Bình quân đầu kỳ và cuối kỳ', 'Average of opening and closing'],
    opening: ['Số đầu kỳ', 'Opening balance'],
    delta: ['Chênh lệch cuối kỳ so với đầu kỳ', 'Change since the opening balance'],
    base: ['Số kỳ gốc', 'Base-period figure'],
    growth: ['Tỷ lệ tăng trưởng so với kỳ gốc', 'Growth over the base period'],
    max: ['Số lớn nhất', 'Greatest'],
    min: ['Số nhỏ nhất', 'Least'],
    first: ['Số đầu tiên có giá trị', 'First that has a value'],
    quot: ['Phép chia cho phép mẫu số âm', 'Division that allows a negative divisor'],
    solvent: ['Không tính khi vốn chủ sở hữu âm', 'No value when equity is negative'],
    given: ['Điều kiện: có số liệu', 'Condition: the figure is known'],
  } satisfies Record<FunctionName, Text>,
  targets: {
    title: ['Mục tiêu và ngưỡng cảnh báo', 'Targets and warning bands'],
    workspaceHelp: [
      'Áp dụng cho mọi doanh nghiệp, trừ nơi đã đặt mức riêng.',
      'For every company, except where one has its own.',
    ],
    companyHelp: [
      'Mức đặt riêng cho doanh nghiệp này thay cho mức chung. Bên được chia sẻ hồ sơ không thấy các mức này.',
      'What is set for this company takes the place of the workspace’s. Those with whom the dossier is shared do not see it.',
    ],
    link: ['Mục tiêu và chỉ tiêu ghim', 'Targets and pinned metrics'],
    shared: ['Xem mức chung', 'The workspace’s targets'],
    emptyTitle: ['Chưa đặt mục tiêu nào', 'No targets yet'],
    emptyText: [
      'Chọn một chỉ tiêu hay khoản mục bất kỳ để đặt mục tiêu, đặt ngưỡng cảnh báo hoặc ghim lên trang Tổng quan.',
      'Choose any metric or line to give it a target or a warning band, or to pin it to the Overview.',
    ],
    add: ['Đặt mục tiêu', 'Set a target'],
    override: ['Đặt mức riêng', 'Set for this company'],
    removeAnswer: ['Xóa mục tiêu', 'Delete the target'],
    removeQuestion: [
      'Xóa mục tiêu, ngưỡng cảnh báo và bỏ ghim “{name}”?',
      'Delete the target, the warning band and the pin of “{name}”?',
    ],
    removeOwnQuestion: [
      'Xóa mức riêng của “{name}”? Mức chung, nếu có, sẽ được áp dụng.',
      'Delete what this company has for “{name}”? The workspace’s then applies, if there is one.',
    ],
    group: ['Nhóm', 'Group'],
    metric: ['Chỉ tiêu', 'Metric'],
    target: ['Mục tiêu', 'Target'],
    warnBelow: ['Cảnh báo khi dưới', 'Warn below'],
    warnAbove: ['Cảnh báo khi trên', 'Warn above'],
    scale: ['Đơn vị tính', 'Unit'],
    yearHint: [
      'Với số phát sinh như doanh thu, hãy nhập mức cả năm; kỳ ngắn hơn 12 tháng không được đánh giá.',
      'For a flow such as revenue, give the figure for a whole year. A period shorter than 12 months is not judged.',
    ],
    pin: ['Ghim lên trang Tổng quan', 'Pin to the Overview'],
    pinned: ['Đã ghim', 'Pinned'],
    ofCompany: ['Mức riêng', 'This company'],
    ofWorkspace: ['Mức chung', 'Workspace'],
    off: ['Không áp dụng mức chung', 'The workspace’s does not apply'],
    band: ['Ngưỡng an toàn', 'Safe range'],
    yearTarget: ['Mục tiêu cả năm', 'Target for a year'],
    yearBand: ['Ngưỡng cả năm', 'Range for a year'],
    between: ['{low} – {high}', '{low} to {high}'],
    either: ['Mục tiêu, ngưỡng', 'Target or range'],
    againstTarget: ['So với mục tiêu', 'Against target'],
    againstBand: ['So với ngưỡng', 'Against range'],
    standings: {
      met: ['Đạt', 'Met'],
      missed: ['Chưa đạt', 'Missed'],
      above: ['Cao hơn mục tiêu', 'Above target'],
      below: ['Thấp hơn mục tiêu', 'Below target'],
      within: ['Trong ngưỡng', 'Within range'],
      warnBelow: ['Dưới ngưỡng', 'Below range'],
      warnAbove: ['Vượt ngưỡng', 'Above range'],
      noValue: ['Chưa có số liệu', 'No figure'],
      partYear: ['Kỳ chưa đủ năm', 'Not a full year'],
    },
    breaches: {
      warnBelow: [
        '{name} là {value}, dưới ngưỡng cảnh báo {bound}.',
        '{name} is {value}, below the warning level of {bound}.',
      ],
      warnAbove: [
        '{name} là {value}, vượt ngưỡng cảnh báo {bound}.',
        '{name} is {value}, above the warning level of {bound}.',
      ],
    },
  },
} as const satisfies Catalogue;

/** `{text}` is what stands at the place of the fault. */
export const formulaFaults = {
  unexpected: ['Không dùng được “{text}” ở đây.', '“{text}” cannot stand here.'],
  needsValue: ['Ở đây cần một số hoặc tên một khoản mục.', 'A number or a name is needed here.'],
  needsOperator: [
    'Thiếu phép tính (+ − * /) trước “{text}”.',
    'An operator (+ − * /) is missing before “{text}”.',
  ],
  unclosed: ['Dấu ngoặc này chưa được đóng.', 'This bracket is never closed.'],
  needsElse: [
    'Có “if” thì phải có “else”: x if điều kiện else y.',
    '“if” needs an “else”: x if condition else y.',
  ],
  spacedName: [
    'Không có tên “{text}”. Hãy chọn tên trong danh sách gợi ý, và đặt phép tính giữa hai tên.',
    'There is no name “{text}”. Pick names from the list, and put an operator between two of them.',
  ],
  unknownName: ['Không có tên “{text}”.', 'There is no name “{text}”.'],
  unknownFunction: ['Không có hàm “{text}”.', 'There is no function “{text}”.'],
  unknownChoice: ['Không thiết lập nào có giá trị {text}.', 'No setting has the value {text}.'],
  argumentCount: [
    'Sai số đối số của hàm “{text}”. Cách viết: {usage}.',
    '“{text}” has the wrong number of arguments. Write it as {usage}.',
  ],
  unclearNumber: [
    'Số “{text}” có thể hiểu theo hai cách. Hãy viết 1500 cho một nghìn năm trăm, 1,5 cho một phẩy năm.',
    '“{text}” can be read in two ways. Write 1500 or 1.5, and put a space after a comma between arguments.',
  ],
  unclearComma: [
    'Công thức có số thập phân, nên các đối số phải cách nhau bằng dấu chấm phẩy (;).',
    'The formula has a decimal comma, so put a semicolon (;) between arguments.',
  ],
  longNumber: [
    'Một số có tối đa {wholeDigits} chữ số phần nguyên và {decimals} chữ số thập phân.',
    'A number has at most {wholeDigits} whole digits and {decimals} decimals.',
  ],
  needsNumber: [
    'Ở đây cần một con số, nhưng “{text}” không cho ra số.',
    'A number is needed here, and “{text}” does not give one.',
  ],
  needsCondition: [
    'Ở đây cần một điều kiện, như equity > 0, nhưng “{text}” không phải điều kiện.',
    'A condition such as equity > 0 is needed here, and “{text}” is not one.',
  ],
  needsChoice: [
    'Một thiết lập chỉ so sánh được với giá trị của nó, không so sánh được với “{text}”.',
    'A setting can be compared only with one of its values, not with “{text}”.',
  ],
  cycle: ['Công thức bị tham chiếu vòng: {names}.', 'The formula goes round in a circle: {names}.'],
  tooLong: [
    'Công thức dài quá {characters} ký tự, kể cả dấu cách quanh phép tính. Hãy tách một phần thành chỉ tiêu riêng.',
    'The formula is over {characters} characters, counting spaces round operators. Make part of it a metric of its own.',
  ],
  tooLarge: [
    'Công thức có quá {parts} thành phần (tên, số và phép tính).',
    'The formula has more than {parts} parts (names, numbers and operations).',
  ],
  tooNested: ['Công thức lồng quá {nesting} lớp ngoặc.', 'The formula is nested more than {nesting} deep.'],
  tooDeep: [
    'Chỉ lồng được tối đa {nestedPeriods} hàm lấy số của kỳ khác.',
    'At most {nestedPeriods} functions that read another period can be nested.',
  ],
  levels: [
    'Các chỉ tiêu riêng dựa vào nhau quá {levels} tầng.',
    'Own metrics rest on one another more than {levels} levels deep.',
  ],
  factors: [
    'Có quá {factors} thừa số nhân, chia với nhau, tính cả trong các chỉ tiêu riêng được dùng.',
    'More than {factors} figures are multiplied or divided together, counting those in the own metrics used.',
  ],
  partsInAll: [
    'Có quá {partsInAll} thành phần, tính cả trong các chỉ tiêu riêng được dùng.',
    'There are more than {partsInAll} parts, counting those in the own metrics used.',
  ],
  nearest: ['Có phải bạn muốn dùng {name} ({label})?', 'Did you mean {name} ({label})?'],
  inOther: [
    'Thay đổi này làm chỉ tiêu “{names}” vượt giới hạn.',
    'This change takes the metric “{names}” past a limit.',
  ],
} as const satisfies Record<MeasureFault['code'] | 'nearest' | 'inOther', Text>;

export const errors = {
  formulaRefused: ['Chưa lưu. {reason}', 'Not saved. {reason}'],
  tooManyMeasures: [
    'Mỗi không gian làm việc có tối đa {most} chỉ tiêu riêng. Hãy xóa bớt chỉ tiêu không dùng.',
    'A workspace has at most {most} metrics of its own. Delete one that is not needed.',
  ],
  measureInUse: [
    'Chưa xóa được, vì chỉ tiêu này đang dùng trong công thức của: {names}.',
    'It cannot be deleted, as it is used in the formula of: {names}.',
  ],
  measureChanged: [
    'Chưa lưu: chỉ tiêu này vừa được sửa ở nơi khác. Hãy tải lại trang để xem thay đổi đó.',
    'Not saved: this metric was just changed elsewhere. Reload the page to see that change.',
  ],
  emptyTarget: [
    'Hãy nhập mục tiêu hoặc ngưỡng cảnh báo, hoặc chọn ghim chỉ tiêu.',
    'Give a target or a warning level, or pin the metric.',
  ],
} as const satisfies Catalogue;

export const invalid = {
  measureNameTaken: ['Đã có chỉ tiêu riêng mang tên này.', 'One of your metrics already has this name.'],
  bandOrder: [
    'Ngưỡng trên không được thấp hơn ngưỡng dưới.',
    'The upper level cannot be below the lower one.',
  ],
} as const satisfies Catalogue;

export const events = {
  measureCreated: ['Thêm chỉ tiêu riêng', 'Added a metric'],
  measureChanged: ['Sửa chỉ tiêu riêng', 'Changed a metric'],
  measureDeleted: ['Xóa chỉ tiêu riêng', 'Deleted a metric'],
  targetSet: ['Đặt mục tiêu, ngưỡng cảnh báo', 'Set a target'],
  targetDeleted: ['Xóa mục tiêu, ngưỡng cảnh báo', 'Deleted a target'],
} as const satisfies Catalogue;

export const eventFields = {
  measureName: measures.name,
  measureMeaning: ['Ý nghĩa', 'Meaning'],
  measureFormula: measures.formula,
  measureUnit: measures.unit,
  measureGood: measures.good,
  targetValue: measures.targets.target,
  warnBelow: measures.targets.warnBelow,
  warnAbove: measures.targets.warnAbove,
  isPinned: measures.targets.pin,
} as const satisfies Catalogue;
