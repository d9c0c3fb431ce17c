import type { Catalogue } from '../catalogue';
import { details } from './detail-meanings';
import { facts, lines, settings, terms } from './input-meanings';
import { metrics } from './metric-meanings';

/** What each figure tells a reader, in one sentence. */
export const meanings = {
  names: { ...metrics, ...lines, ...facts, ...settings, ...terms },
  details,
} as const satisfies Catalogue;

export const reference = {
  title: ['Từ điển chỉ tiêu', 'Reference of metrics'],
  intro: [
    'Ý nghĩa và công thức của {count} chỉ số có sẵn, cùng các khoản mục mà công thức có thể dùng. Công thức ở đây chính là công thức Candoi dùng để tính.',
    'The meaning and formula of each of the {count} built-in metrics, and the other names that a formula may use. These are the very formulas that Candoi computes with.',
  ],
  conventions: [
    'Công thức bằng lời viết cho kỳ một năm; với kỳ ngắn hơn, hệ số k quy số phát sinh về cả năm. Khoản trong ngoặc vuông được tính là 0 nếu không có. Ngưỡng tham khảo là kinh nghiệm chung và khác nhau theo ngành.',
    'Formulas in words are for a whole year; in a shorter period, k scales flows to a year. An item in square brackets counts as 0 when it is absent. Rules of thumb are general and differ by industry.',
  ],
  search: ['Tìm theo tên, mã hoặc ý nghĩa', 'Search by name, id or meaning'],
  contents: ['Các nhóm chỉ tiêu', 'Groups'],
  found: ['Kết quả', 'Results'],
  noneTitle: ['Không có chỉ tiêu nào khớp', 'Nothing matches'],
  noneText: [
    'Hãy thử ít từ hơn, có dấu hay không dấu đều được: “vong quay”, “lãi vay”, “ROE”.',
    'Try fewer words, in English or Vietnamese, with or without accents: “turnover”, “lai vay”, “ROE”.',
  ],
  sections: {
    terms: ['Đại lượng trung gian', 'Shared terms'],
    facts: ['Thông tin bổ sung', 'Facts that you enter'],
    settings: ['Thiết lập', 'Settings'],
    derived: ['Dòng tiền suy ra: {part}', 'Derived cash flow: {part}'],
  },
  derivedParts: {
    operating: ['kinh doanh', 'operating'],
    investing: ['đầu tư', 'investing'],
    financing: ['tài chính', 'financing'],
    direct: ['trực tiếp', 'direct method'],
  },
  words: ['Công thức', 'In words'],
  typed: ['Cách viết', 'As typed'],
  unit: ['Đơn vị: {unit}', 'Unit: {unit}'],
  amount: ['số tiền', 'amount of money'],
  good: { up: ['Cao hơn là tốt hơn', 'Higher is better'], down: ['Thấp hơn là tốt hơn', 'Lower is better'] },
  threshold: ['Ngưỡng tham khảo: {rule}', 'Rule of thumb: {rule}'],
} as const satisfies Catalogue;
