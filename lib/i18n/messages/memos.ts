import type { Catalogue } from '../catalogue';

/** The document. */
export const memo = {
  title: ['Tờ trình thẩm định tín dụng', 'Credit memo'],
  stamp: {
    draft: ['DỰ THẢO · CHƯA ĐƯỢC PHÊ DUYỆT', 'DRAFT · NOT APPROVED'],
    approved: ['TỜ TRÌNH ĐÃ ĐƯỢC PHÊ DUYỆT · {moment} · {name}', 'MEMO APPROVED · {moment} · {name}'],
  },
  reference: ['Số tờ trình', 'Reference'],
  addressee: ['Kính gửi: {name}', 'To: {name}'],
  sections: {
    summary: ['Tóm tắt', 'Summary'],
    borrower: ['Khách hàng', 'The borrower'],
    request: ['Đề nghị cấp tín dụng', 'The request'],
    statements: ['Báo cáo tài chính và kiểm tra số liệu', 'The statements and their checks'],
    analysis: ['Phân tích tài chính', 'Financial analysis'],
    scores: ['Chấm điểm và xếp hạng', 'Scores and grade'],
    forecast: ['Dự báo và kiểm tra sức chịu đựng', 'Forecast and stress'],
    limit: ['Xác định hạn mức', 'The limit'],
    covenants: ['Khoản vay hiện có và cam kết tài chính', 'Existing loans and covenants'],
    risks: ['Rủi ro và biện pháp giảm thiểu', 'Risks and mitigants'],
    recommendation: ['Đề xuất của cán bộ thẩm định', 'The officer’s recommendation'],
    approval: ['Trình và phê duyệt', 'Submission and approval'],
  },
  summary: {
    asks: [
      'Khách hàng đề nghị cấp {kind, select, line {hạn mức vốn lưu động} other {khoản vay có kỳ hạn}} {amount}{months, plural, =0 {} other {, thời hạn # tháng}}.',
      'The borrower asks for {kind, select, line {a working-capital line} other {a term loan}} of {amount}{months, plural, =0 {} one { for # month} other { for # months}}.',
    ],
    purpose: ['Mục đích: {purpose}', 'Purpose: {purpose}'],
    noRequest: [
      'Chưa ghi nhận đề nghị cấp tín dụng của khách hàng.',
      'No request has been recorded for this borrower.',
    ],
    requested: ['Số tiền đề nghị', 'Requested'],
    recommended: ['Cán bộ đề xuất', 'Recommended'],
    exposure: ['Dư nợ hiện tại với bên cho vay', 'Owed to this lender now'],
    allLenders: ['Chưa trừ hạn mức ở bên cho vay khác', 'Before any other lender’s lines'],
    noLoans: ['Chưa ghi nhận khoản vay', 'No open loan is recorded'],
    declined: ['Từ chối', 'Decline'],
    grade: {
      scorecard: ['Xếp hạng nội bộ', 'Internal grade'],
      altman: ['Hạng tương đương Altman', 'Altman equivalent'],
    },
    mainRisks: ['Rủi ro chính', 'Main risks'],
    officer: ['Cán bộ nêu', 'Officer'],
    moreRisks: [
      'Còn {count} điểm khác tại mục {section}.',
      '{count, plural, one {One more is} other {# more are}} in section {section}.',
    ],
    conditions: [
      '{count, plural, =0 {Căn cứ} other {Căn cứ và # điều kiện kèm theo}} được nêu tại mục {section}.',
      '{count, plural, =0 {The reasons are} one {It has one condition, which is with the reasons} other {It has # conditions, which are with the reasons}} in section {section}.',
    ],
  },
  borrower: {
    caption: ['Thông tin chung', 'Particulars'],
    item: ['Nội dung', 'Item'],
    value: ['Chi tiết', 'Detail'],
    name: ['Tên doanh nghiệp', 'Name'],
    sector: ['Ngành', 'Sector'],
    size: ['Quy mô', 'Size'],
    capitalAt: ['Vốn góp của chủ sở hữu ({period})', 'Contributed capital ({period})'],
    noBackground: [
      'Cán bộ thẩm định chưa viết phần giới thiệu khách hàng.',
      'The officer has not written the borrower’s background.',
    ],
  },
  analysis: {
    ratios: ['Các chỉ số chính', 'Main ratios'],
    profitAndCash: ['Lợi nhuận và dòng tiền kinh doanh', 'Profit and operating cash flow'],
    debtAndEquity: ['Nợ vay và vốn chủ sở hữu', 'Borrowings and equity'],
    interim: ['Số liệu mới nhất: {period}', 'Latest figures: {period}'],
  },
  overTheYears: ['Điểm qua các năm', 'The score by year'],
  stress: {
    title: ['Khả năng trả nợ, kể cả khoản đề nghị', 'Debt service, with the credit asked for'],
    differs: [
      'Phần này cộng thêm khoản đề nghị, nếu có, và dùng các cú sốc riêng, nên DSCR có thể khác dự báo ở trên. Trang đầu dùng số của phần này.',
      'This part adds any credit asked for and has shocks of its own, so its DSCR can differ from the forecast’s above. The first page quotes this one.',
    ],
  },
  limitOfTermLoan: [
    'Khoản đề nghị là vay có kỳ hạn, nên mức vay tối đa được xét ở mục {section}. Hạn mức vốn lưu động dưới đây chỉ để tham khảo.',
    'The request is for a term loan, which is sized in section {section}. The working-capital limit below is for reference.',
  ],
  risks: {
    tones: { bad: ['Đáng lo', 'Concern'], watch: ['Cần lưu ý', 'Watch'], info: ['Chưa rõ', 'Unknown'] },
    breach: ['Vi phạm cam kết chưa xử lý: {title}. {text}', 'A breach is open: {title}. {text}'],
    near: ['Cam kết “{name}” đang sát ngưỡng.', 'The covenant “{name}” is near its limit.'],
    untestable: ['Cam kết “{name}” không kiểm tra được.', 'The covenant “{name}” cannot be tested.'],
    found: ['Phát hiện từ số liệu', 'Found in the figures'],
    noneFound: [
      'Các phép kiểm tra trên số liệu hiện có không phát hiện rủi ro nào. Điều đó không có nghĩa là không có rủi ro.',
      'The checks found no risk in the figures at hand, which does not mean that there is none.',
    ],
    own: ['Nhận định của cán bộ thẩm định', 'The officer’s own view'],
    noneWritten: ['Cán bộ thẩm định chưa nêu rủi ro nào khác.', 'The officer has named no other risk.'],
    risk: ['Rủi ro', 'Risk'],
    mitigant: ['Biện pháp giảm thiểu', 'Mitigant'],
    noMitigant: ['Chưa nêu', 'None given'],
  },
  recommendation: {
    none: ['Cán bộ thẩm định chưa ghi đề xuất.', 'The officer has not yet made a recommendation.'],
    decline: ['Đề xuất không cấp tín dụng.', 'The officer recommends declining.'],
    grant: [
      'Đề xuất cấp tín dụng với số tiền {amount}{months, plural, =0 {} other {, thời hạn # tháng}}.',
      'The officer recommends granting {amount}{months, plural, =0 {} one { for # month} other { for # months}}.',
    ],
    noAmount: [
      'Đề xuất cấp tín dụng; chưa ghi số tiền.',
      'The officer recommends granting, and has yet to name an amount.',
    ],
    aboveRequest: [
      'Số tiền đề xuất lớn hơn số tiền khách hàng đề nghị ({amount}).',
      'The recommended amount is more than the borrower asks for ({amount}).',
    ],
    reasons: ['Căn cứ đề xuất', 'Reasons'],
    conditions: ['Điều kiện cấp tín dụng', 'Conditions'],
  },
  signatures: {
    caption: ['Xác nhận trên hệ thống', 'As recorded in the application'],
    role: ['Vai trò', 'Role'],
    name: ['Họ và tên', 'Name'],
    time: ['Thời điểm (giờ Việt Nam)', 'Time (Vietnam)'],
    author: ['Người lập', 'Prepared by'],
    submitter: ['Người trình', 'Submitted by'],
    approver: ['Người phê duyệt', 'Approved by'],
    no: {
      author: ['Chưa lập', 'Not prepared'],
      submitter: ['Chưa trình', 'Not submitted'],
      approver: ['Chưa phê duyệt', 'Not approved'],
    },
    comment: ['Ý kiến của người phê duyệt', 'The approver’s comment'],
  },
  authorship: [
    'Phần giới thiệu khách hàng, nhận định rủi ro và đề xuất do cán bộ thẩm định viết. Các nhận xét khác được lập theo quy tắc từ số liệu.',
    'The officer wrote the background, their own view of the risks, and the recommendation. The rest is written by rules from the figures.',
  ],
} as const satisfies Catalogue;

/** The pages. */
export const memos = {
  title: ['Tờ trình tín dụng', 'Credit memos'],
  navigation: ['Tờ trình', 'Memos'],
  template: [
    'Đề nghị vay, xếp hạng, dự báo, hạn mức, rủi ro và đề xuất của bạn, để người thứ hai phê duyệt.',
    'The request, grade, forecast, limit, risks and your recommendation, for a second person to approve.',
  ],
  help: [
    'Candoi điền số liệu, xếp hạng, dự báo và hạn mức. Bạn viết đề xuất, rồi một người khác phê duyệt.',
    'Candoi fills in the figures, grade, forecast and limit. You write the recommendation, and another person approves it.',
  ],
  hiddenFromBorrower: ['Bên vay không bao giờ thấy tờ trình.', 'The borrower never sees a memo.'],
  start: ['Lập tờ trình', 'Write a memo'],
  noneHere: ['Doanh nghiệp này chưa có tờ trình', 'No memo on this company yet'],
  none: ['Chưa có tờ trình nào', 'No memos yet'],
  noneHelp: [
    'Mở một doanh nghiệp và lập tờ trình từ thẻ Tín dụng hoặc Báo cáo. Tờ trình chờ bạn phê duyệt sẽ hiện ở đây.',
    'Open a company and write one from its Credit or Reports tab. Memos that wait for your approval will be listed here.',
  ],
  chooseCompany: ['Chọn doanh nghiệp', 'Choose a company'],
  back: ['Các tờ trình', 'All memos'],
  older: ['Các tờ trình cũ hơn', 'Older memos'],
  waitingForYou: [
    '{count, plural, =0 {Không có tờ trình nào} other {Có # tờ trình}} đang chờ bạn phê duyệt.',
    '{count, plural, =0 {No memo waits} one {One memo waits} other {# memos wait}} for your approval.',
  ],
  shelvesLabel: ['Tờ trình theo trạng thái', 'Memos by state'],
  shelves: {
    waiting: ['Chờ bạn duyệt ({count})', 'Waiting for you ({count})'],
    submitted: ['Chờ người khác duyệt ({count})', 'Waiting for others ({count})'],
    draft: ['Đang soạn ({count})', 'Drafts ({count})'],
    approved: ['Đã phê duyệt ({count})', 'Approved ({count})'],
  },
  states: {
    draft: ['Đang soạn', 'Draft'],
    returned: ['Bị trả lại', 'Returned'],
    submitted: ['Chờ phê duyệt', 'Awaiting approval'],
    approved: ['Đã phê duyệt', 'Approved'],
  },
  recommends: {
    amount: ['Đề xuất cấp {amount}', 'Recommends granting {amount}'],
    grant: ['Đề xuất cấp tín dụng', 'Recommends granting'],
    decline: ['Đề xuất không cấp tín dụng', 'Recommends declining'],
    nothing: ['Chưa có đề xuất', 'No recommendation yet'],
  },
  numbered: ['Số {reference}', 'No. {reference}'],
  writtenBy: ['{name} lập', 'Written by {name}'],
  approvedBy: ['{name} phê duyệt', 'Approved by {name}'],
  returnedBy: ['{name} trả lại, {moment}', 'Returned by {name}, {moment}'],
  dossierGone: ['Không còn mở được hồ sơ', 'Dossier no longer open'],
  submittedIsFrozen: [
    'Nội dung và số liệu đã được chốt lúc trình.',
    'Its words and figures were frozen when it was submitted.',
  ],
  approvedIsFinal: ['Không ai sửa hay xóa được tờ trình này.', 'Nobody can change or delete this memo.'],
  needsFigures: [
    'Tờ trình cần báo cáo tài chính của ít nhất một kỳ. Những gì bạn viết vẫn được lưu.',
    'A memo needs the statements of at least one period. What you write is saved meanwhile.',
  ],
  noRequest: ['Chưa có đề nghị vay của khách hàng.', 'The borrower’s request has not been entered.'],
  enterRequest: ['Nhập ở thẻ Tín dụng', 'Enter it on the Credit tab'],
  approvers: [
    'Người có thể phê duyệt: {names}{more, plural, =0 {} other { và # người khác}}. Họ thấy tờ trình đã trình ở trang Tờ trình.',
    'It can be approved by {names}{more, plural, =0 {} other { and # more}}. They find a submitted memo on the Memos page.',
  ],
  noApprover: [
    'Tờ trình cần một người thứ hai phê duyệt: một chủ sở hữu hoặc chuyên viên phân tích xem được hồ sơ này và không tham gia soạn. Hiện chưa có ai như vậy.',
    'A second person must approve the memo: an owner or analyst who can see this company and has not helped to write it. There is nobody yet.',
  ],
  invite: ['Mời thêm thành viên', 'Invite a member'],
  askOwner: [
    'Hãy đề nghị chủ sở hữu không gian làm việc mời thêm thành viên.',
    'Ask an owner of the workspace to invite a member.',
  ],
  changes: {
    title: [
      'Báo cáo tài chính đã thay đổi kể từ khi trình. Tờ trình vẫn giữ số liệu lúc đó.',
      'The statements have changed since this memo was submitted. It keeps the figures of that time.',
    ],
    newer: ['Đã có báo cáo mới hơn: {periods}.', 'Newer statements have arrived: {periods}.'],
    unshared: [
      'Không còn được chia sẻ nên không đối chiếu được: {periods}.',
      'No longer shared, and so not compared: {periods}.',
    ],
    dossierGone: [
      'Hồ sơ đã bị xóa hoặc không còn được chia sẻ, nên không thể biết báo cáo tài chính có thay đổi kể từ khi trình hay không.',
      'The dossier has been deleted or is no longer shared, so there is no telling whether its statements have changed since.',
    ],
  },
} as const satisfies Catalogue;

/** What the browser needs. */
export const memoForm = {
  recommendation: ['Đề xuất của bạn', 'Your recommendation'],
  recommendationHelp: ['Candoi không bao giờ viết thay phần này.', 'Candoi never writes this part for you.'],
  borrower: ['Khách hàng', 'The borrower'],
  risks: ['Rủi ro bạn nhận thấy', 'The risks that you see'],
  risksHelp: [
    'Ngoài những gì Candoi phát hiện từ số liệu.',
    'Beside those that Candoi finds in the figures.',
  ],
  heading: ['Thể thức', 'Heading'],
  fields: {
    decision: ['Ý kiến đề xuất', 'Decision'],
    amount: ['Số tiền đề xuất (đồng)', 'Amount (dong)'],
    termMonths: ['Thời hạn (tháng)', 'Term (months)'],
    reasons: ['Căn cứ đề xuất', 'Reasons'],
    conditions: ['Điều kiện cấp tín dụng', 'Conditions'],
    background: ['Giới thiệu khách hàng', 'Background'],
    risk: ['Rủi ro {number}', 'Risk {number}'],
    mitigant: ['Biện pháp giảm thiểu {number}', 'Mitigant {number}'],
    reference: ['Số tờ trình', 'Reference'],
    addressee: ['Kính gửi', 'Addressed to'],
    language: ['Ngôn ngữ', 'Language'],
    scope: ['Phạm vi báo cáo', 'Scope of the statements'],
  },
  prompts: {
    reasons: ['Nguồn trả nợ, điểm mạnh, điểm yếu…', 'The source of repayment, strengths, weaknesses…'],
    conditions: ['Mỗi dòng một điều kiện', 'One condition to a line'],
    background: [
      'Pháp lý, chủ sở hữu và ban điều hành, hoạt động kinh doanh, quan hệ tín dụng và thông tin CIC…',
      'Legal standing, owners and management, the business, its banks and credit record…',
    ],
  },
  undecided: ['Chưa chọn', 'Not chosen'],
  decisions: { grant: ['Cấp tín dụng', 'Grant'], decline: ['Không cấp tín dụng', 'Decline'] },
  requested: ['Đề nghị: {amount}', 'Requested: {amount}'],
  notNumber: {
    amount: [
      'Nhập số đồng lớn hơn 0, ví dụ 1.500.000.000.',
      'Enter whole dong above 0, such as 1,500,000,000.',
    ],
    termMonths: ['Nhập số nguyên từ 1 đến 600.', 'Enter a whole number from 1 to 600.'],
  },
  addRisk: ['Thêm rủi ro', 'Add a risk'],
  removeRisk: ['Bỏ mục {number}', 'Remove item {number}'],
  removeRiskQuestion: ['Bỏ rủi ro này cùng biện pháp của nó?', 'Remove this risk and its mitigant?'],
  saved: ['Đã lưu bản nháp', 'Draft saved'],
  saving: ['Đang lưu…', 'Saving…'],
  notSaved: ['Chưa lưu được', 'Not saved'],
  keptHere: [
    'Những gì bạn viết vẫn được giữ trong trình duyệt này.',
    'This browser still keeps what you wrote.',
  ],
  conflict: [
    'Tờ trình vừa được sửa ở nơi khác. Biểu mẫu đang giữ bản của bạn, còn bản xem trước là bản kia.',
    'The memo has just been changed elsewhere. The form holds your version, and the preview shows the other.',
  ],
  keepOwn: ['Lưu đè bằng bản của tôi', 'Save mine over it'],
  takeStored: ['Bỏ bản của tôi', 'Discard mine'],
  draftFile: ['Tải dự thảo dạng {name}', 'Download the draft as {name}'],
  delete: ['Xóa', 'Delete'],
  deleteQuestion: [
    'Xóa bản nháp này cùng mọi điều đã viết trong đó?',
    'Delete this draft, with all that is written in it?',
  ],
  deleteAnswer: ['Xóa bản nháp', 'Delete the draft'],
  unwritten: ['Trước khi trình, hãy điền: {fields}.', 'Before submitting, fill in: {fields}.'],
  steps: {
    submit: {
      label: ['Trình ký', 'Submit'],
      answer: ['Trình phê duyệt', 'Submit for approval'],
      question: [
        'Nội dung và số liệu sẽ được chốt như bản xem trước. Bạn có thể rút lại khi chưa ai phê duyệt.',
        'The words and figures will be frozen as in the preview. You can take it back until it is approved.',
      ],
    },
    recall: {
      label: ['Rút lại', 'Take back'],
      answer: ['Rút lại để sửa', 'Take it back to edit'],
      question: [
        'Tờ trình trở lại thành bản nháp, với số liệu mới nhất, và phải trình lại.',
        'The memo becomes a draft again, with the latest figures, and must be submitted again.',
      ],
    },
    approve: {
      label: ['Phê duyệt', 'Approve'],
      answer: ['Phê duyệt tờ trình', 'Approve the memo'],
      question: [
        'Bạn đồng ý với đề xuất trong đúng bản đang đọc. Tờ trình sẽ in tên bạn và thời điểm này, và không thể sửa hay rút lại.',
        'You agree with the recommendation in the very version on this page. The memo will print your name and this moment, and cannot be changed or taken back.',
      ],
      comment: ['Ý kiến in kèm tờ trình (không bắt buộc)', 'A comment to print in the memo (optional)'],
    },
    return: {
      label: ['Trả lại', 'Return'],
      answer: ['Trả lại người lập', 'Return it to its author'],
      question: [
        'Tờ trình trở lại thành bản nháp, kèm ý kiến của bạn.',
        'The memo becomes a draft again, with your comment.',
      ],
      comment: ['Cần sửa hoặc bổ sung điều gì?', 'What must be changed or added?'],
    },
  },
} as const satisfies Catalogue;

export const errors = {
  memoChanged: [
    'Tờ trình đã thay đổi kể từ khi bạn mở. Hãy tải lại trang và đọc bản mới.',
    'The memo has changed since you opened it. Load the page again and read the new version.',
  ],
  memoFiguresChanged: [
    'Số liệu vừa thay đổi. Hãy đọc lại bản xem trước rồi trình lại.',
    'The figures have just changed. Read the preview again, and then submit.',
  ],
  memoNotDraft: [
    'Tờ trình đã được trình nên không sửa được nữa.',
    'The memo has been submitted, so it can no longer be changed.',
  ],
  memoNotWaiting: [
    'Tờ trình không còn chờ phê duyệt. Hãy tải lại trang.',
    'The memo no longer waits for approval. Load the page again.',
  ],
  memoUnfinished: [
    'Hãy ghi ý kiến đề xuất, căn cứ và số tiền cấp trước khi trình.',
    'Give your decision, your reasons and any amount to be granted before submitting.',
  ],
  memoNeedsSecondPerson: [
    'Người đã lập, sửa hoặc trình tờ trình không được tự quyết định. Cần một người thứ hai.',
    'Whoever started, wrote or submitted a memo cannot decide on it. A second person must.',
  ],
  memoNotYours: [
    'Chỉ người đã soạn hoặc trình mới rút lại được.',
    'Only someone who wrote or submitted it can take it back.',
  ],
  tooManyMemoDrafts: [
    'Doanh nghiệp này đã có {most} bản nháp tờ trình. Hãy xóa bớt trước.',
    'This company has {most} draft memos already. Delete one first.',
  ],
} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {
  memoStarted: ['Lập tờ trình', 'Started a credit memo'],
  memoEdited: ['Sửa tờ trình', 'Edited a credit memo'],
  memoDeleted: ['Xóa bản nháp tờ trình', 'Deleted a draft credit memo'],
  memoSubmitted: ['Trình phê duyệt tờ trình', 'Submitted a credit memo'],
  memoRecalled: ['Rút lại tờ trình', 'Took back a credit memo'],
  memoReturned: ['Trả lại tờ trình', 'Returned a credit memo'],
  memoApproved: ['Phê duyệt tờ trình', 'Approved a credit memo'],
} as const satisfies Catalogue;

export const eventFields = {
  memoComment: ['Ý kiến', 'Comment'],
} as const satisfies Catalogue;
