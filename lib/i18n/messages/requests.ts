import type { Catalogue } from '../catalogue';

export const requests = {
  title: ['Yêu cầu bên vay gửi báo cáo', 'Ask a borrower for statements'],
  help: [
    'Bên vay tải báo cáo lên qua một liên kết, không cần tài khoản. Tệp chỉ vào hồ sơ sau khi bạn chấp nhận.',
    'The borrower uploads through a link, with no account. The files enter the dossier only once you accept them.',
  ],
  message: ['Bạn cần những báo cáo nào?', 'Which statements do you need?'],
  messageExample: [
    'Ví dụ: báo cáo tài chính hai năm gần nhất đã kiểm toán và báo cáo quý gần nhất.',
    'For example: audited statements for the last two years, and the latest quarter.',
  ],
  email: ['Email của bên vay', 'The borrower’s email'],
  emailHint: ['Để trống nếu bạn muốn tự gửi liên kết.', 'Leave it blank to pass the link on yourself.'],
  lifetime: ['Thời hạn của liên kết', 'The link lasts'],
  days: ['{days} ngày', '{days} days'],
  shows: [
    'Người có liên kết chỉ thấy tên “{lender}”, tên doanh nghiệp, lời nhắn và thời hạn.',
    'Whoever has the link sees only the name “{lender}”, the company’s name, your message and the expiry.',
  ],
  make: ['Tạo liên kết', 'Make a link'],
  made: {
    copy: [
      'Hãy sao chép và gửi cho bên vay. Liên kết chỉ hiện một lần.',
      'Copy the link and send it to the borrower. It is shown only once.',
    ],
    mailed: [
      'Đã gửi liên kết tới {email}. Liên kết chỉ hiện ở đây một lần.',
      'The link was mailed to {email}. It is shown here only once.',
    ],
    notMailed: [
      'Đã tạo liên kết nhưng không gửi được thư tới {email}. Hãy sao chép và tự gửi; liên kết chỉ hiện một lần.',
      'The link was made, but the mail to {email} could not be sent. Copy it and send it yourself; it is shown only once.',
    ],
  },
  links: {
    title: ['Liên kết đã tạo', 'Links'],
    made: ['Tạo ngày {moment}', 'Made on {moment}'],
    states: {
      live: ['Còn hiệu lực', 'Open'],
      expired: ['Đã hết hạn', 'Expired'],
      withdrawn: ['Đã thu hồi', 'Withdrawn'],
    },
    mailedTo: ['Đã gửi tới {email}', 'Mailed to {email}'],
    expiry: ['Hạn đến {moment}', 'Until {moment}'],
    received: [
      '{count, plural, =0 {Chưa có lần gửi nào} other {# lần gửi}}',
      '{count, plural, =0 {Nothing received} one {# submission} other {# submissions}}',
    ],
    withdraw: ['Thu hồi', 'Withdraw'],
    withdrawQuestion: [
      'Thu hồi liên kết này? Bên vay sẽ không gửi thêm được; tệp đã nhận vẫn còn.',
      'Withdraw this link? The borrower can send no more, and what has come in stays.',
    ],
  },
  inbox: {
    title: ['Báo cáo đã nhận', 'What came in'],
    help: [
      'Tệp đang chờ xem xét chưa được dùng trong bất kỳ phân tích nào.',
      'No analysis reads a file while it waits for review.',
    ],
    emptyTitle: ['Chưa nhận được báo cáo nào', 'Nothing has come in yet'],
    emptyText: [
      'Báo cáo mà bên vay gửi qua liên kết sẽ chờ bạn xem xét ở đây.',
      'What a borrower sends through a link waits here for your review.',
    ],
    statuses: {
      waiting: ['Chờ xem xét', 'Waiting'],
      accepted: ['Đã chấp nhận', 'Accepted'],
      declined: ['Đã từ chối', 'Declined'],
    },
    sent: ['Gửi ngày {moment}', 'Sent on {moment}'],
    review: ['Xem xét', 'Review'],
  },
  review: {
    title: ['Báo cáo do bên vay gửi', 'Statements from the borrower'],
    back: ['Về danh sách yêu cầu', 'Back to the requests'],
    originals: ['Tải tệp gốc', 'Download the originals'],
    note: ['Ghi chú của bên vay', 'The borrower’s note'],
    accept: ['Chấp nhận và lưu vào hồ sơ', 'Accept into the dossier'],
    decline: ['Từ chối', 'Decline'],
    declineQuestion: [
      'Từ chối lần gửi này? Các tệp sẽ bị xóa hẳn. Bên vay không được thông báo.',
      'Decline this submission? Its files are erased for good. The borrower is not told.',
    ],
    analyse: ['Xem phân tích', 'See the analysis'],
    accepted: {
      title: ['Đã chấp nhận báo cáo', 'The statements were accepted'],
      text: [
        'Số liệu đã được lưu vào hồ sơ. Tệp gốc nằm ở mục Tệp, nơi bạn cũng có thể hoàn tác lần tải này.',
        'The figures are in the dossier. The originals are under Files, where the upload can also be undone.',
      ],
    },
    declined: {
      title: ['Đã từ chối báo cáo', 'The statements were declined'],
      text: [
        'Các tệp đã bị xóa và hồ sơ không thay đổi. Bên vay có thể gửi lại khi liên kết còn hiệu lực.',
        'The files were erased, and the dossier is unchanged. The borrower can send again while the link is open.',
      ],
    },
  },
  claims: {
    title: ['Do bên vay tự khai, chưa được xác minh', 'The borrower’s word, not verified'],
    origin: [
      'Nguồn số liệu: “{origin}”. Hãy đối chiếu với tệp gốc.',
      'Origin: “{origin}”. Check it against the originals.',
    ],
    origins: [
      'Nguồn số liệu: như từng tệp tự ghi. Hãy đối chiếu với tệp gốc.',
      'Origin: as each file claims. Check it against the originals.',
    ],
    edits: [
      'Bên vay đã sửa tay {count} chỗ so với tệp gốc',
      'The borrower made {count, plural, one {# change} other {# changes}} by hand to the files’ figures',
    ],
    others: [
      '{count} câu trả lời của bên vay về cách đọc tệp',
      '{count, plural, one {# answer} other {# answers}} by the borrower on how to read the files',
    ],
    blank: ['để trống', 'left blank'],
    fields: {
      unit: ['Đơn vị tính', 'Unit'],
      numbers: ['Cách viết số', 'Number format'],
      form: ['Mẫu biểu', 'Form'],
      period: ['Kỳ', 'Period'],
      scenario: ['Loại số liệu', 'Kind of figures'],
      expenses: ['Dấu của chi phí', 'Sign of expenses'],
      line: ['Mã chỉ tiêu', 'Line'],
      sign: ['Dấu của dòng', 'Sign of the row'],
      figure: ['Số mới', 'New figure'],
      version: ['Bản được dùng', 'Version'],
    },
  },
  send: {
    title: ['Gửi báo cáo tài chính', 'Send financial statements'],
    asks: [
      '<b>{lender}</b> đề nghị bạn gửi báo cáo của <b>{company}</b>.',
      '<b>{lender}</b> asks you for the statements of <b>{company}</b>.',
    ],
    expiry: [
      'Không cần tài khoản. Liên kết có hiệu lực đến {moment} (giờ Việt Nam).',
      'You need no account. The link works until {moment} (Vietnam time).',
    ],
    wanted: ['Nội dung yêu cầu', 'What is wanted'],
    choose: ['Chọn tệp', 'Choose the files'],
    chooseHelp: [
      'Một tệp chứa nhiều báo cáo, hoặc mỗi báo cáo một tệp.',
      'One file with several statements, or a file for each.',
    ],
    emptyTitle: ['Bạn sẽ xem lại trước khi gửi', 'You will review before anything is sent'],
    emptyText: [
      'Sau khi chọn tệp, các báo cáo, kỳ, đơn vị tính và kết quả kiểm tra số cộng sẽ hiện ở đây. Bên nhận chưa thấy gì cho đến khi bạn bấm gửi.',
      'Once you choose files, their statements, periods, unit and checks appear here. The recipient sees nothing until you send them.',
    ],
    note: ['Ghi chú cho bên nhận (không bắt buộc)', 'A note for the recipient (optional)'],
    confirm: ['Gửi báo cáo', 'Send the statements'],
    sentTitle: ['Đã gửi báo cáo', 'The statements were sent'],
    sentText: [
      '{lender} đã nhận các tệp dưới đây ngày {moment} và sẽ xem xét. Bạn có thể đóng trang này.',
      '{lender} received these files on {moment}, and will review them. You can close this page.',
    ],
    sentFiles: ['Các tệp đã gửi', 'Files sent'],
    yourNote: ['Ghi chú của bạn', 'Your note'],
    sendMore: ['Gửi thêm tệp', 'Send more files'],
    deadTitle: ['Liên kết này không dùng được', 'This link does not work'],
    deadText: [
      'Liên kết không đúng, đã hết hạn hoặc đã bị thu hồi. Hãy đề nghị bên yêu cầu báo cáo gửi cho bạn một liên kết mới.',
      'It is wrong, expired or withdrawn. Ask whoever wanted the statements for a new one.',
    ],
  },
} as const satisfies Catalogue;

export const requestMail = {
  subject: [
    '{lender} đề nghị gửi báo cáo tài chính của {company}',
    '{lender} asks for the financial statements of {company}',
  ],
  opening: [
    '{lender} đề nghị bạn gửi báo cáo tài chính của {company} qua Candoi. Bạn không cần tài khoản. Liên kết sau có hiệu lực trong {days} ngày:',
    '{lender} asks you to send the financial statements of {company} through Candoi. You need no account. This link works for {days} days:',
  ],
  message: ['Lời nhắn của bên yêu cầu: “{message}”', 'Their message: “{message}”'],
  closing: [
    'Nếu bạn không biết bên yêu cầu này, đừng gửi gì và hãy bỏ qua thư.',
    'If you do not know who is asking, send nothing and ignore this mail.',
  ],
} as const satisfies Catalogue;

export const errors = {
  alreadyReviewed: [
    'Lần gửi này đã được chấp nhận hoặc từ chối.',
    'This submission has already been accepted or declined.',
  ],
  tooMuchWaiting: [
    'Liên kết này tạm thời không nhận thêm tệp. Hãy liên hệ bên yêu cầu báo cáo rồi gửi lại.',
    'This link can take no more files for now. Contact whoever asked for them, then send again.',
  ],
  notTheYearAsked: [
    'Năm tài chính trong tệp bắt đầu từ tháng khác với năm tài chính mà bên yêu cầu dùng. Hãy kiểm tra lại tệp, hoặc liên hệ với họ.',
    'The financial year in the files starts in another month than the recipient expects. Check the files, or contact them.',
  ],
  notTheCompanyAsked: [
    'Mã số thuế trong tệp không phải của doanh nghiệp được yêu cầu. Hãy kiểm tra lại tệp, hoặc liên hệ bên yêu cầu báo cáo.',
    'The tax id in the files is not that of the company asked for. Check the files, or contact whoever asked for them.',
  ],
} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {
  uploadStored: ['Lưu báo cáo tải lên', 'Stored an upload'],
  requestMade: ['Tạo liên kết yêu cầu báo cáo', 'Made a link to ask for statements'],
  requestWithdrawn: ['Thu hồi liên kết yêu cầu báo cáo', 'Withdrew a link that asked for statements'],
  submissionSent: ['Bên vay gửi báo cáo', 'A borrower sent statements'],
  submissionDownloaded: ['Tải xuống tệp của bên vay', 'Downloaded a borrower’s file'],
  submissionAccepted: ['Chấp nhận báo cáo của bên vay', 'Accepted a borrower’s statements'],
  submissionDeclined: ['Từ chối báo cáo của bên vay', 'Declined a borrower’s statements'],
} as const satisfies Catalogue;

export const eventFields = {
  uploadFiles: ['Tệp', 'Files'],
  uploadPeriods: ['Kỳ', 'Periods'],
  uploadReplaced: ['Báo cáo bị thay thế', 'Statements replaced'],
  requestMessage: ['Lời nhắn', 'Message'],
  requestEmail: ['Email của bên vay', 'The borrower’s email'],
  requestExpiry: ['Hết hạn', 'Expiry'],
} as const satisfies Catalogue;
