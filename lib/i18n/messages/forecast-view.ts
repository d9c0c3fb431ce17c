import type { Catalogue } from '../catalogue';

/** The forecast as the other tabs, the traces and the reports show it. */
// prettier-ignore
export const forecastView = {
  label: ['Dự báo', 'Forecast'],
  scenario: ['Kịch bản', 'Scenario'],
  offer: ['Xem kèm dự báo', 'Add the forecast'],
  show: ['Xem các năm dự báo', 'Show the forecast years'],
  leave: ['Chỉ xem số thực tế', 'Actual figures only'],
  caution: [
    'Các năm có ký hiệu F ({years}) là số dự báo theo kịch bản “{scenario}”, lập từ số liệu {start}; không phải số thực tế.',
    'The years marked F ({years}) are a forecast from {start} under the scenario “{scenario}”, not actual figures.',
  ],
  refused: ['Chưa lập được dự báo nên chỉ có số thực tế. {cause}', 'No forecast could be made, so only actual figures are shown. {cause}'],
  unknown: ['Kịch bản này không còn hoặc không thuộc đơn vị bạn, nên chỉ có số thực tế.', 'This scenario is gone or is not your workspace’s, so only actual figures are shown.'],
  said: ['Theo dự báo, {sentence}', 'On this forecast, {sentence}'],
  actualAndForecast: ['Thực hiện và dự báo (F)', 'Actual and forecast (F)'],
  cashFlow: ['Lưu chuyển tiền tệ: số báo cáo và dự báo', 'Cash flow, reported and forecast'],
  unmodelled: [
    'Dự báo chỉ lập các chỉ tiêu chính. Chỉ tiêu chi tiết có dấu – không được dự báo riêng mà nằm trong số tổng.',
    'The forecast has the main lines only. A detail that shows a dash is not forecast on its own, and lies within its total.',
  ],
  typed: ['Do người lập kịch bản nhập.', 'Set in the scenario.'],
  shifted: ['Kịch bản điều chỉnh từ mức mặc định.', 'The scenario shifts it from the default.'],
  default: ['Mặc định: {origin}.', 'Default: {origin}.'],
  trace: {
    line: ['Một chỉ tiêu dự báo của {statement}.', 'A forecast line of the {statement}.'],
    origin: ['Số dự báo theo kịch bản “{scenario}”, không lấy từ tệp nào.', 'Forecast under the scenario “{scenario}”; it comes from no file.'],
    driven: ['Số này được tính từ:', 'It is worked out from:'],
    summed: ['Số này là tổng của:', 'It is the sum of:'],
    moves: [
      'Số này gồm các chỉ tiêu dưới đây và các khoản không dự báo riêng: khoản thuộc vốn lưu động thay đổi theo giả định, khoản khác giữ như {start}.',
      'It holds the lines below, and items that are not forecast on their own: working capital follows its drivers, and the rest stay as in {start}.',
    ],
    kept: ['Số này được giữ nguyên như {start}.', 'It stays as in {start}.'],
    noParts: ['Chỉ tiêu dự báo thay đổi theo giả định của kịch bản, không tách thành nhân tố ở đây.', 'A forecast line moves with the scenario’s drivers, and is not split into factors here.'],
    nil: ['Dự báo không có khoản này nên tính là 0.', 'The forecast has no such item, so it counts as zero.'],
  },
  report: {
    none: ['Không kèm dự báo', 'No forecast'],
    detail: ['Kịch bản dự báo', 'Forecast scenario'],
    section: ['Dự báo', 'Forecast'],
    assumptions: ['Giả định của dự báo: kịch bản “{scenario}”', 'Assumptions of the forecast: scenario “{scenario}”'],
    driver: ['Giả định', 'Driver'],
    basis: ['Căn cứ', 'Basis'],
    others: ['Các giả định không nêu ở đây bằng 0.', 'The drivers that are not listed are zero.'],
  },
  sheets: {
    title: ['{title} (DỰ BÁO)', '{title} (FORECAST)'],
    balance: ['Dự báo CĐKT', 'Forecast balance sheet'],
    income: ['Dự báo KQKD', 'Forecast income'],
    cashflow: ['Dự báo LCTT', 'Forecast cash flow'],
  },
} as const satisfies Catalogue;

// prettier-ignore
export const forecastViewErrors = {
  reportScenarioMissing: ['Không có kịch bản dự báo này. Hãy chọn lại kịch bản.', 'There is no such forecast scenario. Choose another.'],
  reportForecastNeedsConsent: [
    'Báo cáo này có số dự báo. Hãy xác nhận cho bên cho vay xem dự báo, hoặc bỏ dự báo khỏi báo cáo.',
    'This report holds a forecast. Confirm that lenders may see it, or take it out of the report.',
  ],
} as const satisfies Catalogue;

export const forecastViewEventFields = {
  reportScenario: ['Kịch bản dự báo', 'Forecast scenario'],
} as const satisfies Catalogue;
