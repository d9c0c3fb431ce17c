import type { Catalogue } from '../catalogue';

export const audit = {
  title: ['Nhật ký hoạt động', 'Audit log'],
  help: [
    'Ai đã làm gì, lúc nào (giờ Việt Nam) và từ đâu. Nhật ký chỉ được ghi thêm, không sửa hay xóa.',
    'Who did what, when (Vietnam time) and from where. Entries are only added, never edited or deleted.',
  ],
  filters: {
    person: ['Người thực hiện', 'Person'],
    action: ['Loại sự kiện', 'Kind of event'],
    company: ['Doanh nghiệp', 'Company'],
    from: ['Từ ngày', 'From'],
    to: ['Đến ngày', 'To'],
  },
  all: ['Tất cả', 'All'],
  apply: ['Lọc', 'Filter'],
  clear: ['Bỏ lọc', 'Clear'],
  datesReversed: ['“Từ ngày” không được sau “Đến ngày”.', '“From” must not be later than “To”.'],
  export: ['Xuất CSV', 'Export CSV'],
  fileName: ['nhat-ky', 'audit-log'],
  pages: ['Các trang nhật ký', 'Pages of the log'],
  newest: ['Về mới nhất', 'Back to the newest'],
  older: ['Cũ hơn', 'Older'],
  empty: {
    title: ['Nhật ký còn trống', 'Nothing is logged yet'],
    text: [
      'Mỗi lần đăng nhập, thay đổi và tải về sẽ được ghi lại tại đây.',
      'Every sign-in, change and download will be recorded here.',
    ],
  },
  noMatch: {
    title: ['Không có sự kiện nào phù hợp', 'No event matches'],
    text: ['Hãy mở rộng khoảng ngày hoặc bỏ bớt điều kiện lọc.', 'Widen the dates, or clear a filter.'],
  },
  yes: ['Có', 'Yes'],
  no: ['Không', 'No'],
  via: {
    browser: ['Trình duyệt', 'Browser'],
    token: ['Mã truy cập API', 'API token'],
    link: ['Liên kết', 'Link'],
    operator: ['Dòng lệnh', 'Command line'],
    system: ['Tự động', 'Automatic'],
  },
  withoutAccount: {
    browser: ['Người chưa đăng nhập', 'Someone not signed in'],
    token: ['Người chưa đăng nhập', 'Someone not signed in'],
    link: ['Người dùng liên kết', 'Holder of a link'],
    operator: ['Quản trị viên máy chủ', 'The operator'],
    system: ['Hệ thống', 'The system'],
  },
  columns: {
    at: ['Thời điểm (UTC+7)', 'Time (UTC+7)'],
    who: ['Người thực hiện', 'Person'],
    email: ['Email', 'Email'],
    via: ['Qua', 'Through'],
    address: ['Địa chỉ IP', 'IP address'],
    what: ['Sự kiện', 'Event'],
    company: ['Doanh nghiệp', 'Company'],
    subject: ['Đối tượng', 'Subject'],
    before: ['Giá trị cũ', 'Old value'],
    after: ['Giá trị mới', 'New value'],
  },
} as const satisfies Catalogue;

export const errors = {} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {
  refused: ['Từ chối truy cập', 'Access refused'],
  logExported: ['Xuất nhật ký', 'Audit log exported'],
} as const satisfies Catalogue;

export const eventFields = {
  permission: ['Quyền', 'Permission'],
  logPerson: audit.filters.person,
  logAction: audit.filters.action,
  logCompany: audit.filters.company,
  logFrom: audit.filters.from,
  logTo: audit.filters.to,
} as const satisfies Catalogue;
