import type { MethodTexts } from '../texts';

// The words of what the analyses of production, of its inputs and of sales have in common.

export const planLabels: MethodTexts['labels'] = {
  base: ['Kế hoạch', 'Plan'],
  actual: ['Thực tế', 'Actual'],
  completion: ['Tỷ lệ hoàn thành', 'Completion'],
  inFull: ['Mức kế hoạch', 'The plan'],
  planMet: ['Mức hoàn thành kế hoạch', 'How far the plan was met'],
};

export const assortmentSayings: MethodTexts['sayings'] = {
  everyProduct: ['Mọi mặt hàng chủ yếu đều đạt kế hoạch.', 'Every main product met its plan.'],
  someBehind: [
    'Kế hoạch mặt hàng chủ yếu chỉ đạt {mainProductCompletion}; còn hụt: {names}.',
    'The plan for the main products was only {mainProductCompletion} met; behind: {names}.',
  ],
  behindInUnits: [
    'Mặt hàng chủ yếu còn hụt về số lượng, dù giá trị hụt không đáng kể: {names}.',
    'Behind plan in quantity, though by next to nothing in value: {names}.',
  ],
  manyBehindInUnits: [
    'Có {count} mặt hàng chủ yếu hụt về số lượng, dù giá trị hụt không đáng kể; nhiều nhất là {names}.',
    '{count} main products are behind plan in quantity, though by next to nothing in value; most of all {names}.',
  ],
  manyBehind: [
    'Kế hoạch mặt hàng chủ yếu chỉ đạt {mainProductCompletion}; có {count} mặt hàng bị hụt, nhiều nhất là {names}.',
    'The plan for the main products was only {mainProductCompletion} met; {count} are behind, most of all {names}.',
  ],
};

export const movementSayings: MethodTexts['sayings'] = {
  rose: ['Giá trị sản xuất tăng {size}, lên {outputValue}.', 'Output rose by {size}, to {outputValue}.'],
  fell: ['Giá trị sản xuất giảm {size}, còn {outputValue}.', 'Output fell by {size}, to {outputValue}.'],
  held: ['Giá trị sản xuất giữ nguyên ở mức {outputValue}.', 'Output held at {outputValue}.'],
  helped: [
    'Nhân tố làm tăng nhiều nhất là {factor}: {size}.',
    'The largest gain, {size}, came from {factor}.',
  ],
  hurt: ['Nhân tố làm giảm nhiều nhất là {factor}: {size}.', 'The largest loss, {size}, came from {factor}.'],
};

export const timeInputs: MethodTexts['inputs'] = {
  scheduled: [
    'Theo chế độ',
    'Scheduled',
    'Nếu không có chi tiết, nhập thời gian thực làm vào đây.',
    'Without a breakdown, enter the time worked here.',
  ],
  lost: [
    'Thiệt hại',
    'Lost',
    'Thời gian vắng mặt, ngừng việc hoặc sửa chữa.',
    'Absence, stoppages or repairs.',
  ],
  overtime: ['Làm thêm', 'Overtime', 'Thời gian làm ngoài chế độ.', 'Time worked beyond the schedule.'],
};

export const timeRefusals: MethodTexts['sayings'] = {
  noTimeWorked: [
    'Thời gian chế độ trừ thiệt hại, cộng làm thêm phải lớn hơn 0.',
    'Scheduled time, less time lost, plus overtime must be above zero.',
  ],
};
