import type { MethodTexts } from '../texts';
import { movementSayings, timeInputs, timeRefusals } from './production';

export const texts: MethodTexts = {
  name: ['Lao động và năng suất lao động', 'Labour and productivity'],
  question: [
    'Sản lượng thay đổi do số công nhân, thời gian làm việc hay năng suất?',
    'Did output change through more people, more time or higher productivity?',
  ],
  inputs: {
    ...timeInputs,
    basis: [
      'Nhập số liệu theo',
      'Enter the figures',
      'Số bình quân sẽ được nhân lên thành số tổng.',
      'Averages are multiplied out into totals.',
    ],
    outputValue: [
      'Giá trị sản xuất',
      'Output value',
      'Hoặc doanh thu. Nên tính hai kỳ theo cùng một mặt bằng giá.',
      'Or revenue. Both periods are best taken at the same prices.',
    ],
    workers: [
      'Số công nhân bình quân',
      'Average workers',
      'Chỉ tính công nhân sản xuất.',
      'Production workers only.',
    ],
    days: [
      'Ngày công',
      'Person-days',
      'Tổng của mọi công nhân trong kỳ; có thể bỏ trống.',
      'For all workers over the period; it may be left empty.',
    ],
    hours: [
      'Giờ công',
      'Person-hours',
      'Tổng của mọi công nhân trong kỳ; cần có cả ngày công.',
      'For all workers over the period; it needs the days too.',
    ],
    averages: [
      'Số bình quân',
      'Averages',
      'Nhân với số công nhân sẽ ra giá trị sản xuất.',
      'Multiplied by the workers, they give the output value.',
    ],
    daysPerWorker: [
      'Số ngày làm việc một công nhân',
      'Days per worker',
      'Bình quân trong kỳ.',
      'On average over the period.',
    ],
    hoursPerDay: [
      'Số giờ làm việc một ngày',
      'Hours per day',
      'Bình quân một ngày công.',
      'On an average working day.',
    ],
    outputPerHour: [
      'Năng suất giờ',
      'Output per hour',
      'Giá trị làm ra trong một giờ công.',
      'The value made in one person-hour.',
    ],
    staff: [
      'Lao động khác',
      'Other staff',
      'Các nhóm ngoài công nhân sản xuất: kỹ thuật, quản lý, học nghề.',
      'Groups besides production workers: technicians, managers, apprentices.',
    ],
    headcount: ['Số người', 'Headcount'],
  },
  labels: {
    'basis.totals': ['Số tổng', 'As totals'],
    'basis.averages': ['Số bình quân', 'As averages'],
    'factor.workers': ['Số công nhân', 'Headcount'],
    chart: ['Vì sao giá trị sản xuất thay đổi', 'Why output changed'],
    productivity: ['Thời gian và năng suất lao động', 'Time and productivity'],
    workforce: ['Tăng, giảm số công nhân', 'The change in workers'],
    daysWorked: ['Tổng ngày làm việc', 'Days worked'],
    hoursWorked: ['Tổng giờ làm việc', 'Hours worked'],
    outputPerWorker: ['Năng suất một công nhân', 'Output per worker'],
    outputPerDay: ['Năng suất ngày', 'Output per day'],
    hoursPerOutput: ['Giờ công cho một đơn vị giá trị', 'Hours per unit of value'],
    workerChange: ['Tuyệt đối, số người', 'In persons'],
    relativeWorkerChange: [
      'Tương đối, sau khi điều chỉnh theo sản lượng',
      'After allowing for the change in output',
    ],
    dayUse: [
      'Sử dụng ngày công, theo số công nhân kỳ phân tích',
      'Use of days, for the actual number of workers',
    ],
    hourUse: [
      'Sử dụng giờ công, theo số ngày làm việc kỳ phân tích',
      'Use of hours, for the actual days worked',
    ],
    adjustedBase: ['Kỳ gốc đã điều chỉnh', 'Base, adjusted'],
    scheduledEffect: ['Do thời gian chế độ', 'From scheduled time'],
    lostEffect: ['Do thời gian thiệt hại', 'From time lost'],
    overtimeEffect: ['Do làm thêm', 'From overtime'],
    timeWorked: ['Kỳ phân tích', 'Actual'],
    worth: ['Giá trị theo năng suất kỳ gốc', 'Value at base productivity'],
    staffGroup: ['Nhóm', 'Group'],
    share: ['Tỷ trọng trong tổng lao động', 'Share of all staff'],
    perWorker: ['So với số công nhân', 'To production workers'],
  },
  sayings: {
    ...movementSayings,
    wastedLabour: [
      'Với năng suất kỳ gốc, sản lượng này cần ít hơn {relativeWorkerChange} công nhân so với số đã dùng.',
      'At base productivity, this output would have taken {relativeWorkerChange} fewer workers.',
    ],
    daysLost: [
      'Mỗi công nhân làm ít ngày hơn kỳ gốc: hãy xem lại số ngày vắng mặt và ngừng việc.',
      'Each worker put in fewer days than in the base period: look into absence and stoppages.',
    ],
    hoursLost: [
      'Ngày làm việc ngắn hơn kỳ gốc: hãy xem lại giờ ngừng việc trong ca.',
      'The working day was shorter than in the base period: look into time lost within shifts.',
    ],
  },
  refusals: {
    ...timeRefusals,
    workersOrDays: ['Hãy nhập số công nhân hoặc ngày công.', 'Give the workers or the person-days.'],
    workersForStaff: [
      'Cần số công nhân để so với các nhóm lao động khác.',
      'The workers are needed to compare the other staff with.',
    ],
    daysForHours: ['Có giờ công thì phải có ngày công.', 'Person-hours need the person-days too.'],
    longerThanADay: ['Bình quân vượt 24 giờ cho một ngày công.', 'This comes to more than 24 hours a day.'],
    totalsOrAverages: [
      'Hãy nhập số tổng hoặc số bình quân, và chỉ một trong hai.',
      'Give either the totals or the averages, not both.',
    ],
  },
  formulas: [
    [
      'Giá trị sản xuất = số công nhân × số ngày một công nhân × số giờ một ngày × năng suất giờ',
      'Output = workers × days per worker × hours per day × output per hour',
    ],
    ['Thời gian làm việc = theo chế độ − thiệt hại + làm thêm', 'Time worked = scheduled − lost + overtime'],
    [
      'Tăng, giảm tương đối = công nhân kỳ phân tích − công nhân kỳ gốc × sản lượng kỳ phân tích ÷ sản lượng kỳ gốc',
      'Relative change = actual workers − base workers × actual output ÷ base output',
    ],
  ],
  reading: [
    'Các nhân tố được thay thế lần lượt theo thứ tự trong công thức. Mức tăng tương đối dương là lãng phí lao động, âm là tiết kiệm. Nếu dùng doanh thu, giá bán tăng cũng hiện thành năng suất tăng. Thêm nhân viên kỹ thuật trên mỗi công nhân thường là tốt; thêm lao động gián tiếp thì không.',
    'Factors are replaced in the order of the formula. A positive relative change is labour wasted, and a negative one labour saved. With revenue as output, higher prices show up as productivity. More technicians per worker is usually good; more overhead staff is not.',
  ],
};
