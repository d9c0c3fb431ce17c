import type { RefusalCode } from '../../core/refusal';
import type { Text } from '../catalogue';

export const refusals = {
  noLines: ['Không có chỉ tiêu thực hiện nào để phân tích.', 'There are no actual figures to analyse.'],
  malformedPeriod: [
    '“{place}” không phải là một kỳ. Hãy viết kỳ dạng 2025, 2025-H1, 2025-Q3 hoặc 2025-09.',
    '“{place}” is not a period. Write periods as 2025, 2025-H1, 2025-Q3 or 2025-09.',
  ],
  notANumber: ['“{place}” phải là một số, ví dụ 1234.5.', '“{place}” must be a number, such as 1234.5.'],
  notAnObject: [
    '“{place}” phải là một đối tượng JSON gồm các cặp tên và giá trị.',
    '“{place}” must be a JSON object of names and values.',
  ],
  unknownSetting: ['Không có thiết lập nào tên là “{place}”.', 'There is no setting called “{place}”.'],
  unknownFact: ['Không có thông tin bổ sung nào tên là “{place}”.', 'There is no fact called “{place}”.'],
  notAChoice: ['“{place}” phải là một trong các giá trị: {choices}.', '“{place}” must be one of: {choices}.'],
  rateOutOfRange: [
    '“{place}” phải từ 0 đến dưới 1: 14% viết là 0.14.',
    '“{place}” must be at least 0 and below 1: write 14% as 0.14.',
  ],
  negativeFact: ['“{place}” không được là số âm.', '“{place}” cannot be negative.'],
  noFullYear: [
    'Cần báo cáo của ít nhất một năm tài chính trọn vẹn để lập dự báo.',
    'A forecast needs the statements of at least one full financial year.',
  ],
  startIncomplete: [
    'Dự báo bắt đầu từ năm {year}, nhưng năm này thiếu chỉ tiêu “{line}”. Cần có cả bảng cân đối kế toán và báo cáo kết quả kinh doanh.',
    'The forecast starts from {year}, which lacks “{line}”. It needs both the balance sheet and the income statement.',
  ],
  negativeStartRevenue: [
    'Doanh thu thuần năm {year} bị âm nên không thể làm gốc dự báo.',
    'Net revenue in {year} is negative, so no forecast can start from it.',
  ],
  unbalancedStart: [
    'Bảng cân đối kế toán năm {year} không cân: tổng tài sản {assets} đồng, tổng nguồn vốn {resources} đồng, chênh lệch {gap} đồng. Hãy sửa báo cáo trước khi lập dự báo.',
    'The balance sheet of {year} does not balance: assets are {assets} dong and liabilities and equity {resources} dong, a gap of {gap} dong. Correct it before forecasting.',
  ],
  yearsOutOfRange: [
    'Số năm dự báo phải là số nguyên từ 1 đến 10.',
    'The number of forecast years must be a whole number from 1 to 10.',
  ],
  unknownAssumption: [
    '“{place}” không phải một mục của bộ giả định. Các mục là years, drivers và shifts.',
    '“{place}” is no part of the assumptions, which are years, drivers and shifts.',
  ],
  unknownDriver: [
    'Không có giả định “{place}”. Các giả định là: {drivers}.',
    'There is no driver “{place}”. The drivers are: {drivers}.',
  ],
  notAFinancialYear: [
    '“{place}”: hãy ghi năm tài chính, ví dụ 2026, hoặc “all”.',
    '“{place}”: give a financial year, such as 2026, or “all”.',
  ],
  notAForecastYear: [
    '“{place}”: hãy ghi thứ tự năm dự báo, từ 1 đến 10, hoặc “all”.',
    '“{place}”: give a year of the forecast, from 1 to 10, or “all”.',
  ],
  driverOutOfRange: [
    '“{place}” phải nằm trong khoảng từ {min} đến {max}. Tỷ lệ ghi dạng thập phân: 0.1 là 10%.',
    '“{place}” must be from {min} to {max}. A rate is a fraction: 0.1 is 10%.',
  ],
  notWholeYears: ['“{place}” phải là số năm nguyên.', '“{place}” must be a whole number of years.'],
  forecastTooLarge: [
    'Với các giả định này, số liệu năm {year} lớn đến mức vô nghĩa. Hãy kiểm tra tăng trưởng, các tỷ lệ và số ngày.',
    'These drivers make the figures of {year} absurdly large. Check the growth, the shares and the days.',
  ],
  unknownOutcome: [
    '“{place}” không phải một chỉ tiêu hay một năm của kỳ dự báo.',
    '“{place}” is not a figure or a year of this forecast.',
  ],
  noWacc: [
    'Chưa tính được WACC của năm {year}: cần có chi phí vốn chủ sở hữu, số dư vay và vốn chủ sở hữu dương. Hãy bổ sung, hoặc nhập trực tiếp tỷ suất chiết khấu.',
    'There is no WACC for {year}: it needs a cost of equity, the borrowings and positive equity. Supply those, or give a discount rate.',
  ],
  growthNotBelowWacc: [
    'Tăng trưởng dài hạn ({growth}) phải thấp hơn WACC ({wacc}); nếu không, giá trị cuối kỳ là vô hạn.',
    'Terminal growth ({growth}) must be below WACC ({wacc}); otherwise the terminal value has no bound.',
  ],
  growthOutOfRange: ['Tăng trưởng dài hạn phải lớn hơn −100%.', 'Terminal growth must be above −100%.'],
  borrowingsUnknown: [
    'Bảng cân đối kế toán năm {year} không tách riêng nợ vay nên chưa thể định giá.',
    'The balance sheet of {year} does not show the borrowings, so no value can be worked out.',
  ],
} as const satisfies Record<RefusalCode, Text>;
