import type { Catalogue } from '../catalogue';

export const errors = {
  nothingToReport: [
    'Chưa có số liệu để lập báo cáo. Hãy tải báo cáo tài chính lên trước.',
    'There are no figures to report on. Upload the statements first.',
  ],
  reportPeriodMissing: [
    'Không có số liệu của kỳ {period} để lập báo cáo. Hãy chọn kỳ khác.',
    'There are no figures to report on for {period}. Choose another period.',
  ],
  reportWorksheetMissing: [
    'Một bảng tính đã chọn không còn, hoặc không thuộc doanh nghiệp này. Hãy chọn lại bảng tính.',
    'One of the chosen worksheets is gone, or is not this company’s. Choose the worksheets again.',
  ],
  tooManyDocumentsWaiting: [
    'Bạn đang có {most} tệp chờ xuất. Hãy đợi xuất xong rồi thử lại.',
    'You already have {most} files being made. Wait for them, then try again.',
  ],
  documentNotReady: [
    'Tệp đang được tạo. Hãy thử lại sau giây lát.',
    'The file is still being made. Try again in a moment.',
  ],
  documentFailed: [
    'Không tạo được tệp sau nhiều lần thử. Hãy xuất lại; nếu vẫn lỗi, hãy báo cho người quản trị máy chủ.',
    'The file could not be made after several tries. Export it again, and tell the server’s operator if it still fails.',
  ],
  documentTooSlow: [
    'Việc tạo tệp mất quá nhiều thời gian nên đã bị dừng. Hãy bớt số kỳ, số mục hoặc bảng tính rồi thử lại.',
    'Making the file took too long and was stopped. Try again with fewer periods, sections or worksheets.',
  ],
  tooManyPublications: [
    'Mỗi doanh nghiệp có tối đa {most} báo cáo đang phát hành. Hãy thu hồi bớt báo cáo cũ.',
    'A company can have at most {most} published reports. Withdraw an old one first.',
  ],
  tooManyTemplates: [
    'Mỗi không gian làm việc lưu được tối đa {most} mẫu báo cáo. Hãy xóa bớt mẫu cũ.',
    'A workspace can keep at most {most} report templates. Delete an old one first.',
  ],
  logoNotPicture: ['Logo phải là ảnh PNG hoặc JPEG.', 'The logo must be a PNG or JPEG picture.'],
  logoUnreadable: [
    'Tệp ảnh bị hỏng hoặc thuộc dạng không in được trong báo cáo. Hãy lưu lại thành PNG hoặc JPEG thông thường (RGB, 8 bit).',
    'The picture is damaged, or of a kind that a report cannot print. Save it again as an ordinary PNG or JPEG (RGB, 8 bits).',
  ],
  logoTooLarge: [
    'Logo không được quá {kilobytes} KB và {pixels} điểm ảnh mỗi chiều.',
    'The logo may be at most {kilobytes} KB, and {pixels} pixels on each side.',
  ],
} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {
  documentRequested: ['Xuất báo cáo phân tích', 'Report exported'],
  documentDownloaded: ['Tải báo cáo phân tích về', 'Report downloaded'],
  reportPublished: ['Phát hành báo cáo phân tích', 'Report published'],
  publicationRead: ['Bên cho vay xem báo cáo đã phát hành', 'Published report read by a lender'],
  publicationWithdrawn: ['Thu hồi báo cáo đã phát hành', 'Published report withdrawn'],
  reportTemplateSaved: ['Lưu mẫu báo cáo', 'Report template saved'],
  reportTemplateDeleted: ['Xóa mẫu báo cáo', 'Report template deleted'],
  brandingChanged: ['Đổi tên hoặc logo trên báo cáo', 'Name or logo on reports changed'],
} as const satisfies Catalogue;

export const eventFields = {
  reportPeriod: ['Kỳ báo cáo', 'Period reported on'],
  isForLenders: ['Bên cho vay được xem', 'Lenders may read'],
  issuerName: ['Tên trên báo cáo', 'Name on reports'],
  issuerLogo: ['Logo', 'Logo'],
} as const satisfies Catalogue;
