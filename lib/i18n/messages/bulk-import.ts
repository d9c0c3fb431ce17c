import type { Catalogue } from '../catalogue';

export const bulkImport = {
  title: ['Nhập hàng loạt', 'Bulk import'],
  lead: [
    'Đưa báo cáo của nhiều doanh nghiệp vào một lần: nhiều tệp, một tệp zip, hoặc một bảng mỗi dòng một doanh nghiệp.',
    'Bring in many companies’ statements at once: many files, a zip of them, or a table with a company in each row.',
  ],
  toCompanies: ['Doanh nghiệp', 'Companies'],
  toPortfolio: ['Xem danh mục', 'Open the portfolio'],
  choose: ['Chọn tệp', 'Choose the files'],
  guide: {
    title: ['Candoi xử lý thế nào', 'How they are read'],
    files: {
      title: ['Báo cáo của từng doanh nghiệp', 'Each company’s own files'],
      text: [
        'Khớp với hồ sơ theo mã số thuế hoặc mã chứng khoán ghi trong tệp, trong tên tệp hoặc tên thư mục. Không khớp được thì Candoi hỏi lại, không đoán theo tên.',
        'Matched to a dossier by the tax id or ticker in the file, its name or its folder’s. Where that fails Candoi asks, and never guesses by a name.',
      ],
    },
    tables: {
      title: ['Bảng mỗi dòng một doanh nghiệp', 'Tables with a company in each row'],
      text: [
        'Cần một cột mã số thuế hoặc mã chứng khoán, và mỗi chỉ tiêu một cột, như bản xuất từ FiinPro. Ngân hàng, bảo hiểm, chứng khoán và dòng không có số liệu được bỏ qua.',
        'They need a column of tax ids or tickers and one for each line, as FiinPro exports them. Banks, insurers, securities firms and rows without figures are left out.',
      ],
    },
    safety: {
      title: ['Nhập lại không bị trùng', 'Safe to run again'],
      text: [
        'Số liệu đã có thì không lưu thêm. Số liệu khác với bản đang dùng chỉ thay thế khi bạn đồng ý, và kỳ đã khóa không thay đổi.',
        'What is stored already is not stored twice. Other figures replace those in use only if you say so, and locked periods stay as they are.',
      ],
    },
  },
  past: ['Các đợt nhập trước', 'Earlier imports'],
  pastHint: [
    'Kết quả và các câu hỏi chưa trả lời được giữ {days} ngày. Báo cáo đã lưu vẫn ở trong hồ sơ.',
    'Results and open questions are kept for {days} days. What was stored stays in its dossier.',
  ],
  noPast: [
    'Chưa có đợt nhập nào. Kết quả của mỗi đợt sẽ được giữ ở đây {days} ngày.',
    'There is none yet. Each import’s results are kept here for {days} days.',
  ],
  name: [
    '{name}{others, plural, =0 {} other { và # tệp khác}}',
    '{name}{others, plural, =0 {} one { and # other file} other { and # other files}}',
  ],
  underWay: ['Đang xử lý', 'Under way'],
  reportTitle: ['Kết quả nhập hàng loạt', 'Results of a bulk import'],
  progress: ['Tiến độ', 'Progress'],
  summary: {
    reading: ['Đang đọc tệp, còn {unread, number} tệp…', 'Reading the files: {unread, number} to go…'],
    storing: [
      'Đang lưu: đã xong {done, number} trên {total, number} mục…',
      'Storing: {done, number} of {total, number} done…',
    ],
    mayLeave: [
      'Bạn có thể rời trang này, đợt nhập vẫn tiếp tục.',
      'You can leave this page, and the import will go on.',
    ],
    stored: [
      'Đã lưu {stored, number} trên {total, number} mục.',
      '{stored, number} of {total, number} stored.',
    ],
    nothingNew: [
      'Không có gì mới: {unchanged, number} mục đã có sẵn trong hồ sơ và không bị lưu trùng.',
      'Nothing new: {unchanged, number} had been stored before, and nothing was duplicated.',
    ],
    nothing: ['Chưa có mục nào được lưu.', 'Nothing has been stored.'],
    created: [
      'Đã tạo {count, number} hồ sơ mới.',
      '{count, plural, one {# dossier was} other {# dossiers were}} created.',
    ],
    question: [
      '{count, number} mục cần bạn trả lời.',
      '{count, plural, one {# needs} other {# need}} your answer.',
    ],
    refused: ['{count, number} mục bị từ chối.', '{count, plural, one {# was} other {# were}} refused.'],
    financial: [
      'Xem {count, number} tổ chức tài chính bị bỏ qua',
      'See the {count, plural, one {financial firm} other {# financial firms}} left out',
    ],
    unchanged: ['{count, number} mục đã có sẵn.', '{count, number} had been stored before.'],
    leftOut: [
      '{count, number} mục được bỏ qua, mỗi mục có ghi lý do.',
      '{count, plural, one {# was left out, with its reason} other {# were left out, each with its reason}}.',
    ],
  },
  states: {
    question: ['Cần trả lời', 'Needs an answer'],
    refused: ['Bị từ chối', 'Refused'],
    stored: ['Đã lưu', 'Stored'],
    unchanged: ['Đã có sẵn', 'Already stored'],
    leftOut: ['Bỏ qua', 'Left out'],
    warned: ['Lưu kèm lưu ý', 'With warnings'],
    financial: ['Tổ chức tài chính bị bỏ qua', 'Financial firms left out'],
    all: ['Tất cả', 'All'],
  },
  counted: ['{what}: {count, number}', '{what}: {count, number}'],
  filters: ['Lọc theo kết quả', 'Filter by result'],
  items: ['Các tệp và doanh nghiệp', 'Files and companies'],
  search: ['Tìm theo tên, mã hoặc tên tệp', 'Search by name, code or file'],
  find: ['Tìm', 'Search'],
  none: ['Không có mục nào.', 'There is none.'],
  noneYet: ['Kết quả sẽ hiện ở đây khi từng mục được xử lý xong.', 'Results appear here as they come.'],
  noMatch: ['Không có mục nào khớp với từ khóa này.', 'Nothing matches these words.'],
  pages: ['Phân trang', 'Pages'],
  page: ['Trang {page, number}/{pages, number}', 'Page {page, number} of {pages, number}'],
  previous: ['Trang trước', 'Previous'],
  next: ['Trang sau', 'Next'],
  row: ['dòng {row}', 'row {row}'],
  cell: ['ô {cell}', 'cell {cell}'],
  periodSpan: ['{count} kỳ, từ {first} đến {last}', '{count} periods, from {first} to {last}'],
  newCompany: ['hồ sơ mới', 'new dossier'],
  withOthers: ['Cùng các tệp khác của doanh nghiệp', 'With the company’s other files'],
  unchanged: ['Hồ sơ đã có đúng các số liệu này.', 'The dossier has these very figures.'],
  keptAside: [
    'Có báo cáo chỉ được giữ làm phiên bản dự phòng, phân tích vẫn dùng bản đã có. Bạn có thể đổi ở mục Tệp của hồ sơ.',
    'Some statements are kept only as other versions, and the analysis uses those it had. You can switch under the dossier’s Files.',
  ],
  warnings: ['{count} lưu ý', '{count, plural, one {# warning} other {# warnings}}'],
  reasons: {
    locked: [
      'Số liệu này sẽ làm thay đổi kỳ đã duyệt và khóa ({periods}). Chủ sở hữu cần mở khóa kỳ trước khi nhập lại.',
      'It would change a period that is approved and locked ({periods}). An owner must unlock it before you import it again.',
    ],
    importerGone: [
      'Người nhập không còn quyền nhập hàng loạt trong không gian làm việc này. Hãy nhập lại tệp.',
      'Whoever sent it may no longer import into this workspace. Import it again.',
    ],
    fault: [
      'Candoi gặp lỗi khi xử lý và chưa lưu gì từ mục này. Hãy nhập lại, hoặc tải riêng vào hồ sơ doanh nghiệp.',
      'Candoi failed on it and stored nothing of it. Import it again, or upload it to its dossier.',
    ],
    skipped: ['Người nhập đã chọn không nhập mục này.', 'A member chose not to import it.'],
  },
  doubts: {
    unnamed: [
      'Không thấy mã số thuế hay mã chứng khoán. Số liệu này của doanh nghiệp nào?',
      'No tax id or ticker was found. Whose figures are these?',
    ],
    unknown: [
      'Chưa có hồ sơ nào mang {named}. Số liệu này của doanh nghiệp nào?',
      'No dossier has {named}. Whose figures are these?',
    ],
    several: [
      'Có nhiều hồ sơ cùng khớp với {named}. Hãy chọn một.',
      'Several dossiers match {named}. Choose one.',
    ],
    conflict: [
      'Các mã tìm được ({named}) mâu thuẫn với hồ sơ, hoặc với tên tệp và thư mục. Số liệu này của doanh nghiệp nào?',
      'What was found ({named}) conflicts with the dossier, or with the names of the file and its folders. Whose figures are these?',
    ],
    shared: [
      '{named} thuộc một hồ sơ do đơn vị khác chia sẻ, bạn chỉ được xem. Hãy chọn hoặc tạo hồ sơ của riêng bạn.',
      '{named} belongs to a dossier that another workspace shares for reading only. Choose or create one of your own.',
    ],
    sameName: [
      'Đã có hồ sơ cùng tên nhưng không có mã để đối chiếu. Có phải cùng một doanh nghiệp không?',
      'A dossier has the same name, but no tax id or ticker confirms it. Is it the same company?',
    ],
  },
  overlap: {
    text: [
      'Hồ sơ đã có số liệu khác cho cùng kỳ. Dùng bản nào để phân tích? Cả hai bản đều được giữ.',
      'The dossier has other figures for the same period. Which are to be analysed? Both versions are kept.',
    ],
    caption: [
      '{statement}, {period}: {count} dòng khác',
      '{statement}, {period}: {count, plural, one {# line differs} other {# lines differ}}',
    ],
    lines: ['Các dòng khác nhau', 'Lines that differ'],
    stored: ['Đang dùng (đồng)', 'In use (dong)'],
    fresh: ['Bản mới (đồng)', 'New (dong)'],
    earlier: ['Bản trước (đồng)', 'Earlier (dong)'],
    later: ['Bản sau (đồng)', 'Later (dong)'],
  },
  choices: {
    choose: ['Chọn hồ sơ có sẵn', 'Choose a dossier'],
    create: ['Tạo hồ sơ mới', 'Create a dossier'],
    fresh: ['Dùng bản mới', 'Use the new figures'],
    stored: ['Giữ bản đang dùng', 'Keep those in use'],
    typed: ['Tự nhập', 'Type it'],
    leaveOut: ['Không nhập', 'Do not import'],
  },
  typed: {
    period: ['Kỳ báo cáo, như 2025 hoặc 2025-Q3', 'The period, like 2025 or 2025-Q3'],
    figure: [
      'Số đúng, theo đơn vị và dấu của tệp',
      'The right figure, in the file’s unit and with its signs',
    ],
  },
  forAll: {
    layout: [
      'Áp dụng cho cả {count, number} tệp cùng bố cục',
      'Apply to all {count, number} files of this layout',
    ],
    company: [
      'Áp dụng cho cả {count, number} tệp mang cùng mã',
      'Apply to all {count, number} files with the same codes',
    ],
    folder: [
      'Áp dụng cho cả {count, number} tệp không có mã trong “{folder}”',
      'Apply to all {count, number} files without a code in “{folder}”',
    ],
    rows: [
      'Áp dụng cho cả {count, number} dòng chưa có hồ sơ (mỗi doanh nghiệp một hồ sơ, theo tên và mã trong bảng)',
      'Apply to all {count, number} rows without a dossier (one for each company, named as in the table)',
    ],
    overlap: [
      'Áp dụng cho cả {count, number} mục có số liệu khác với hồ sơ',
      'Apply to all {count, number} whose figures differ from their dossier’s',
    ],
  },
} as const satisfies Catalogue;

/** For the browser. */
export const bulkForm = {
  drop: [
    'Kéo tệp, thư mục hoặc tệp zip vào đây, hoặc bấm để chọn',
    'Drop files, folders or a zip here, or click to choose',
  ],
  dropHint: [
    'Excel, CSV, XML, PDF hoặc zip. Mỗi đợt tối đa {files, number} tệp và {megabytes} MB.',
    'Excel, CSV, XML, PDF or zip. Up to {files, number} files and {megabytes} MB at once.',
  ],
  folder: ['Chọn cả thư mục', 'Choose a folder'],
  picked: [
    'Đã chọn {count, number} tệp, {megabytes, number, ::.#} MB',
    '{count, plural, one {# file} other {# files}} chosen, {megabytes, number, ::.#} MB',
  ],
  clear: ['Bỏ chọn tất cả', 'Clear all'],
  creates: ['Tự tạo hồ sơ cho doanh nghiệp mới trong bảng', 'Create dossiers for a table’s new companies'],
  createsHint: [
    'Áp dụng cho dòng có mã chưa thuộc hồ sơ nào. Nếu bỏ chọn, Candoi sẽ hỏi lại.',
    'For rows whose tax id or ticker no dossier has. If this is clear, Candoi asks.',
  ],
  start: ['Bắt đầu nhập', 'Start the import'],
  answer: ['Câu trả lời', 'Your answer'],
  company: ['Hồ sơ', 'Dossier'],
  send: ['Xác nhận', 'Confirm'],
} as const satisfies Catalogue;

export const errors = {
  bulkTooMuch: [
    'Mỗi đợt chỉ gửi được tối đa {files, number} tệp và {megabytes} MB. Hãy nén thành tệp zip, hoặc chia thành nhiều đợt.',
    'At most {files, number} files and {megabytes} MB can be sent at once. Zip them, or split them into several imports.',
  ],
  bulkAnswered: [
    'Câu hỏi này đã được trả lời. Hãy tải lại trang.',
    'This question has been answered meanwhile. Reload the page.',
  ],
  bulkChooseCompany: [
    'Hãy chọn một hồ sơ của không gian làm việc này.',
    'Choose one of this workspace’s own dossiers.',
  ],
  bulkCompanyExists: [
    'Hồ sơ “{name}” đã mang mã này. Hãy chọn hồ sơ đó, hoặc sửa mã.',
    'The dossier “{name}” has this tax id or ticker. Choose it, or correct the code.',
  ],
  bulkOneCompanyForAll: [
    'Mỗi dòng là một doanh nghiệp nên không thể đưa tất cả vào một hồ sơ. Hãy bỏ chọn “Áp dụng cho cả…”.',
    'Each row is a company of its own, so they cannot all go into one dossier. Clear “Apply to all”.',
  ],
} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {
  bulkImportStarted: ['Bắt đầu nhập hàng loạt', 'Bulk import started'],
  bulkImportAnswered: ['Trả lời câu hỏi khi nhập hàng loạt', 'Question of a bulk import answered'],
} as const satisfies Catalogue;

export const eventFields = {
  bulkFileCount: ['Số tệp', 'Files'],
  bulkQuestion: ['Câu hỏi', 'Question'],
  bulkAnswer: ['Câu trả lời', 'Answer'],
  bulkItemCount: ['Số mục được áp dụng', 'Items served'],
} as const satisfies Catalogue;
