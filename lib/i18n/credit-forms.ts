import { RATIOS, RULES } from '../core/methods/credit/credit-scorecard';
import type { Text } from './catalogue';
import { sectors, sizes } from './messages/companies';
import { texts as limit } from './methods/credit/credit-limit';
import { texts as scorecard } from './methods/credit/credit-scorecard';
import { texts as service } from './methods/credit/debt-service';
import type { MethodTexts } from './methods/texts';

// The texts of the two forms that are typed like a worksheet. What a method already words is taken from it.

const prefixed = (prefix: string, texts: Record<string, Text>) =>
  Object.fromEntries(Object.entries(texts).map(([key, text]) => [`${prefix}.${key}`, text]));

const PROSE = { name: ['', ''], question: ['', ''], reading: ['', ''], sayings: {}, formulas: [] } as const;

export const ASSESSMENT_TEXTS: MethodTexts = {
  ...PROSE,
  inputs: {
    ...limit.inputs,
    ...service.inputs,
    request: [
      'Khoản tín dụng đề nghị',
      'The credit asked for',
      'Để trống nếu chỉ đánh giá khách hàng với các khoản nợ hiện có.',
      'Leave it blank to assess the borrower with its existing debt alone.',
    ],
    kind: ['Hình thức cấp tín dụng', 'Kind of credit'],
    'request.amount': [
      'Số tiền đề nghị',
      'Amount asked for',
      'Với hạn mức: tổng hạn mức, kể cả phần bạn đang cấp.',
      'For a line: the whole limit, including what you grant now.',
    ],
    termMonths: ['Thời hạn', 'Term', 'Gồm cả thời gian ân hạn.', 'Including any grace.'],
    purpose: ['Mục đích vay', 'Purpose'],
    isFloating: ['Lãi suất thả nổi', 'Floating rate'],
    graceMonths: ['Ân hạn gốc', 'Grace on principal'],
    isInForecast: [
      'Đã có trong kịch bản dự báo',
      'Already in the forecast',
      'Chọn “Có” nếu số vay dài hạn mới của năm dự báo đầu đã gồm khoản này, để không tính hai lần.',
      'Choose “Yes” if the first forecast year’s new term loans include this one, so that it does not count twice.',
    ],
    sector: [
      'Ngành để chấm điểm',
      'Sector for scoring',
      'Để trống thì theo hồ sơ. Quyết định bảng điểm và mô hình Altman.',
      'If blank, the dossier’s. It picks the scorecard and the Altman model.',
    ],
    size: ['Quy mô để chấm điểm', 'Size for scoring', 'Để trống thì theo hồ sơ.', 'If blank, the dossier’s.'],
    years: [
      'Thông tin ngoài báo cáo, theo năm',
      'Facts beyond the statements, by year',
      'Số cuối năm. Không có nợ quá hạn thì ghi 0; để trống là chưa biết. Dư nợ để trống thì lấy nợ vay trên bảng cân đối.',
      'At year end. Enter 0 for no overdue debt; a blank is unknown. A blank bank debt is the balance sheet’s borrowings.',
    ],
    year: ['Năm', 'Year'],
    overdueBankDebt: ['Nợ quá hạn', 'Overdue bank debt'],
    bankDebt: ['Dư nợ ngân hàng', 'Bank debt'],
    issuedShares: ['Phát hành cổ phần thu tiền', 'Shares issued for cash'],
    profitReserves: ['Quỹ trích từ lợi nhuận', 'Reserves made from profit'],
    marketCapitalisation: ['Vốn hóa thị trường', 'Market capitalisation'],
    otherFunding: [
      'Vốn huy động khác',
      'Other funding',
      'Hạn mức ở ngân hàng khác và các nguồn tương tự. Đừng nhập nợ người bán và người mua trả trước: đã lấy từ báo cáo.',
      'Lines at other banks and the like. Leave out trade payables and customers’ advances: they are read from the statements.',
    ],
    scenarioId: [
      'Kịch bản dự báo',
      'Forecast scenario',
      'Dùng cho cả hạn mức và khả năng trả nợ. Sửa giả định ở thẻ Dự báo.',
      'For both the limit and the cover. Its drivers are edited on the Forecast tab.',
    ],
    stresses: [
      'Kịch bản bất lợi',
      'Stress scenarios',
      'Áp dụng cho mọi năm; giảm thì nhập số âm. Doanh thu giảm không tự làm giảm biên lợi nhuận. Xóa hết thì dùng lại ba kịch bản chuẩn.',
      'Applied to every year; a fall is negative. Lower revenue keeps its margin. Remove them all to get the standard three back.',
    ],
  },
  labels: {
    ...limit.labels,
    ...service.labels,
    ...prefixed('sector', sectors),
    ...prefixed('size', sizes),
    'kind.line': ['Hạn mức vốn lưu động', 'Working-capital line'],
    'kind.term': ['Vay có kỳ hạn', 'Term loan'],
  },
  refusals: {
    graceTooLong: service.refusals!.graceTooLong!,
    overdueAboveDebt: [
      'Nợ quá hạn không thể lớn hơn dư nợ ngân hàng.',
      'Overdue debt cannot exceed the bank debt.',
    ],
  },
};

const UNITS = { times: ['lần', 'times'], days: ['ngày', 'days'], rate: ['%', '%'] } as const;

export const CARD_TEXTS: MethodTexts = {
  ...PROSE,
  inputs: {
    ...scorecard.inputs,
    criteria: [
      'Chỉ tiêu chấm điểm',
      'Criteria',
      'Mỗi tỷ số một dòng, với ngưỡng để đạt 5, 4, 3 và 2 điểm; không đạt ngưỡng nào được 1 điểm. Tỷ lệ ghi theo phần trăm: 35% ghi 35.',
      'A row for each ratio, with the thresholds for 5, 4, 3 and 2 points; reaching none earns 1. Shares are percentages: 35 for 35%.',
    ],
    grades: [
      'Thang xếp hạng',
      'Grades',
      'Hạng và tổng điểm tối thiểu để đạt hạng đó; hạng thấp nhất bắt đầu từ 0. Để trống thì bảng chỉ cho điểm.',
      'Each grade with the lowest score that earns it; the worst starts at 0. Without grades the card only scores.',
    ],
    'grades.name': ['Hạng', 'Grade'],
    note: [
      'Lý do thay đổi',
      'Reason for the change',
      'Được lưu trong lịch sử.',
      'It is kept in the history.',
    ],
  },
  labels: {
    ...scorecard.labels,
    ...Object.fromEntries(
      RATIOS.map((ratio): [string, Text] => {
        const [[vi, en], unit] = [scorecard.labels[ratio]!, UNITS[RULES[ratio].unit]];
        return [`ratio.${ratio}`, [`${vi} (${unit[0]})`, `${en} (${unit[1]})`]];
      }),
    ),
  },
  refusals: {
    ...scorecard.refusals,
    outOfReach: [
      'Cao hơn điểm tối đa của bảng là {most}.',
      'This is above the most that the card can give, {most}.',
    ],
    noFloor: [
      'Hạng thấp nhất phải bắt đầu từ 0 điểm, để khách hàng nào cũng có hạng.',
      'The worst grade must start at 0, so that every borrower has a grade.',
    ],
  },
};
