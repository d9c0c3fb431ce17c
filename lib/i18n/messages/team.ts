import type { Catalogue } from '../catalogue';

export const team = {
  menu: {
    user: ['Tài khoản và cài đặt', 'Account and settings'],
    account: ['Tài khoản của tôi', 'My account'],
    switcher: ['Chuyển không gian làm việc: {name}', 'Switch workspace: {name}'],
    allWorkspaces: ['Quản lý hoặc tạo mới', 'Manage or create'],
  },
  roles: {
    owner: ['Chủ sở hữu', 'Owner'],
    analyst: ['Chuyên viên phân tích', 'Analyst'],
    viewer: ['Người xem', 'Viewer'],
    lender: ['Bên cho vay', 'Lender'],
  },
  roleHints: {
    owner: [
      'Toàn quyền với mọi doanh nghiệp, kể cả quản lý thành viên.',
      'Can do everything with every company, and manages the members.',
    ],
    analyst: [
      'Tải báo cáo lên, sửa hồ sơ và duyệt kỳ.',
      'Uploads statements, edits dossiers and approves periods.',
    ],
    viewer: [
      'Chỉ xem và tải về, không thay đổi được số liệu.',
      'Reads and downloads, and changes no figure.',
    ],
  },
  workspaces: {
    title: ['Không gian làm việc', 'Workspaces'],
    yours: ['Nơi bạn là thành viên', 'Where you are a member'],
    help: [
      'Mỗi không gian làm việc có doanh nghiệp và thành viên riêng.',
      'Each workspace has its own companies and members.',
    ],
    noneTitle: ['Bạn chưa thuộc không gian làm việc nào', 'You belong to no workspace yet'],
    noneText: [
      'Hãy mở liên kết mời mà đồng nghiệp gửi cho bạn, hoặc tạo không gian làm việc của riêng mình ở bên dưới.',
      'Open the invitation link that a colleague sent you, or create a workspace of your own below.',
    ],
    inUse: ['Đang dùng', 'In use'],
    open: ['Mở', 'Open'],
    onlyOwner: ['Bạn là chủ sở hữu duy nhất', 'You are the only owner'],
    leave: ['Rời khỏi', 'Leave'],
    leaveQuestion: [
      'Rời khỏi “{name}”? Bạn sẽ không xem được hồ sơ ở đó và mã truy cập API của bạn ở đó bị thu hồi. Muốn quay lại, bạn cần một lời mời mới.',
      'Leave “{name}”? You lose its dossiers and your API tokens for it. To come back you need a new invitation.',
    ],
    leaveAnswer: ['Xác nhận rời khỏi', 'Yes, leave'],
    newTitle: ['Không gian làm việc mới', 'A new workspace'],
    newHelp: ['Bạn sẽ là chủ sở hữu và có thể mời người khác.', 'You will own it, and can invite others.'],
    name: ['Tên không gian làm việc', 'Workspace name'],
    create: ['Tạo không gian làm việc', 'Create the workspace'],
  },
  settings: {
    title: ['Cài đặt không gian làm việc', 'Workspace settings'],
    general: ['Chung', 'General'],
    members: ['Thành viên', 'Members'],
    tokens: ['Mã API', 'API tokens'],
    audit: ['Nhật ký', 'Audit log'],
    deleted: ['Hồ sơ đã xóa', 'Deleted companies'],
    generalTitle: ['Tên và quy định', 'Name and rules'],
    ownersOnly: ['Chỉ chủ sở hữu mới thay đổi được các mục này.', 'Only an owner can change these.'],
    secondFactor: ['Bắt buộc xác thực hai bước', 'Require two-step verification'],
    secondFactorHint: [
      'Thành viên chưa bật sẽ phải bật rồi mới xem được hồ sơ hoặc dùng mã truy cập API.',
      'Members without it must turn it on before they can open a dossier or use an API token.',
    ],
    ownSecondFactorFirst: [
      'Để chọn mục này, trước hết hãy <link>bật xác thực hai bước cho tài khoản của bạn</link>.',
      'To choose this, first <link>turn on two-step verification for your own account</link>.',
    ],
    separateApprover: ['Người duyệt phải khác người tải lên', 'The approver is not the uploader'],
    separateApproverHint: [
      'Ai đã tải lên báo cáo của một kỳ thì không được tự duyệt kỳ đó.',
      'Whoever uploaded a period’s statements cannot approve that period.',
    ],
  },
  members: {
    title: ['Thành viên', 'Members'],
    count: ['{count} người', '{count, plural, one {# person} other {# people}}'],
    you: ['Bạn', 'You'],
    noSecondFactor: ['Chưa bật xác thực hai bước', 'No two-step verification'],
    allCompanies: ['Mọi doanh nghiệp', 'All companies'],
    limited: ['Chỉ một số doanh nghiệp', 'Named companies only'],
    limitedToNone: ['Hiện không xem được doanh nghiệp nào', 'Sees no company at present'],
    limitedTo: [
      'Chỉ: {names}{more, plural, =0 {} other { và # doanh nghiệp khác}}',
      'Only: {names}{more, plural, =0 {} other { and # more}}',
    ],
    change: ['Đổi quyền', 'Change access'],
    ownDemotion: [
      'Nếu thôi làm chủ sở hữu, bạn sẽ không tự lấy lại được vai trò này.',
      'If you stop being an owner, you cannot take the role back yourself.',
    ],
    remove: ['Gỡ', 'Remove'],
    removeQuestion: [
      'Gỡ {name} khỏi không gian làm việc? Người này mất quyền truy cập ngay, kể cả qua mã truy cập API. Các báo cáo họ đã tải lên vẫn còn.',
      'Remove {name} from the workspace? They lose access at once, API tokens included. The statements they uploaded stay.',
    ],
    removeAnswer: ['Gỡ thành viên', 'Remove the member'],
  },
  terms: {
    role: ['Vai trò', 'Role'],
    limit: ['Giới hạn ở một số doanh nghiệp', 'Limit to named companies'],
    limitHint: [
      'Ví dụ: giám đốc công ty con chỉ thấy công ty của mình.',
      'For example, a subsidiary’s manager sees only that one.',
    ],
    companies: ['Doanh nghiệp được truy cập', 'Companies they can open'],
    search: ['Tìm theo tên, mã số thuế, mã CK', 'Search by name, tax id or ticker'],
    noMatch: ['Không tìm thấy doanh nghiệp nào.', 'No company was found.'],
    hasMore: ['Còn nữa. Hãy gõ thêm để thu hẹp danh sách.', 'There are more. Type to narrow the list.'],
    sharedWithUs: ['Được chia sẻ với không gian làm việc này', 'Shared with this workspace'],
    chosen: ['Đã chọn', 'Chosen'],
    unchoose: ['Bỏ chọn {name}', 'Take off {name}'],
  },
  invitations: {
    title: ['Mời thành viên', 'Invite a member'],
    helpWithMail: [
      'Người được mời nhận email có liên kết dùng một lần, hiệu lực {days} ngày.',
      'They get an email with a link that works once, for {days} days.',
    ],
    helpWithoutMail: [
      'Bạn nhận một liên kết để tự gửi cho người được mời. Liên kết dùng một lần, hiệu lực {days} ngày.',
      'You get a link to pass on to them. It works once, for {days} days.',
    ],
    email: ['Email người được mời', 'Their email'],
    invite: ['Mời', 'Invite'],
    mailed: ['Đã gửi lời mời tới {email}.', 'The invitation was sent to {email}.'],
    noMail: [
      'Máy chủ này chưa cài đặt gửi email. Hãy sao chép liên kết và gửi riêng cho {email}: liên kết chỉ hiện một lần.',
      'This server sends no mail. Copy the link and pass it to {email} alone: it is shown only once.',
    ],
    mailFailed: [
      'Không gửi được email. Hãy sao chép liên kết và gửi riêng cho {email}: liên kết chỉ hiện một lần.',
      'The email could not be sent. Copy the link and pass it to {email} alone: it is shown only once.',
    ],
    waiting: ['Lời mời đang chờ', 'Waiting invitations'],
    waitingHelp: ['Khi mời lại, liên kết cũ hết hiệu lực.', 'Inviting again ends the earlier link.'],
    expiresOn: ['Hết hạn ngày {date}', 'Expires on {date}'],
    lapsed: ['Hết hiệu lực', 'No longer valid'],
    resend: ['Mời lại', 'Invite again'],
    withdraw: ['Thu hồi', 'Withdraw'],
    withdrawQuestion: [
      'Thu hồi lời mời {email}? Liên kết sẽ không dùng được nữa.',
      'Withdraw the invitation to {email}? Its link will stop working.',
    ],
    withdrawAnswer: ['Thu hồi lời mời', 'Withdraw the invitation'],
  },
  join: {
    page: ['Lời mời tham gia', 'Invitation'],
    title: ['Tham gia “{workspace}”', 'Join “{workspace}”'],
    invitedBy: ['Người mời', 'Invited by'],
    invitee: ['Dành cho', 'For'],
    accept: ['Nhận lời mời', 'Accept the invitation'],
    otherAddress: [
      'Bạn đang đăng nhập bằng {email}, nhưng lời mời này dành cho một email khác. Hãy đăng xuất để tiếp tục bằng email được mời.',
      'You are signed in as {email}, but this invitation is for another address. Sign out to go on with that one.',
    ],
    create: ['Tạo tài khoản và tham gia', 'Create an account and join'],
    deadTitle: ['Lời mời không còn hiệu lực', 'This invitation is no longer valid'],
    toApp: ['Vào Candoi', 'Go to Candoi'],
  },
  permissions: {
    title: ['Quyền của từng vai trò', 'What each role may do'],
    permission: ['Quyền', 'Permission'],
    yes: ['Có', 'Yes'],
    no: ['Không', 'No'],
    lenderNote: [
      'Bên cho vay là thành viên của không gian làm việc được chia sẻ hồ sơ. Họ chỉ xem các kỳ được chia sẻ, và chỉ tải được tệp gốc khi doanh nghiệp cho phép. Ghi chú, dự báo và hồ sơ tín dụng mà họ lập thuộc về đơn vị của họ; doanh nghiệp không thấy.',
      'A lender is a member of a workspace with which a dossier was shared. They see only the shared periods, and download original files only if the company chose so. The notes, forecasts and credit work that they write belong to their own workspace, and the company never sees them.',
    ],
    limitedNote: [
      'Thành viên bị giới hạn chỉ thấy các doanh nghiệp được chỉ định, và không có các quyền đánh dấu *. Chủ sở hữu không bao giờ bị giới hạn.',
      'A limited member sees only the named companies, and lacks the permissions marked *. An owner is never limited.',
    ],
    names: {
      'company:read': ['Xem báo cáo và phân tích', 'Read statements and analyses'],
      'files:download': ['Tải tệp gốc về', 'Download original files'],
      'company:create': ['Thêm doanh nghiệp', 'Add a company'],
      'company:write': ['Sửa thông tin, lưu trữ doanh nghiệp', 'Edit or archive a company'],
      'statements:upload': ['Tải lên và sửa báo cáo', 'Upload and correct statements'],
      'settings:write': ['Đổi thiết lập phân tích', 'Change analysis settings'],
      'plans:write': ['Lập, sửa và chốt kế hoạch', 'Build, change and freeze plans'],
      'notes:write': ['Viết ghi chú', 'Write notes'],
      'worksheets:write': ['Lưu, đổi tên và xóa bảng tính', 'Save, rename and delete worksheets'],
      'reports:export': [
        'Xuất báo cáo phân tích ra PDF, Word, Excel',
        'Export reports as PDF, Word and Excel',
      ],
      'reports:templates': [
        'Lưu và xóa mẫu báo cáo của không gian làm việc mình',
        'Save and delete their workspace’s report templates',
      ],
      'reports:publish': ['Phát hành và thu hồi báo cáo phân tích', 'Publish and withdraw reports'],
      'forecasts:write': ['Lập kịch bản dự báo', 'Make forecast scenarios'],
      'credit:write': [
        'Ghi khoản vay, cam kết tài chính và lập tờ trình',
        'Record loans and covenants, and write credit memos',
      ],
      'memos:approve': ['Phê duyệt tờ trình của người khác', 'Approve another person’s credit memo'],
      'scorecards:manage': ['Sửa bảng chấm điểm tín dụng', 'Edit credit scorecards'],
      'measures:manage': ['Tạo chỉ số riêng của không gian làm việc', 'Define the workspace’s own metrics'],
      'peers:manage': ['Lập nhóm so sánh', 'Set up peer groups'],
      'requests:manage': ['Yêu cầu bên vay gửi báo cáo', 'Ask a borrower for statements'],
      'periods:approve': ['Duyệt và khóa kỳ', 'Approve and lock a period'],
      'periods:unlock': ['Mở khóa kỳ', 'Unlock a period'],
      'company:delete': ['Xóa và khôi phục doanh nghiệp', 'Delete and restore a company'],
      'shares:manage': ['Chia sẻ hồ sơ với bên cho vay', 'Share a dossier with a lender'],
      'shares:accept': ['Nhận hồ sơ được chia sẻ', 'Accept a shared dossier'],
      'workspace:read': ['Xem thành viên và cài đặt', 'See members and settings'],
      'tokens:manage': ['Tạo mã truy cập API của mình', 'Make their own API tokens'],
      'members:manage': ['Mời, đổi quyền, gỡ thành viên', 'Invite, change and remove members'],
      'workspace:manage': ['Đổi cài đặt không gian làm việc', 'Change workspace settings'],
      'audit:read': ['Xem và xuất nhật ký', 'Read and export the audit log'],
    },
  },
  revokeTokenQuestion: [
    'Thu hồi mã “{name}”? Phần mềm đang dùng mã này sẽ bị từ chối ngay.',
    'Revoke the token “{name}”? Programs that use it are refused at once.',
  ],
  revokeTokenAnswer: ['Thu hồi mã', 'Revoke the token'],
} as const satisfies Catalogue;

export const invitationMail = {
  subject: ['Lời mời tham gia “{workspace}” trên Candoi', 'An invitation to “{workspace}” on Candoi'],
  invites: [
    'Bạn được {name} ({email}) mời tham gia không gian làm việc “{workspace}” trên Candoi, với vai trò {role}.',
    'You are invited by {name} ({email}) to the workspace “{workspace}” on Candoi. Your role: {role}.',
  ],
  follow: [
    'Hãy mở liên kết dưới đây để nhận lời mời. Liên kết chỉ dùng được một lần, trong {days} ngày. Xin đừng chuyển cho người khác.',
    'Open the link below to accept. It works once, for {days} days. Please do not pass it on.',
  ],
  ignore: [
    'Nếu không biết người mời, bạn có thể bỏ qua email này.',
    'If you do not know the sender, you can ignore this email.',
  ],
} as const satisfies Catalogue;

export const errors = {
  lastOwner: [
    'Không gian làm việc cần ít nhất một chủ sở hữu. Hãy giao vai trò này cho một thành viên khác trước.',
    'A workspace needs at least one owner. Make another member an owner first.',
  ],
  ownSecondFactorFirst: [
    'Chưa lưu: hãy bật xác thực hai bước cho tài khoản của bạn trước khi bắt buộc với mọi người.',
    'Not saved: turn on two-step verification for your own account before you require it of everyone.',
  ],
  invitationForAnother: [
    'Lời mời này dành cho một email khác với email bạn đang đăng nhập.',
    'This invitation is for another address than the one you are signed in with.',
  ],
} as const satisfies Catalogue;

export const invalid = {
  alreadyMember: ['Người này đã là thành viên.', 'This person is already a member.'],
  noCompanyNamed: ['Hãy chọn ít nhất một doanh nghiệp.', 'Choose at least one company.'],
  companyOutOfReach: [
    'Có doanh nghiệp đã chọn không còn trong không gian làm việc này. Hãy tải lại trang rồi chọn lại.',
    'A chosen company is not in this workspace any more. Reload the page and choose again.',
  ],
} as const satisfies Catalogue;

export const events = {
  workspaceCreated: ['Tạo không gian làm việc', 'Workspace created'],
  workspaceChanged: ['Đổi cài đặt không gian làm việc', 'Workspace settings changed'],
  workspaceOpened: ['Chuyển sang không gian làm việc', 'Switched to the workspace'],
  memberChanged: ['Đổi quyền thành viên', 'Member’s access changed'],
  memberRemoved: ['Gỡ thành viên', 'Member removed'],
  memberLeft: ['Rời không gian làm việc', 'Member left'],
  invitationSent: ['Mời thành viên', 'Member invited'],
  invitationResent: ['Mời lại thành viên', 'Member invited again'],
  invitationWithdrawn: ['Thu hồi lời mời', 'Invitation withdrawn'],
  invitationAccepted: ['Nhận lời mời', 'Invitation accepted'],
} as const satisfies Catalogue;

export const eventFields = {
  workspaceName: ['Tên không gian làm việc', 'Workspace name'],
  requiresSecondFactor: ['Bắt buộc xác thực hai bước', 'Two-step verification required'],
  requiresSeparateApprover: ['Người duyệt phải khác người tải lên', 'The approver is not the uploader'],
  role: ['Vai trò', 'Role'],
  isLimited: ['Giới hạn doanh nghiệp', 'Limited to named companies'],
  namedCompanies: ['Doanh nghiệp được truy cập', 'Named companies'],
  invitedBy: ['Người mời', 'Invited by'],
  isNewAccount: ['Tài khoản mới', 'New account'],
} as const satisfies Catalogue;
