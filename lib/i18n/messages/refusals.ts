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
} as const satisfies Record<RefusalCode, Text>;
