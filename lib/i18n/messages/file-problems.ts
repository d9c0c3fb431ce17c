import type { Catalogue } from '../catalogue';

// Problems with a file as such, before any statement is looked for. Each text follows its place.

export const fileRefusals = {
  unsupportedFileType: [
    'đây là {type, select, xml {tệp XML không phải tờ khai thuế hay bảng tính} docx {tệp Word hoặc văn bản tương tự} zip {tệp nén, cần giải nén trước} image {tệp ảnh} other {một loại tệp lạ}}. Hãy dùng tệp Excel, ODS, CSV, tệp XML của HTKK hoặc tệp PDF có lớp chữ.',
    'this is {type, select, xml {an XML file that is neither a tax filing nor a spreadsheet} docx {a Word document or the like} zip {a compressed archive, to be unpacked first} image {an image} other {an unknown type of file}}. Bring an Excel, ODS or CSV file, the XML from HTKK, or a PDF with text.',
  ],
  passwordProtected: [
    'tệp được đặt mật khẩu. Hãy mở tệp, gỡ mật khẩu rồi lưu lại.',
    'the file is protected by a password. Open it, remove the password and save it again.',
  ],
  scannedPdf: [
    'báo cáo trong tệp PDF này là bản scan, chỉ có hình ảnh mà không có lớp chữ. Hãy dùng tệp Excel hoặc XML gốc, hoặc nhập số liệu bằng tay.',
    'the statements in this PDF are a scan: pictures with no text. Bring the original Excel or XML file, or type the figures in.',
  ],
  tooManyPages: [
    'tệp có hơn {limit} trang. Hãy tách riêng các trang có báo cáo tài chính.',
    'the file has more than {limit} pages. Save the pages with the statements on their own.',
  ],
  tooManySheets: [
    'tệp có hơn {limit} trang tính. Hãy lưu riêng các trang tính chứa báo cáo.',
    'the file has more than {limit} sheets. Save the sheets with the statements on their own.',
  ],
  nestedTooDeep: [
    'tệp có các thẻ lồng nhau quá {limit} cấp, không giống một báo cáo. Hãy xuất lại tệp.',
    'the file nests its elements more than {limit} deep, as no statement does. Export it again.',
  ],
  doctype: [
    'tệp XML có khai báo DOCTYPE nên không được đọc, vì lý do an toàn. Hãy kết xuất lại tệp từ HTKK hoặc phần mềm kế toán.',
    'the XML has a DOCTYPE declaration and, for safety, is not read. Export it again from HTKK or your accounting software.',
  ],
  sheetsElsewhere: [
    'tệp chỉ là khung của một trang web; số liệu nằm trong thư mục đi kèm. Hãy mở bằng Excel rồi lưu lại dạng .xlsx.',
    'the file is only the frame of a web page; its figures are in a folder beside it. Open it in Excel and save it as .xlsx.',
  ],
  otherTaxReturn: [
    'đây là tờ khai “{name}” (mã {code}), không phải bộ báo cáo tài chính năm theo Thông tư 200, 99 hay 133. Hãy kết xuất XML của bộ báo cáo tài chính năm từ HTKK, hoặc dùng tệp Excel.',
    'this is the tax return “{name}” (code {code}), not annual financial statements under Circular 200, 99 or 133. Export the XML of the annual statements from HTKK, or bring them in Excel.',
  ],
  taxFormNotCovered: [
    'đây là báo cáo của {filer, select, notGoingConcern {doanh nghiệp không đáp ứng giả định hoạt động liên tục} micro {doanh nghiệp siêu nhỏ (B01-DNSN)} other {đơn vị hành chính, sự nghiệp}}, Candoi không phân tích mẫu này. Hãy dùng báo cáo của doanh nghiệp hoạt động liên tục theo Thông tư 200, 99 hoặc 133.',
    'these are the statements of {filer, select, notGoingConcern {a company that is not a going concern} micro {a micro enterprise (B01-DNSN)} other {a public body}}, a form that Candoi does not analyse. Bring a going concern’s statements under Circular 200, 99 or 133.',
  ],
  taxPeriodUnclear: [
    'kỳ kê khai “{text}” không phải là một năm tài chính. Hãy kiểm tra kỳ kê khai trong HTKK rồi kết xuất lại.',
    'the filing’s period, “{text}”, is not a financial year. Check the period in HTKK and export it again.',
  ],
  readingTooSlow: [
    'việc đọc tệp kéo dài quá {seconds} giây nên đã bị dừng. Hãy lưu riêng các trang chứa báo cáo rồi thử lại.',
    'reading took more than {seconds} seconds and was stopped. Save the sheets or pages with the statements on their own, and try again.',
  ],
  readingStopped: [
    'việc đọc tệp bị dừng giữa chừng, thường do tệp cần quá nhiều bộ nhớ. Hãy lưu riêng các trang chứa báo cáo rồi thử lại.',
    'reading stopped midway, most likely because the files need too much memory. Save the sheets or pages with the statements on their own, and try again.',
  ],
  readersBusy: [
    'máy chủ đang đọc quá nhiều tệp cùng lúc. Hãy thử lại sau một phút.',
    'the server is reading too many files at once. Try again in a minute.',
  ],
} as const satisfies Catalogue;

export const fileWarnings = {
  formulasUncomputed: [
    'ô này có công thức nhưng tệp không lưu kết quả, nên ô được coi là để trống; các ô tương tự trong trang tính cũng vậy. Hãy mở tệp bằng Excel rồi lưu lại.',
    'this formula has no stored result, so it was read as blank, as were any others like it on the sheet. Open the file in Excel and save it again.',
  ],
  pagesUnread: [
    '{count, plural, =1 {trang {page}} other {# trang, bắt đầu từ trang {page},}} là ảnh scan hoặc bị hỏng nên không đọc được. Nếu ở đó có báo cáo, hãy bổ sung bằng tệp khác hoặc nhập tay.',
    '{count, plural, =1 {page {page} is} other {# pages, starting with page {page}, are}} scanned or damaged and could not be read. If a statement is there, bring it in another file or type it in.',
  ],
  taxYearIrregular: [
    'kỳ kê khai {text} không tròn 12 tháng nhưng được đọc như một năm tài chính. Hãy thận trọng khi so sánh với các năm khác.',
    'the filing covers {text}, which is not twelve months, and was read as one financial year. Compare it with other years with care.',
  ],
} as const satisfies Catalogue;
