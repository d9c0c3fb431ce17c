import type { MethodTexts } from '../texts';
import { movementSayings, timeInputs, timeRefusals } from './production';

export const texts: MethodTexts = {
  name: ['Trang bị và sử dụng tài sản cố định', 'Use of fixed assets and machines'],
  question: [
    'Tài sản cố định đã cũ đến đâu, và máy móc có được dùng hết không?',
    'How worn are the fixed assets, and are the machines fully used?',
  ],
  inputs: {
    ...timeInputs,
    outputValue: ['Giá trị sản xuất', 'Output value', 'Hoặc doanh thu thuần.', 'Or net revenue.'],
    assetClasses: [
      'Nhóm tài sản',
      'Asset classes',
      'Số cuối kỳ. Bỏ trống nguyên giá bình quân thì dùng nguyên giá cuối kỳ.',
      'At the end of each period. Without an average cost, the closing cost is used.',
    ],
    cost: ['Nguyên giá', 'Cost'],
    accumulatedDepreciation: ['Hao mòn lũy kế', 'Accumulated depreciation'],
    averageCost: ['Nguyên giá bình quân', 'Average cost'],
    isTechnical: ['Phương tiện kỹ thuật', 'Technical equipment'],
    inProduction: ['Đang dùng cho SXKD', 'In productive use'],
    machines: [
      'Số máy',
      'Machines',
      'Bình quân trong kỳ. Bỏ trống nếu chỉ phân tích các nhóm tài sản.',
      'Averages over the period. Leave them empty to look at the asset classes alone.',
    ],
    working: [
      'Máy làm việc',
      'Machines working',
      'Máy thực sự tham gia sản xuất.',
      'Those that took part in production.',
    ],
    installed: [
      'Máy đã lắp',
      'Machines installed',
      'Kể cả máy đã lắp nhưng không chạy.',
      'Idle ones included.',
    ],
    owned: ['Máy hiện có', 'Machines owned', 'Kể cả máy chưa lắp.', 'Those not yet installed included.'],
    machineHours: [
      'Giờ máy',
      'Machine-hours',
      'Tổng của mọi máy trong kỳ; có thể bỏ trống.',
      'For all machines over the period; it may be left empty.',
    ],
    largestShiftWorkers: [
      'Số công nhân ca lớn nhất',
      'Workers on the largest shift',
      'Dùng để tính mức trang bị cho một công nhân.',
      'For the equipment per worker.',
    ],
    calendarHours: [
      'Giờ máy theo lịch',
      'Calendar hours',
      'Số máy × số ngày theo lịch × 24.',
      'Machines × calendar days × 24.',
    ],
    machineDays: [
      'Tổng ngày máy làm việc',
      'Machine-days worked',
      'Dùng để tách số ngày chạy khỏi số giờ chạy mỗi ngày.',
      'To tell days run from hours a day.',
    ],
  },
  labels: {
    '@buildings': ['Nhà xưởng', 'Buildings'],
    '@looms': ['Máy dệt', 'Looms'],
    'factor.machines': ['Số máy làm việc', 'Machines at work'],
    hoursPerMachine: ['Số giờ chạy một máy', 'Hours per machine'],
    daysPerMachine: ['Số ngày chạy một máy', 'Days per machine'],
    hoursPerDay: ['Số giờ chạy một ngày', 'Hours per day'],
    machinesChart: ['Ảnh hưởng của máy móc đến giá trị sản xuất', 'How the machines changed output'],
    assetsChart: [
      'Ảnh hưởng của tài sản cố định đến giá trị sản xuất',
      'How the fixed assets changed output',
    ],
    countsChart: ['Số máy hiện có, đã lắp và làm việc', 'Machines owned, installed and working'],
    allAssets: ['Toàn bộ tài sản cố định', 'All fixed assets'],
    byClass: ['Theo nhóm tài sản', 'By asset class'],
    machineUse: ['Sử dụng máy móc', 'Use of the machines'],
    wear: ['Hệ số hao mòn', 'Wear'],
    efficiency: ['Hiệu suất sử dụng', 'Output to cost'],
    productionShare: ['Tỷ trọng dùng cho SXKD', 'Share in productive use'],
    costPerWorker: ['Mức trang bị chung một công nhân', 'Fixed assets per worker'],
    technicalCostPerWorker: ['Mức trang bị kỹ thuật một công nhân', 'Technical equipment per worker'],
    installationRate: ['Tỷ lệ lắp đặt', 'Installed, of those owned'],
    installedUseRate: ['Tỷ lệ sử dụng máy đã lắp', 'Working, of those installed'],
    ownedUseRate: ['Tỷ lệ sử dụng máy hiện có', 'Working, of those owned'],
    effectiveHours: ['Giờ máy có hiệu lực', 'Effective hours'],
    scheduledToCalendar: ['Giờ chế độ so với giờ lịch', 'Scheduled to calendar hours'],
    scheduledTimeUse: ['Hệ số sử dụng thời gian chế độ', 'Effective to scheduled hours'],
    plannedTimeUse: ['Giờ có hiệu lực so với kỳ gốc', 'Effective hours, of the base'],
    outputPerMachineHour: ['Năng suất giờ máy', 'Output per machine-hour'],
  },
  sayings: {
    ...movementSayings,
    assets: [
      'Mỗi đồng nguyên giá tạo ra {earned} đồng giá trị sản xuất, so với {earnedBefore} ở kỳ gốc; tài sản đã hao mòn {wear}.',
      'Each dong of fixed assets brought {earned} dong of output, against {earnedBefore} in the base period; the assets are {wear} depreciated.',
    ],
    ownedInUse: [
      'Có {ownedUseRate} số máy hiện có tham gia sản xuất.',
      'Of the machines owned, {ownedUseRate} were working.',
    ],
    installedInUse: [
      'Có {installedUseRate} số máy đã lắp tham gia sản xuất.',
      'Of the machines installed, {installedUseRate} were working.',
    ],
    timeInUse: [
      'Máy chạy được {scheduledTimeUse} thời gian chế độ.',
      'The machines ran for {scheduledTimeUse} of their scheduled time.',
    ],
    onlyCounted: [
      'Có {working} máy làm việc. Hãy nhập thêm số máy hiện có hoặc giờ máy để đánh giá mức sử dụng.',
      'Machines working: {working}. Add the machines owned or their hours to judge how fully they are used.',
    ],
    worn: [
      'Đã khấu hao gần hết, nên tính đến việc đổi mới: {names}.',
      'Largely depreciated, and perhaps due for renewal: {names}.',
    ],
  },
  refusals: {
    ...timeRefusals,
    assetsOrMachines: [
      'Hãy nhập các nhóm tài sản, số máy, hoặc cả hai.',
      'Give the asset classes, the machines, or both.',
    ],
    aboveCost: ['Hao mòn không thể lớn hơn nguyên giá.', 'Depreciation cannot exceed cost.'],
    noCost: [
      'Tổng nguyên giá và tổng nguyên giá bình quân của mỗi kỳ phải lớn hơn 0.',
      'Total cost and total average cost must be above zero in both periods.',
    ],
    machinesForHours: [
      'Có giờ máy thì phải có số máy làm việc.',
      'Machine-hours need the number of machines working.',
    ],
    countsInOrder: [
      'Số máy làm việc không thể vượt số đã lắp, và cả hai không thể vượt số hiện có.',
      'Machines working cannot exceed those installed, nor either exceed those owned.',
    ],
    belowScheduled: [
      'Giờ theo lịch không thể ít hơn giờ chế độ.',
      'Calendar hours cannot be fewer than scheduled hours.',
    ],
  },
  formulas: [
    ['Hệ số hao mòn = hao mòn lũy kế ÷ nguyên giá', 'Wear = accumulated depreciation ÷ cost'],
    [
      'Hiệu suất sử dụng = giá trị sản xuất ÷ nguyên giá bình quân',
      'Output to cost = output value ÷ average cost',
    ],
    [
      'Giờ máy có hiệu lực = theo chế độ − thiệt hại + làm thêm',
      'Effective hours = scheduled − lost + overtime',
    ],
    [
      'Giá trị sản xuất = số máy làm việc × số giờ chạy một máy × năng suất giờ máy',
      'Output = machines working × hours per machine × output per machine-hour',
    ],
  ],
  reading: [
    'Hiệu suất, mức trang bị và các tỷ lệ sử dụng càng cao càng tốt. Hao mòn tính theo sổ sách, có thể khác tình trạng thực của máy; nhóm nào hao mòn từ 80% trở lên sẽ được nhắc. Phân tích theo tài sản và theo máy móc là hai cách giải thích cùng một chênh lệch, không cộng với nhau.',
    'Higher is better for output to cost, equipment per worker and the rates of use. Wear is a book figure and may differ from real condition; a class is flagged from 80%. The analyses by assets and by machines explain the same change, so they are not to be added.',
  ],
};
