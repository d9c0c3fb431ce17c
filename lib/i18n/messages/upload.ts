import type { Catalogue } from '../catalogue';

export const upload = {
  help: [
    'Một tệp chứa nhiều báo cáo, hoặc mỗi báo cáo một tệp.',
    'One file with several statements, or a file for each.',
  ],
  planHelp: [
    'Vài dòng như doanh thu và lợi nhuận là đủ. Cột “KH 2026” có thể nằm cạnh cột “TH 2025”.',
    'A few lines, such as revenue and profit, are enough. A “Plan 2026” column may stand beside “Actual 2025”.',
  ],
  drop: ['Kéo tệp vào đây hoặc bấm để chọn', 'Drop files here, or click to choose'],
  dropHint: [
    'Excel, CSV, PDF hoặc XML khai thuế; mỗi tệp tối đa {megabytes} MB',
    'Excel, CSV, PDF or tax-filing XML; up to {megabytes} MB each',
  ],
  remove: ['Bỏ tệp {name}', 'Remove {name}'],
  template: ['Tải tệp mẫu Excel', 'Download an Excel template'],
  templateName: ['Mẫu báo cáo tài chính {form}.xlsx', 'Statement template {form}.xlsx'],
  fileTooLarge: ['Tệp “{name}” lớn hơn {megabytes} MB.', '“{name}” is larger than {megabytes} MB.'],
  uploadTooLarge: [
    'Tổng dung lượng vượt {megabytes} MB. Hãy chia thành nhiều lần tải.',
    'Together the files exceed {megabytes} MB. Upload them in several goes.',
  ],
  options: {
    scenario: ['Loại số liệu', 'Kind of figures'],
    unit: ['Đơn vị tính', 'Unit'],
    scope: ['Phạm vi', 'Scope'],
    origin: ['Nguồn số liệu', 'Origin'],
    planName: ['Tên kế hoạch', 'Name of the plan'],
  },
  scenarios: { actual: ['Thực hiện', 'Actual'], plan: ['Kế hoạch', 'Plan'] },
  fromFile: ['Theo tệp', 'As the file says'],
  planNameFor: ['Kế hoạch {years}', 'Plan {years}'],
  planNameHint: [
    'Dùng tên đã có để bổ sung hoặc sửa kế hoạch đó.',
    'Give an existing name to add to that plan or correct it.',
  ],
  reading: ['Đang đọc và kiểm tra tệp…', 'Reading and checking the files…'],
  nothingStored: ['Chưa có gì được lưu.', 'Nothing was stored.'],
  emptyTitle: ['Bạn sẽ xem lại trước khi lưu', 'You will review before anything is stored'],
  emptyText: [
    'Sau khi chọn tệp, các báo cáo, kỳ, đơn vị tính và kết quả kiểm tra số cộng sẽ hiện ở đây.',
    'Once you choose files, their statements, periods, unit and checks appear here.',
  ],
  preview: ['Nội dung đọc được', 'What was read'],
  previewHelp: [
    'Hãy đối chiếu đơn vị tính với con số bạn biết rõ, rồi xác nhận.',
    'Check the unit against a figure that you know, then confirm.',
  ],
  statements: ['Các báo cáo', 'Statements'],
  units: ['Đơn vị tính của từng tệp', 'The unit of each file'],
  lineCount: ['{count} dòng', '{count, plural, one {# line} other {# lines}}'],
  checks: [
    '{passed, number}/{run, number} phép cộng khớp',
    '{passed, number} of {run, number} totals add up',
  ],
  nothingToCheck: ['Không có dòng cộng để kiểm tra', 'No totals to check'],
  unitSources: {
    stated: ['Đơn vị: {unit} (ghi trong tệp)', 'Unit: {unit} (stated in the file)'],
    given: ['Đơn vị: {unit} (bạn chọn)', 'Unit: {unit} (your choice)'],
    assumed: ['Đơn vị: {unit} (giả định)', 'Unit: {unit} (assumed)'],
  },
  numberFormat: ['số viết dạng {example}', 'numbers written as {example}'],
  warnings: ['{count} lưu ý', '{count, plural, one {# warning} other {# warnings}}'],
  moreWarnings: ['Xem thêm {count} lưu ý', '{count} more'],
  unmappedCount: ['{count} dòng ngoài mẫu biểu', '{count} not on the form'],
  derivedCount: ['{count} dòng suy ra', '{count} derived'],
  known: ['Đã có trong hồ sơ: {periods}', 'Already stored: {periods}'],
  olderTwin: [
    'Có số liệu trùng với một phiên bản cũ hiện không được dùng. Muốn dùng lại bản đó, hãy mở kỳ tương ứng ở mục Tệp.',
    'Some figures match an earlier version that is not in use. To go back to it, open its period under Files.',
  ],
  paste: {
    title: ['Dán bảng từ Excel', 'Paste a table from Excel'],
    hint: [
      'Sao chép cả dòng tiêu đề và cột tên chỉ tiêu, rồi dán vào đây.',
      'Copy the table with its headings and labels, and paste it here.',
    ],
    read: ['Đọc bảng đã dán', 'Read the pasted table'],
    fileName: ['Bảng dán {number}.txt', 'Pasted table {number}.txt'],
  },
  overlaps: {
    title: [
      '{count} báo cáo khác với bản đã lưu',
      '{count, plural, one {# statement differs} other {# statements differ}} from what is stored',
    ],
    help: [
      'Hãy chọn bản dùng để phân tích. Cả hai bản đều được giữ, và có thể đổi lại sau.',
      'Choose the version to analyse. Both are kept, and you can switch later.',
    ],
    relations: {
      different: [
        'Số liệu khác với bản đã lưu, có thể do đã điều chỉnh hồi tố.',
        'The figures differ from the stored ones, perhaps by a restatement.',
      ],
      fuller: [
        'Bản mới khớp với bản đã lưu và có thêm chi tiết.',
        'The new version agrees with the stored one and adds detail.',
      ],
      shorter: [
        'Bản mới khớp nhưng ít dòng hơn bản đã lưu.',
        'The new version agrees but has fewer lines than the stored one.',
      ],
    },
    differences: ['{count} dòng khác nhau', '{count, plural, one {# line differs} other {# lines differ}}'],
    stored: ['Đã lưu', 'Stored'],
    fresh: ['Bản mới', 'New'],
    change: ['Chênh lệch', 'Change'],
    use: {
      fresh: ['Dùng bản mới', 'Use the new version'],
      stored: ['Giữ bản đã lưu', 'Keep the stored version'],
    },
    all: {
      fresh: ['Dùng tất cả bản mới', 'Use all new versions'],
      stored: ['Giữ tất cả bản đã lưu', 'Keep all stored versions'],
    },
    displaces: [
      'Bản đang dùng có nguồn “{origin}”; bản mới có nguồn tin cậy hơn nên sẽ được phân tích thay cho nó.',
      'The version in use is “{origin}”; the new one has a more trusted origin, and would be analysed in its place.',
    ],
    outranked: [
      'Số liệu khác với bản “{origin}” đã lưu. Bản đó vẫn được phân tích trước. Muốn thay nó, hãy chọn cùng nguồn số liệu ở trên.',
      'The figures differ from the stored “{origin}” version, which is still analysed first. To replace it, choose that origin above.',
    ],
    sameDate: [
      'Số liệu khác với bảng cân đối cùng ngày đã lưu cho {period}. Mỗi kỳ sẽ dùng bảng của riêng mình.',
      'The figures differ from the balance sheet of the same date that is stored for {period}. Each period will use its own.',
    ],
    undecided: ['Hãy chọn một bản cho từng báo cáo ở trên.', 'Choose a version of each statement above.'],
  },
  locked: {
    blocks: [
      'Kỳ {periods} đã được duyệt và khóa, nên chưa thể lưu các tệp này. Hãy bỏ cột của kỳ đó ở bảng bên dưới, hoặc nhờ chủ sở hữu mở khóa.',
      'These files cannot be stored, because {periods} is approved and locked. Leave that period’s columns out below, or ask an owner to unlock it.',
    ],
    stays: [
      'Kỳ {periods} đã được duyệt và khóa, nên số liệu đang dùng của kỳ đó không đổi. Số mới của kỳ đó chỉ được giữ làm phiên bản khác.',
      'The figures in use for {periods} stay as they are, because it is approved and locked. Its new figures are only kept as another version.',
    ],
    keptAside: [
      '{statement} ({period}) thuộc kỳ đã duyệt và khóa. Số liệu đang dùng không đổi; bản mới được giữ bên cạnh.',
      '{statement} ({period}) belongs to a period that is approved and locked. The figures in use are unchanged, and the new ones are kept beside them.',
    ],
  },
  confirm: ['Xác nhận và phân tích', 'Confirm and analyse'],
} as const satisfies Catalogue;
