import type { Catalogue } from '../catalogue';

export const tokens = {
  title: ['Mã truy cập API', 'API tokens'],
  help: [
    'Để phần mềm khác tải báo cáo lên và đọc kết quả phân tích. Mã không bao giờ có nhiều quyền hơn bạn.',
    'For other programs to upload statements and read the analysis. A token can never do more than you can.',
  ],
  name: ['Tên gợi nhớ', 'Name'],
  access: ['Quyền', 'Access'],
  readOnly: ['Chỉ đọc', 'Read-only'],
  readWrite: ['Đọc và ghi', 'Read and write'],
  lifetime: ['Thời hạn', 'Lifetime'],
  days: ['{days} ngày', '{days} days'],
  noExpiry: ['Không hết hạn', 'No expiry'],
  create: ['Tạo mã', 'Create a token'],
  shownOnce: ['Hãy sao chép ngay: mã chỉ hiện một lần.', 'Copy it now: it is shown only once.'],
  none: ['Bạn chưa có mã nào.', 'You have no tokens yet.'],
  createdOn: ['Tạo ngày {date}', 'Created on {date}'],
  expiresOn: ['Hết hạn ngày {date}', 'Expires on {date}'],
  expired: ['Đã hết hạn', 'Expired'],
  revoke: ['Thu hồi', 'Revoke'],
  reference: ['Tài liệu API', 'API reference'],
} as const satisfies Catalogue;

export const api = {
  overlap: {
    fresh: [
      '{statement} ({period}) khác với bản đã lưu. Bản mới được dùng; bản cũ vẫn được giữ.',
      '{statement} ({period}) differs from the stored version. The new one is used, and the old one is kept.',
    ],
    stored: [
      '{statement} ({period}) khác với bản đã lưu. Bản đã lưu vẫn được dùng; bản mới được giữ bên cạnh.',
      '{statement} ({period}) differs from the stored version. That one stays in use, and the new one is kept beside it.',
    ],
    beside: [
      '{statement} ({period}) khác với một bản đã lưu có nguồn tin cậy hơn hoặc của kỳ khác cùng ngày; bản đó không đổi.',
      '{statement} ({period}) differs from a stored version of a more trusted origin, or of another period with the same date, which is unchanged.',
    ],
    outOfUse: [
      '{statement} ({period}) trong các tệp này đã được lưu trước đây nhưng không phải là bản đang dùng. Muốn dùng lại, hãy chọn phiên bản đó.',
      '{statement} ({period}) of these files was stored before, and is not the version in use. Choose that version to bring it back.',
    ],
  },
  unknownPath: [
    'Không có địa chỉ {path}. Các địa chỉ được liệt kê ở /api/v1/openapi.json.',
    'There is no route {path}. /api/v1/openapi.json lists them all.',
  ],
  wrongMethod: [
    'Địa chỉ này không nhận {method}, chỉ nhận {allowed}.',
    'This route takes {allowed}, not {method}.',
  ],
  notFound: [
    'Không tìm thấy trong phạm vi của mã truy cập.',
    'Nothing like this is within the token’s reach.',
  ],
  forbidden: [
    'Mã truy cập chỉ được đọc, hoặc người dùng của mã không có quyền làm việc này.',
    'The token is read-only, or its user may not do this.',
  ],
  stale: [
    'Chưa lưu: dữ liệu vừa được thay đổi ở nơi khác. Hãy đọc lại rồi gửi lại, kèm “revision” mới nếu có dùng.',
    'Not saved: it was changed meanwhile. Read it again and repeat the request, with the new “revision” if you sent one.',
  ],
  lacks: [
    'Không có số liệu cho {asked}. Hiện có: {choices}.',
    'There are no figures for {asked}. There are for: {choices}.',
  ],
  noSuchSection: [
    'Báo cáo không có phần này. Các phần của báo cáo: {sections}.',
    'The report has no such section. It has: {sections}.',
  ],
  bodyTooLarge: ['Nội dung JSON không được quá {limit} MB.', 'A JSON body can be at most {limit} MB.'],
  noSuchPlan: [
    'Doanh nghiệp không có kế hoạch này trong phạm vi báo cáo đang xem.',
    'The company has no such plan in this scope.',
  ],
  differsFromCapm: [
    'Các tham số “capm” cho ra {built}. Hãy chỉ gửi một trong hai.',
    'The inputs of “capm” give {built}. Send only one of the two.',
  ],
  malformed: {
    json: ['Nội dung yêu cầu không phải JSON hoàn chỉnh.', 'The body is not complete JSON.'],
    jsonAt: [
      'Nội dung yêu cầu sai cú pháp JSON ở dòng {line}, cột {column}.',
      'The body stops being JSON at line {line}, column {column}.',
    ],
    encoding: ['Nội dung yêu cầu không phải văn bản UTF-8.', 'The body is not UTF-8 text.'],
    form: ['Nội dung yêu cầu không đúng dạng multipart/form-data.', 'The body is not multipart/form-data.'],
  },
  invalid: {
    required: ['Cần có trường này.', 'This is needed.'],
    unknown: ['Không có trường nào mang tên này.', 'There is no field of this name.'],
    decimal: [
      'Cần một số thập phân viết trong chuỗi, ví dụ "1234.5".',
      'This must be a decimal in a string, such as "1234.5".',
    ],
    rate: [
      'Cần một tỷ lệ từ 0 đến dưới 1 viết trong chuỗi, ví dụ "0.2" cho 20%.',
      'This must be a fraction from 0 to below 1 in a string, such as "0.2" for 20%.',
    ],
    wholeDong: [
      'Cần một số đồng nguyên viết trong chuỗi, ví dụ "1250000".',
      'This must be whole dong in a string, such as "1250000".',
    ],
    unit: ['Cần số đồng của một đơn vị tính, ví dụ 1000000.', 'This must be dong per unit, such as 1000000.'],
    period: [
      'Cần một kỳ, ví dụ 2025, 2025-H1, 2025-Q3 hoặc 2025-09.',
      'This must be a period, such as 2025, 2025-H1, 2025-Q3 or 2025-09.',
    ],
    year: ['Cần một kỳ mười hai tháng, ví dụ 2025.', 'This must be a period of twelve months, such as 2025.'],
    metric: ['Không có chỉ tiêu hay khoản mục nào mang mã này.', 'No metric or line has this id.'],
    cursor: ['Cần giá trị “nextCursor” của danh sách này.', 'This must be a “nextCursor” of this list.'],
  },
  rules: {
    type: ['Cần một giá trị kiểu {type}.', 'This must be of type {type}.'],
    choice: ['Cần một trong các giá trị: {choices}.', 'This must be one of: {choices}.'],
    unlisted: [
      '{given} không thuộc các giá trị được liệt kê trong tài liệu API.',
      '{given} is none of the values that the API reference lists.',
    ],
    most: ['Không được lớn hơn {limit}.', 'This can be at most {limit}.'],
    least: ['Không được nhỏ hơn {limit}.', 'This must be at least {limit}.'],
    longest: ['Độ dài tối đa là {limit}.', 'Its length can be at most {limit}.'],
    shortest: ['Độ dài tối thiểu là {limit}.', 'Its length must be at least {limit}.'],
  },
  plan: {
    strayPeriod: [
      'Chỉ nhận năm {year} cùng các quý, hoặc các tháng, của năm đó.',
      'Only {year} is taken, with either its quarters or its months.',
    ],
    linesDiffer: ['Các khoản mục chi tiết cộng lại bằng {sum}.', 'Its lines add up to {sum}.'],
    partsDiffer: ['Các kỳ trong năm cộng lại bằng {sum}.', 'The parts of the year add up to {sum}.'],
    notSpread: [
      'Có số cả năm nhưng chưa chia cho các kỳ.',
      'It is given for the year, but not for the year’s parts.',
    ],
    blank: [
      'Thiếu số của kỳ này, trong khi các kỳ khác đã có.',
      'It is missing here, though other periods have it.',
    ],
  },
  intro: [
    'Tải báo cáo tài chính lên, đọc kết quả phân tích và xuất báo cáo từ phần mềm của bạn.',
    'Upload financial statements, read their analysis and export reports from your own programs.',
  ],
  statuses: {
    401: [
      'Thiếu mã truy cập, hoặc mã đã bị thu hồi hay hết hạn.',
      'The token is missing, revoked or expired.',
    ],
    403: [
      'Mã chỉ được đọc, hoặc người dùng không có quyền.',
      'The token is read-only, or its user may not do this.',
    ],
    404: ['Không tìm thấy trong phạm vi của mã truy cập.', 'It is not within the token’s reach.'],
    409: ['Trạng thái hiện tại không cho phép việc này.', 'Its present state does not allow this.'],
    422: ['Dữ liệu gửi lên bị từ chối; chưa lưu gì.', 'The input was refused, and nothing was stored.'],
    429: ['Quá nhiều yêu cầu. Hãy chờ theo Retry-After.', 'Too many requests. Wait for Retry-After.'],
    default: [
      'Lỗi khác. Lỗi hệ thống có kèm mã tham chiếu.',
      'Any other problem. A fault of ours quotes its reference.',
    ],
  },
  groups: {
    companies: ['Doanh nghiệp', 'Companies'],
    uploads: ['Tải báo cáo lên', 'Uploads'],
    statements: ['Báo cáo tài chính và phiên bản', 'Statements and versions'],
    plans: ['Kế hoạch', 'Plans'],
    settings: ['Thiết lập và số liệu bổ sung', 'Settings and facts'],
    analysis: ['Phân tích và giải thích', 'Analysis and explanations'],
    methods: ['Phương pháp', 'Methods'],
    worksheets: ['Bảng tính đã lưu', 'Saved worksheets'],
    documents: ['Xuất báo cáo', 'Documents'],
    publications: ['Báo cáo đã phát hành', 'Published reports'],
    service: ['Hệ thống', 'Service'],
  },
  health: ['Kiểm tra cơ sở dữ liệu có phản hồi không', 'Check that the database answers'],
  operations: {
    listCompanies: ['Liệt kê doanh nghiệp', 'List the companies'],
    createCompany: ['Thêm doanh nghiệp', 'Add a company'],
    getCompany: ['Xem một doanh nghiệp', 'Read a company'],
    updateCompany: ['Sửa hoặc lưu trữ doanh nghiệp', 'Change or archive a company'],
    deleteCompany: ['Xóa doanh nghiệp', 'Delete a company'],
    previewUpload: ['Xem trước cách đọc các tệp, chưa lưu', 'See how files would be read, storing nothing'],
    createUpload: ['Lưu một bộ tệp: lưu đủ hoặc không lưu gì', 'Store a set of files, whole or not at all'],
    listUploads: ['Liệt kê các lần tải lên', 'List the uploads'],
    getUpload: ['Xem một lần tải lên', 'Read an upload'],
    undoUpload: ['Hoàn tác một lần tải lên', 'Undo an upload'],
    redoUpload: ['Khôi phục lần tải lên đã hoàn tác', 'Put an undone upload back'],
    downloadFile: ['Tải tệp gốc về', 'Download an original file'],
    listStatements: ['Liệt kê các báo cáo đang dùng', 'List the current statements'],
    getStatement: ['Xem từng dòng của báo cáo và ô nguồn', 'Read a statement’s lines and their source cells'],
    listVersions: ['Liệt kê các phiên bản của một báo cáo', 'List a statement’s versions'],
    chooseVersion: ['Chọn phiên bản được dùng', 'Make a version the one in use'],
    listPlans: ['Liệt kê kế hoạch', 'List the plans'],
    createPlan: ['Lập kế hoạch', 'Add a plan'],
    getPlan: ['Xem số liệu của kế hoạch', 'Read a plan’s figures'],
    updatePlan: ['Đổi tên kế hoạch', 'Rename a plan'],
    deletePlan: ['Xóa kế hoạch', 'Delete a plan'],
    setPlanYear: ['Ghi số liệu một năm của kế hoạch', 'Set a plan’s figures for one year'],
    choosePlan: ['Chọn làm kế hoạch chính thức của năm', 'Make it the year’s plan of record'],
    freezePlan: ['Chốt kế hoạch', 'Freeze a plan'],
    copyPlan: ['Sao chép kế hoạch', 'Copy a plan'],
    getSettings: ['Xem thiết lập phân tích', 'Read the analysis settings'],
    updateSettings: ['Sửa thiết lập phân tích', 'Change the analysis settings'],
    listFacts: ['Liệt kê số liệu bổ sung theo kỳ', 'List the facts, by period'],
    updateFacts: ['Ghi số liệu bổ sung của một kỳ', 'Change a period’s facts'],
    getReport: ['Lấy kết quả phân tích, toàn bộ hoặc một phần', 'Read the analysis, whole or in part'],
    getExplanation: ['Giải thích một con số đến tận ô nguồn', 'Explain a figure down to its source cells'],
    listMethods: ['Liệt kê phương pháp', 'List the methods'],
    getMethod: ['Xem đầu vào và ví dụ của một phương pháp', 'Read a method’s inputs and example'],
    runMethod: ['Tính theo một phương pháp', 'Run a method'],
    listWorksheets: ['Liệt kê bảng tính đã lưu', 'List the saved worksheets'],
    createWorksheet: ['Lưu bảng tính mới', 'Save a new worksheet'],
    getWorksheet: ['Xem bảng tính và kết quả', 'Read a worksheet and its result'],
    updateWorksheet: ['Sửa hoặc đổi tên bảng tính', 'Change or rename a worksheet'],
    deleteWorksheet: ['Xóa bảng tính', 'Delete a worksheet'],
    createDocument: [
      'Yêu cầu xuất báo cáo ra PDF, Word hoặc Excel',
      'Ask for a report as PDF, Word or Excel',
    ],
    listDocuments: ['Liệt kê các tệp bạn đã xuất', 'List your exports'],
    getDocument: ['Xem tiến độ xuất tệp', 'Read an export’s state and progress'],
    downloadDocument: ['Tải tệp đã xuất về', 'Download an export'],
    createPublication: ['Phát hành báo cáo', 'Publish a report'],
    listPublications: ['Liệt kê báo cáo đã phát hành', 'List the published reports'],
    getPublication: ['Xem tình trạng của báo cáo đã phát hành', 'Read a published report’s state'],
    getPublicationContent: ['Đọc nội dung báo cáo đã phát hành', 'Read a published report’s content'],
    downloadPublication: ['Tải báo cáo đã phát hành về', 'Download a published report'],
    withdrawPublication: ['Thu hồi báo cáo đã phát hành', 'Withdraw a published report'],
    getOpenApi: ['Lấy bản mô tả OpenAPI 3.1', 'Read this description, as OpenAPI 3.1'],
  },
} as const satisfies Catalogue;

export const apiReference = {
  title: tokens.reference,
  source: [
    'Tên và mô tả của các trường được giữ bằng tiếng Anh, như trong openapi.json.',
    'This page is drawn from openapi.json, from which a client can be generated.',
  ],
  contents: ['Mục lục', 'Contents'],
  makeToken: ['Tạo mã truy cập', 'Make a token'],
  basics: {
    title: ['Quy ước chung', 'Conventions'],
    token: {
      title: ['Mã truy cập', 'Tokens'],
      text: [
        'Gửi mã trong tiêu đề `Authorization`. Mã có quyền của người tạo; mã chỉ đọc có quyền của người xem. Trong các mẫu lệnh, `$TOKEN` là mã và `$CANDOI` là địa chỉ máy chủ này.',
        'Send one in the `Authorization` header. It can do what its user can, and a read-only one what a viewer can. In the commands, `$TOKEN` is the token and `$CANDOI` is this server’s address.',
      ],
    },
    numbers: {
      title: ['Số liệu', 'Numbers'],
      text: [
        'Số thập phân viết trong chuỗi. Số tiền tính bằng đồng; tỷ lệ 20% viết là `"0.2"`. Chỉ tiêu không xác định là `null`, không phải 0.',
        'Decimals are strings. Amounts are in dong, and a rate of 20% is `"0.2"`. What is undefined is `null`, never 0.',
      ],
    },
    lists: {
      title: ['Danh sách', 'Lists'],
      text: [
        'Mỗi trang gồm `items` và `nextCursor`. Gửi giá trị đó trong tham số `cursor` để lấy trang sau, cho đến khi nó là `null`.',
        'A page has `items` and `nextCursor`. Send that as `cursor` for the next page, until it is `null`.',
      ],
    },
    problems: {
      title: ['Lỗi', 'Errors'],
      text: [
        'Mọi lỗi theo chuẩn RFC 9457: `refused` nêu nguyên nhân, `errors` chỉ ra vị trí. Thêm `lang=en` để nhận thông báo bằng tiếng Anh.',
        'Each is an RFC 9457 problem: `refused` gives the cause and `errors` the place. Messages are in Vietnamese unless `lang=en` is given.',
      ],
    },
  },
  roles: ['Được dùng bởi', 'Open to'],
  noToken: ['Không cần mã truy cập', 'Needs no token'],
  parameters: ['Tham số', 'Parameters'],
  body: ['Nội dung gửi lên', 'Request body'],
  reply: ['Kết quả', 'Reply'],
  problems: ['Lỗi', 'Problems'],
  types: ['Kiểu dữ liệu', 'Types'],
  required: ['bắt buộc', 'required'],
  default: ['mặc định', 'default'],
  values: ['{count} giá trị', '{count} values'],
  fields: ['{count} trường', '{count} fields'],
} as const satisfies Catalogue;

export const operator = {
  userHelp: [
    `Cách dùng: candoi user add --email EMAIL --workspace TÊN
           candoi user reset --email EMAIL [--second-factor]

add tạo một người dùng làm chủ một không gian làm việc mới.
reset đặt mật khẩu mới, đăng xuất mọi thiết bị và thu hồi các mã API của người dùng.
  --second-factor   Tắt cả xác thực hai bước. Để trống mật khẩu nếu chỉ cần việc này

Mật khẩu được đọc từ đầu vào chuẩn.
Lệnh tìm cơ sở dữ liệu giống như candoi serve, và chạy được khi máy chủ đang hoạt động.`,
    `Usage: candoi user add --email EMAIL --workspace NAME
       candoi user reset --email EMAIL [--second-factor]

add creates an account with a workspace of its own.
reset sets a new password, signs every device out and revokes the user’s API tokens.
  --second-factor   Also turn two-step verification off. Give no password to do only that

The password is read from standard input.
It finds the database as candoi serve does, and works while the server runs.`,
  ],
  tokenHelp: [
    `Cách dùng: candoi token add --email EMAIL [--workspace TÊN] [--read-only]

In ra một mã truy cập API không hết hạn cho không gian làm việc của người dùng đó.
  --workspace TÊN   Không gian làm việc (mặc định: nơi người dùng tham gia đầu tiên)
  --read-only       Mã chỉ được đọc`,
    `Usage: candoi token add --email EMAIL [--workspace NAME] [--read-only]

Prints an API token, with no expiry, for that user’s workspace.
  --workspace NAME  The workspace (default: the one that the user joined first)
  --read-only       The token can only read`,
  ],
  needsVerb: [
    'Lệnh này cần đúng một tham số: {verbs}. Thêm --help để xem cách dùng.',
    'This command takes one argument: {verbs}. Add --help to see its usage.',
  ],
  typePasswordOrKeep: [
    'Nhập mật khẩu mới, hoặc để trống để giữ mật khẩu cũ, rồi nhấn Enter:',
    'Type a new password, or nothing to keep the old one, and press Enter:',
  ],
  typePassword: ['Nhập mật khẩu rồi nhấn Enter:', 'Type the password and press Enter:'],
  userAdded: ['Đã tạo người dùng và không gian làm việc.', 'The user and the workspace were added.'],
  emailTaken: ['Email này đã có tài khoản.', 'This email already has an account.'],
  noSuchUser: ['Không có người dùng nào với email này.', 'No user has this email.'],
  passwordReset: [
    'Đã đặt mật khẩu mới, đăng xuất mọi thiết bị và thu hồi các mã API.',
    'The password was set, every device was signed out, and the API tokens were revoked.',
  ],
  secondFactorCleared: [
    'Đã tắt xác thực hai bước và đăng xuất mọi thiết bị.',
    'Two-step verification was turned off, and every device was signed out.',
  ],
  noWorkspace: ['Người dùng này chưa thuộc không gian làm việc nào.', 'This user belongs to no workspace.'],
  noSuchWorkspace: [
    'Người dùng này không thuộc không gian làm việc nào có tên như vậy.',
    'This user belongs to no workspace of that name.',
  ],
  ambiguousWorkspace: [
    'Người dùng này thuộc nhiều không gian làm việc trùng tên. Hãy đổi tên một nơi, hoặc tạo mã trong phần Cài đặt.',
    'This user belongs to several workspaces of that name. Rename one, or make the token in the settings.',
  ],
} as const satisfies Catalogue;
