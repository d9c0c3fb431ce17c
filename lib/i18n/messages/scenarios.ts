import type { Catalogue } from '../catalogue';

/** What the Forecast tab's forms need in the browser. */
export const scenarios = {
  lever: ['Giả định thay đổi', 'Driver that moves'],
  measure: ['Chỉ tiêu theo dõi', 'Figure to watch'],
  seek: ['Tìm ngưỡng', 'Find the headroom'],
  wacc: ['Tỷ suất chiết khấu (WACC)', 'Discount rate (WACC)'],
  growth: ['Tăng trưởng dài hạn', 'Terminal growth'],
  value: ['Tính giá trị', 'Work out the value'],
  unsavedFirst: [
    'Giả định vừa sửa chưa được lưu, và thao tác này không dùng đến chúng. Muốn giữ lại, hãy hủy và lưu trước.',
    'The drivers that you changed are not saved, and this does not use them. To keep them, cancel and save first.',
  ],
  grid: {
    title: ['Giả định theo từng năm', 'Drivers, year by year'],
    intro: [
      'Ô để trống dùng mức mặc định, lấy từ số liệu của chính doanh nghiệp.',
      'A blank cell follows its default, which comes from the company’s own history.',
    ],
    introOnBase: [
      'Kịch bản này xây trên kịch bản cơ sở: ô để trống theo kịch bản cơ sở, kể cả các điều chỉnh ở đó.',
      'This scenario is built on the base scenario: a blank cell follows that, with the changes made there.',
    ],
    years: ['Kỳ dự báo', 'Horizon'],
    yearCount: ['{count} năm', '{count, plural, one {# year} other {# years}}'],
    way: ['Cách nhập', 'Way of entering'],
    sections: { drivers: ['Nhập giá trị', 'Values'], shifts: ['Cộng, trừ thêm', 'Shifts'] },
    hints: {
      drivers: [
        'Số đã nhập được tô màu; xóa số đi để trở về mặc định. Di chuyển bằng phím mũi tên, hoặc dán từ Excel.',
        'What you type is highlighted; delete it to go back. Move with the arrow keys, or paste from a spreadsheet.',
      ],
      shifts: [
        'Nhập mức cộng (5) hoặc trừ (-5). Ô đã nhập giá trị trong kịch bản này thì không cộng, trừ nữa.',
        'Type what to add (5) or take off (-5). A value typed in this scenario is not shifted.',
      ],
    },
    readOnly: ['Bạn chỉ có quyền xem các giả định.', 'You may read the drivers, but not change them.'],
    details: ['Hiện cả giả định ít dùng', 'Show the rarer drivers too'],
    driver: ['Giả định', 'Driver'],
    everyYear: ['Mọi năm', 'Every year'],
    default: ['mặc định {value}', 'default {value}'],
    gives: ['thành {value}', 'gives {value}'],
    fixedAt: ['đã nhập {value}', 'typed as {value}'],
    clear: ['Bỏ các điều chỉnh của dòng này', 'Drop this row’s changes'],
    clearOf: ['Bỏ điều chỉnh: {driver}', 'Drop the changes: {driver}'],
    range: ['Phải từ {min} đến {max}.', 'Must be from {min} to {max}.'],
    notWhole: ['Phải là số năm nguyên.', 'Must be whole years.'],
    toMend: [
      'Còn {count} ô cần sửa. {first}',
      '{count, plural, one {# cell} other {# cells}} to mend. {first}',
    ],
    notSaved: [
      'Chưa lưu, vì còn {count} ô cần sửa. {first}',
      'Not saved: {count, plural, one {# cell is} other {# cells are}} still to mend. {first}',
    ],
    save: ['Lưu giả định', 'Save the drivers'],
    discard: ['Bỏ thay đổi', 'Discard changes'],
    leave: [
      'Giả định vừa sửa chưa được lưu. Vẫn rời trang?',
      'The drivers that you changed are not saved. Leave anyway?',
    ],
    outcome: ['Kết quả dự báo', 'What the forecast gives'],
    outcomeUnsaved: ['Kết quả dự báo (chưa lưu)', 'What the forecast gives (not saved)'],
  },
} as const satisfies Catalogue;
