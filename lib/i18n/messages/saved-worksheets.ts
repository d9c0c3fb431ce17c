import type { Catalogue } from '../catalogue';

export const saved = {
  intro: [
    'Chọn câu hỏi cần trả lời. Mỗi bảng tính mở sẵn một ví dụ; mở từ hồ sơ doanh nghiệp thì số liệu được điền từ báo cáo.',
    'Pick the question that you need answered. Each worksheet opens with an example; opened from a company, it is filled from the statements.',
  ],
  introInCompany: [
    'Chọn câu hỏi cần trả lời. Số liệu nào có trong báo cáo hoặc thiết lập của doanh nghiệp sẽ được điền sẵn.',
    'Pick the question that you need answered. Whatever the company’s statements or settings hold is filled in.',
  ],
  search: ['Tìm bảng tính, ví dụ: hòa vốn, NPV', 'Search worksheets, such as break-even or NPV'],
  found: ['{count} kết quả', '{count, plural, one {# match} other {# matches}}'],
  noMatch: ['Không có bảng tính nào khớp', 'No worksheet matches'],
  noMatchHint: [
    'Hãy thử từ ngắn hơn, bằng tiếng Việt (có dấu hay không đều được) hoặc tiếng Anh.',
    'Try fewer words, in English or in Vietnamese, with or without accents.',
  ],
  list: {
    title: ['Bảng tính đã lưu', 'Saved worksheets'],
    none: [
      'Chưa có bảng tính nào được lưu. Bảng tính đã lưu sẽ hiện ở đây để mở lại và so sánh.',
      'No worksheet has been saved yet. Saved ones appear here, to be reopened and compared.',
    ],
    howToCompare: [
      'Đánh dấu từ 2 đến {most} bảng tính cùng phương pháp để so sánh.',
      'Tick 2 to {most} worksheets of one method to compare them.',
    ],
    choose: ['Chọn {name} để so sánh', 'Choose {name} to compare'],
    compare: ['So sánh', 'Compare'],
    showAll: ['Xem cả {count} bảng tính', 'Show all {count}'],
    hasOlder: [
      'Các bảng tính cũ hơn của doanh nghiệp nằm ở thẻ Bảng tính trong từng hồ sơ.',
      'Companies’ older worksheets are on each company’s Worksheets tab.',
    ],
  },
  all: ['Tất cả bảng tính', 'All worksheets'],
  name: ['Tên bảng tính', 'Name of the worksheet'],
  saveNew: ['Lưu bảng tính', 'Save the worksheet'],
  saveCopy: ['Lưu bản sao', 'Save a copy'],
  copyName: ['{name} (bản sao)', '{name} (copy)'],
  rename: ['Đổi tên', 'Rename'],
  delete: ['Xóa', 'Delete'],
  deleteIt: ['Xóa bảng tính', 'Delete the worksheet'],
  deleteQuestion: ['Xóa “{name}”? Không thể khôi phục.', 'Delete “{name}”? It cannot be restored.'],
  savedAt: ['Đã lưu {moment}', 'Saved {moment}'],
  unsaved: ['Có thay đổi chưa lưu', 'Unsaved changes'],
  discards: [
    'Bảng tính có thay đổi chưa lưu. Bỏ các thay đổi đó?',
    'The worksheet has unsaved changes. Discard them?',
  ],
  readOnly: [
    'Bạn có thể thử số liệu, nhưng vai trò của bạn không được lưu.',
    'You can try figures, but your role cannot save.',
  ],
  keptFromBorrower: [
    'Bảng tính được lưu vào không gian làm việc của bạn. Doanh nghiệp không thấy nó, và bạn chỉ mở được khi hồ sơ còn được chia sẻ.',
    'It is saved in your own workspace. The company never sees it, and you can open it only while the dossier is shared.',
  ],
  prefill: {
    period: ['Số liệu của', 'Figures of'],
    scope: ['Báo cáo', 'Statements'],
    noYear: [
      'Doanh nghiệp chưa có số liệu của kỳ nào đủ 12 tháng, nên chưa điền sẵn được ô nào.',
      'The company has no period of twelve months yet, so nothing could be filled in.',
    ],
    nothing: [
      'Trong kỳ này, báo cáo và thiết lập của doanh nghiệp chưa có số liệu mà bảng tính cần.',
      'For this period, the company’s statements and settings hold none of the figures that this worksheet takes.',
    ],
  },
  changes: {
    title: [
      'Báo cáo hoặc thiết lập của doanh nghiệp đã thay đổi kể từ khi bảng tính này lấy số liệu.',
      'The company’s statements or settings have changed since this worksheet took its figures.',
    ],
    before: ['Số đã lấy', 'Taken'],
    after: ['Số hiện nay', 'Now'],
    gone: ['Không còn', 'No longer there'],
    overridden: ['Bạn đã sửa ô này', 'You changed this input'],
    take: ['Lấy số mới', 'Take the new figures'],
    takeHint: [
      'Ô bạn đã sửa và ô không còn nguồn được giữ nguyên.',
      'Inputs that you changed, and those whose source is gone, stay as they are.',
    ],
    mendFirst: ['Hãy sửa các ô báo lỗi trước.', 'Mend the marked inputs first.'],
  },
  offer: {
    open: ['Áp dụng cho doanh nghiệp', 'Apply to the company'],
    legend: ['Mức áp dụng', 'The rate to apply'],
    costOfEquity: ['Chi phí vốn chủ sở hữu', 'Cost of equity'],
    costOfDebt: ['Chi phí nợ vay trước thuế', 'Cost of debt before tax'],
    replaces: ['{setting}, hiện là {value}', '{setting}, now {value}'],
    sets: ['{setting}, hiện chưa đặt', '{setting}, not set now'],
    effect: [
      'Đây là thiết lập chung của doanh nghiệp: toàn bộ phân tích (WACC, EVA…) sẽ thay đổi theo, với mọi người xem. Kỳ nào đã nhập mức riêng thì vẫn dùng mức đó.',
      'This is a setting of the whole company: its analysis (WACC, EVA and the rest) changes for every reader. A period that was given its own rate keeps it.',
    ],
    fromExample: [
      'Kết quả này còn dựa trên số của ví dụ.',
      'This result still rests on some of the example’s figures.',
    ],
    apply: ['Áp dụng', 'Apply'],
    close: ['Đóng', 'Close'],
  },
  sideBySide: {
    title: ['So sánh bảng tính', 'Worksheets side by side'],
    choose: ['Hãy chọn các bảng tính để so sánh', 'Choose the worksheets to compare'],
    differences: ['Số liệu khác nhau', 'Inputs that differ'],
    same: ['Các bảng tính này có số liệu giống hệt nhau.', 'These worksheets have the same inputs.'],
    more: ['Còn {count} ô khác nhau không hiện ở đây.', '{count} more differences are not shown.'],
    mixedUnits: [
      'Các bảng tính dùng đơn vị tiền khác nhau. Đơn vị được ghi ở từng cột và từng bảng.',
      'The worksheets use different units of money. Each column and table states its own.',
    ],
    isStale: [
      'Số liệu của doanh nghiệp đã thay đổi từ khi lưu. Hãy mở bảng tính để xem.',
      'The company’s figures have changed since it was saved. Open it to see how.',
    ],
    hasExample: [
      'Còn {count} ô mang số của ví dụ.',
      'Inputs that still hold the example’s figures: {count}.',
    ],
  },
} as const satisfies Catalogue;

export const errors = {
  worksheetRefused: [
    'Chưa lưu: có số liệu không hợp lệ. Hãy sửa các ô báo lỗi rồi lưu lại.',
    'Not saved: an input is not valid. Mend the marked inputs and save again.',
  ],
  worksheetTooLarge: [
    'Chưa lưu: bảng tính quá lớn. Hãy bớt dòng hoặc tách làm hai.',
    'Not saved: the worksheet is too large. Remove some rows, or split it in two.',
  ],
  worksheetChanged: [
    'Chưa lưu: bảng tính này vừa được lưu ở nơi khác. Hãy lưu số liệu của bạn thành bản sao, hoặc tải lại trang để xem bản mới.',
    'Not saved: this worksheet was just saved elsewhere. Save your figures as a copy, or reload the page to see the newer one.',
  ],
  tooManyWorksheets: [
    'Ở đây lưu được tối đa {most} bảng tính. Hãy xóa bớt bảng tính cũ.',
    'At most {most} worksheets can be saved here. Delete an old one first.',
  ],
} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {
  worksheetAdded: ['Lưu bảng tính mới', 'Worksheet added'],
  worksheetChanged: ['Sửa số liệu bảng tính', 'Worksheet changed'],
  worksheetRenamed: ['Đổi tên bảng tính', 'Worksheet renamed'],
  worksheetDeleted: ['Xóa bảng tính', 'Worksheet deleted'],
} as const satisfies Catalogue;

export const eventFields = {
  worksheetName: ['Tên bảng tính', 'Name of the worksheet'],
  worksheetMethod: ['Phương pháp', 'Method'],
  worksheetPeriod: ['Kỳ lấy số liệu', 'Period of its figures'],
} as const satisfies Catalogue;
