import type { Catalogue } from '../catalogue';

export const reportsTab = {
  back: ['Tất cả báo cáo', 'All reports'],
  contents: ['Mục lục', 'Contents'],
  needsFigures: [
    'Khi có báo cáo tài chính, bạn có thể lập báo cáo phân tích và xuất ra PDF, Word hoặc Excel tại đây.',
    'Once there are statements, you can write a report here and export it as PDF, Word or Excel.',
  ],
  formats: { pdf: ['PDF', 'PDF'], docx: ['Word', 'Word'], xlsx: ['Excel', 'Excel'] },
  languages: { vi: ['Tiếng Việt', 'Vietnamese'], en: ['Tiếng Anh', 'English'] },
  templates: {
    title: ['Lập báo cáo', 'Write a report'],
    help: [
      'Chọn một mẫu, chỉnh nội dung rồi xuất ra PDF, Word hoặc Excel.',
      'Choose a template, adjust it, and export it as PDF, Word or Excel.',
    ],
    about: {
      full: [
        'Đầy đủ, từ cơ cấu tài sản, kết quả, khả năng thanh toán và dòng tiền đến kết luận.',
        'The whole analysis, from structure, results, solvency and cash flow to the conclusions.',
      ],
      summary: [
        'Hai trang: các chỉ tiêu chính, xu hướng và những điểm cần lưu ý.',
        'Two pages: the main figures, their trend and what needs attention.',
      ],
      plan: [
        'Mức hoàn thành kế hoạch, tiến độ năm và giải trình các chênh lệch lớn.',
        'How far the plan was met, the year’s progress, and the reasons for large variances.',
      ],
    },
    aboutSaved: [
      'Mẫu đã lưu · {count} mục · {language}',
      'Saved template · {count, plural, one {# section} other {# sections}} · {language}',
    ],
    hasDraft: ['Đang soạn dở', 'Draft in progress'],
    save: ['Lưu thành mẫu', 'Save as a template'],
    name: ['Tên mẫu', 'Name of the template'],
    saveHint: [
      'Mẫu dùng chung cho cả không gian làm việc. Tiêu đề và bảng tính chỉ áp dụng cho doanh nghiệp này; nhận xét đã sửa chỉ hiện lại khi mở mẫu cho đúng kỳ này.',
      'The whole workspace can use it. Its title and worksheets apply to this company only, and your commentary comes back only when it is opened for this period.',
    ],
    replaces: [
      'Đã có mẫu mang tên này. Lưu sẽ ghi đè mẫu đó.',
      'A template has this name already. Saving replaces it.',
    ],
    saved: ['Đã lưu mẫu.', 'The template is saved.'],
    delete: ['Xóa', 'Delete'],
    deleteQuestion: [
      'Xóa mẫu “{name}” khỏi không gian làm việc, cùng các nhận xét lưu theo mẫu? Báo cáo đã phát hành không bị ảnh hưởng.',
      'Delete “{name}” from the workspace, with the commentary saved in it? Published reports stay as they are.',
    ],
    deleteAnswer: ['Xóa mẫu', 'Delete the template'],
  },
  options: {
    label: ['Tùy chọn báo cáo', 'Options of the report'],
    title: ['Tiêu đề', 'Title'],
    periods: ['Số kỳ trình bày', 'Periods shown'],
    periodCount: ['{count} kỳ', '{count, plural, one {# period} other {# periods}}'],
    language: ['Ngôn ngữ báo cáo', 'Language of the report'],
    sectionCount: ['Các mục ({count})', 'Sections ({count})'],
    sections: ['Đưa vào báo cáo', 'Include'],
    nothingToShow: ['Kỳ này không có nội dung cho mục này.', 'There is nothing to show for this period.'],
    worksheetCount: ['Bảng tính kèm theo ({count})', 'Attached worksheets ({count})'],
    worksheets: ['Mỗi bảng tính thành một mục', 'Each becomes a section'],
    noWorksheets: [
      'Doanh nghiệp này chưa có bảng tính nào được lưu ở thẻ Bảng tính.',
      'No worksheet has been saved on this company’s Worksheets tab.',
    ],
    more: ['Tùy chọn khác', 'More options'],
    withPlan: ['So sánh với kế hoạch', 'Compare with the plan'],
    withPlanHint: [
      'Bỏ chọn để báo cáo không chứa số kế hoạch.',
      'Clear it to keep planned figures out of the report.',
    ],
    onlyShownPeriods: ['Chỉ dùng số liệu của các kỳ trình bày', 'Use only the periods shown'],
    onlyShownPeriodsHint: [
      'Dành cho bên cho vay chỉ được chia sẻ các kỳ này. Kỳ đầu tiên sẽ tính theo số cuối kỳ thay cho số bình quân.',
      'For a lender whose share has only these periods. The first is then worked out on closing balances, not averages.',
    ],
  },
  draft: {
    preview: ['Bản xem trước, chưa phát hành', 'Preview, not published'],
    updating: ['Đang cập nhật…', 'Updating…'],
    retry: ['Thử lại', 'Try again'],
    resumed: [
      'Đây là bản bạn đang soạn dở, được giữ trên trình duyệt này.',
      'This is your unfinished draft, which this browser kept.',
    ],
    restart: ['Soạn lại từ đầu', 'Start afresh'],
    restartQuestion: [
      'Bỏ các tùy chọn và nhận xét đã sửa trong bản này?',
      'Discard this draft’s options and rewritten commentary?',
    ],
    notKept: [
      'Trình duyệt không giữ được bản đang soạn. Hãy xuất tệp hoặc lưu thành mẫu trước khi rời trang.',
      'The browser cannot keep this draft. Export it or save it as a template before you leave.',
    ],
    leave: [
      'Bản đang soạn sẽ mất nếu bạn rời trang. Vẫn rời?',
      'The draft will be lost if you leave. Leave anyway?',
    ],
    doubted: [
      'Nhận xét tự viết có thể không còn khớp với số liệu. Hãy đọc lại: {sections}.',
      'Rewritten commentary may no longer match the figures. Read it again: {sections}.',
    ],
  },
  commentary: {
    of: ['Nhận xét: {section}', 'Commentary: {section}'],
    edit: ['Sửa nhận xét', 'Edit the commentary'],
    add: ['Thêm nhận xét', 'Add commentary'],
    done: ['Xong', 'Done'],
    edited: ['Đã sửa', 'Edited'],
    restore: ['Dùng lại nhận xét tự động', 'Go back to Candoi’s text'],
    takeBack: ['Lấy lại nhận xét của tôi', 'Bring my text back'],
    hint: [
      'Mỗi dòng là một đoạn. Số bạn gõ ở đây không tự cập nhật. {count, number}/{most, number} ký tự.',
      'Each line is a paragraph. Figures typed here do not update. {count, number} of {most, number} characters.',
    ],
    doubts: {
      setting: ['Nhận xét này được viết cho: {setting}.', 'This was written for: {setting}.'],
      figures: [
        'Nhận xét tự động của mục này đã thay đổi từ khi bạn sửa, nên số liệu có thể đã khác.',
        'Candoi’s own text for this section has changed since you rewrote it, so the figures may differ.',
      ],
      inherited: [
        'Nhận xét này được viết từ trước, và số liệu có thể đã thay đổi.',
        'This was written earlier, and the figures may have changed since.',
      ],
    },
    stillRight: ['Tôi đã đọc lại, vẫn đúng', 'I have checked it, and it holds'],
  },
  files: {
    title: ['Tệp bạn đã xuất', 'Your exports'],
    help: [
      'Chỉ bạn thấy các tệp này. Mỗi tệp được giữ {days} ngày.',
      'Only you see these. Each is kept for {days} days.',
    ],
    export: ['Xuất {name}', 'Export as {name}'],
    queued: ['Đang chờ đến lượt. Bạn có thể rời trang này.', 'Waiting its turn. You can leave this page.'],
    running: ['Đang tạo tệp. Bạn có thể rời trang này.', 'Being made. You can leave this page.'],
    making: ['Đang tạo {name}: {progress}%', 'Making {name}: {progress}%'],
    failed: ['Không tạo được tệp {name}', 'The {name} file could not be made'],
    download: ['Tải về', 'Download'],
    downloadOf: ['Tải về {name}', 'Download {name}'],
    hide: ['Ẩn', 'Hide'],
  },
  publish: {
    open: ['Phát hành', 'Publish'],
    title: ['Phát hành báo cáo', 'Publish the report'],
    frozen: [
      'Số liệu, nhận xét, phiên bản báo cáo tài chính, tên bạn và ngày phát hành sẽ được chốt, không sửa được nữa. Nếu sau này số liệu được điều chỉnh, báo cáo vẫn giữ nguyên và được đánh dấu là đã cũ.',
      'Its figures, commentary, the versions of its statements, your name and the date are frozen for good. A later restatement leaves it as it is, and marks it as outdated.',
    ],
    readers: [
      'Mọi thành viên được xem doanh nghiệp này đều đọc và tải được báo cáo, cho đến khi báo cáo bị thu hồi.',
      'Every member who can see this company can read and download it, until it is withdrawn.',
    ],
    forLenders: ['Cho bên cho vay đọc', 'Let lenders read it'],
    sharesForecast: ['Cho bên cho vay xem cả số dự báo', 'Let lenders see the forecast too'],
    sharesForecastHint: [
      'Báo cáo này có số dự báo, tên kịch bản và các giả định của bạn.',
      'This report holds your forecast, with its scenario’s name and its assumptions.',
    ],
    forLendersHint: [
      'Gồm cả nhận xét và bảng tính kèm theo. Chỉ bên được chia sẻ đủ số liệu mà báo cáo dùng mới đọc được, kể cả bên được chia sẻ sau này.',
      'With its commentary and worksheets. Only a share, now or later, that includes all the figures it uses gives access.',
    ],
    confirm: ['Chốt và phát hành', 'Freeze and publish'],
    changed: [
      'Chưa phát hành: hồ sơ vừa được thay đổi. Hãy đóng hộp này, đọc lại bản xem trước rồi phát hành.',
      'Not published: the dossier has just changed. Close this, read the preview again, and then publish.',
    ],
  },
  lenders: {
    none: [
      'Hồ sơ này hiện không được chia sẻ với bên nào.',
      'This dossier is not shared with anyone at present.',
    ],
    reads: ['{recipient} đọc được.', '{recipient} can read it.'],
    lacks: [
      '{recipient} không đọc được, vì chưa được chia sẻ: {lacking}.',
      '{recipient} cannot read it, as the share lacks: {lacking}.',
    ],
    plans: ['kế hoạch', 'plans'],
    notes: ['ghi chú', 'notes'],
    remedy: [
      'Chủ sở hữu có thể mở rộng phạm vi ở thẻ Chia sẻ. Hoặc hãy giảm số kỳ, rồi thu hẹp số liệu của báo cáo trong “Tùy chọn khác”.',
      'An owner can widen the share on the Sharing tab. Or show fewer periods, and narrow the report’s figures under “More options”.',
    ],
  },
  published: {
    title: ['Báo cáo đã phát hành', 'Published reports'],
    help: [
      'Số liệu được chốt tại thời điểm phát hành.',
      'Their figures are frozen as they were when published.',
    ],
    none: ['Chưa có báo cáo nào được phát hành', 'No report has been published'],
    noneToWrite: [
      'Phát hành sẽ chốt một báo cáo cùng số liệu của nó, để lãnh đạo và bên cho vay cùng đọc một bản.',
      'Publishing freezes a report with its figures, so that the board and lenders all read the same one.',
    ],
    noneToRead: [
      'Báo cáo phát hành cho bạn sẽ hiện ở đây. Trong lúc chờ, bạn có thể tự lập một bản từ các mẫu bên dưới.',
      'Reports that are published to you appear here. Meanwhile you can make your own from a template below.',
    ],
    by: ['{author} phát hành ngày {moment}', 'Published by {author} on {moment}'],
    outdated: ['Số liệu đã cũ', 'Outdated'],
    outdatedText: [
      'Số liệu đã thay đổi sau khi phát hành. Báo cáo dưới đây vẫn giữ nguyên như lúc đó.',
      'The figures have changed since this was published. The report below is as it was then.',
    ],
    moreChanges: ['Và {count} thay đổi khác', 'And {count} more'],
    forLenders: ['Mở cho bên cho vay', 'Open to lenders'],
    whichLenders: ['Bên cho vay nào đọc được', 'Which lenders can read it'],
    redraft: ['Soạn bản mới', 'Draft a new version'],
    withdraw: ['Thu hồi', 'Withdraw'],
    withdrawQuestion: [
      'Người xem và bên cho vay sẽ không mở được báo cáo này nữa; tệp họ đã tải về thì vẫn còn. Báo cáo vẫn được lưu trong hồ sơ, và không thể bỏ thu hồi.',
      'Viewers and lenders will no longer be able to open it, though they keep any file they downloaded. It stays on record, and this cannot be undone.',
    ],
    withdrawAnswer: ['Thu hồi báo cáo', 'Withdraw the report'],
    withdrawn: ['Đã thu hồi', 'Withdrawn'],
    withdrawnCount: ['Đã thu hồi ({count})', 'Withdrawn ({count})'],
    withdrawnOn: [
      'Báo cáo này đã bị thu hồi ngày {moment}. Người xem và bên cho vay không còn mở được.',
      'This report was withdrawn on {moment}. Viewers and lenders can no longer open it.',
    ],
  },
  changes: {
    planned: ['{kind} kế hoạch', '{kind} (plan)'],
    replaced: [
      '{statement}, {period}: đã được thay bằng bản khác.',
      '{statement}, {period}: another version now counts.',
    ],
    removed: ['{statement}, {period}: không còn được dùng.', '{statement}, {period}: no longer in use.'],
    filed: [
      '{statement}, {period}: đã có bản chính thức thay cho số suy ra.',
      '{statement}, {period}: filed since, in place of the figures that were worked out.',
    ],
  },
  branding: {
    title: ['Tên và logo trên báo cáo', 'Name and logo on reports'],
    help: [
      'In ở đầu các báo cáo phân tích. Báo cáo đã phát hành không thay đổi.',
      'They head your reports. Those already published stay as they are.',
    ],
    name: ['Đơn vị lập báo cáo', 'Issued by'],
    nameHint: ['Để trống thì dùng tên không gian làm việc.', 'Leave it empty to use the workspace’s name.'],
    logo: ['Tệp logo', 'Logo file'],
    logoHint: [
      'PNG hoặc JPEG, tối đa {kilobytes} KB và {pixels} điểm ảnh mỗi chiều.',
      'PNG or JPEG, of at most {kilobytes} KB and {pixels} pixels on each side.',
    ],
    current: ['Logo đang dùng', 'The current logo'],
    remove: ['Bỏ logo này', 'Remove this logo'],
    save: ['Lưu tên và logo', 'Save name and logo'],
  },
} as const satisfies Catalogue;
