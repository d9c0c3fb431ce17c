import type { Catalogue } from '../catalogue';

export const notes = {
  ofPeriod: ['Ghi chú · {period}', 'Notes · {period}'],
  ofFigure: ['Ghi chú', 'Notes'],
  addToPeriod: ['Thêm ghi chú cho kỳ này', 'Add a note on this period'],
  addToFigure: ['Thêm ghi chú cho số liệu này', 'Add a note on this figure'],
  text: ['Nội dung ghi chú', 'Your note'],
  hint: [
    'Tối đa 1.000 ký tự. Thành viên xem được hồ sơ này đều đọc được; bên cho vay chỉ đọc được khi chia sẻ có kèm ghi chú.',
    'Up to 1,000 characters. Members who can open this dossier can read it; a lender can if the share includes notes.',
  ],
  lenderHint: [
    'Tối đa 1.000 ký tự. Chỉ thành viên của đơn vị bạn đọc được; doanh nghiệp vay và các bên cho vay khác không thấy.',
    'Up to 1,000 characters. Only your own workspace can read it; the borrower and other lenders never see it.',
  ],
  writtenBy: {
    lender: ['Ghi chú nội bộ', 'Internal note'],
    borrower: ['Doanh nghiệp ghi', 'From the borrower'],
  },
  save: ['Lưu ghi chú', 'Save the note'],
  edit: ['Sửa', 'Edit'],
  delete: ['Xóa', 'Delete'],
  deleteQuestion: ['Xóa ghi chú này?', 'Delete this note?'],
  confirmDelete: ['Xóa ghi chú', 'Delete the note'],
  edited: ['sửa ngày {day}', 'edited on {day}'],
  onPlan: ['Về kế hoạch', 'On the plan'],
  gone: ['Không có trong số liệu đang xem', 'Not among the figures shown'],
  notLoaded: ['Chưa tải được ghi chú.', 'The notes could not be loaded.'],
  retry: ['Thử lại', 'Try again'],
} as const satisfies Catalogue;

export const errors = {
  noteOfAnother: [
    'Chỉ người viết hoặc chủ sở hữu mới sửa hay xóa được ghi chú này.',
    'Only its author or an owner can change or delete this note.',
  ],
  noteWithoutFigure: [
    'Kỳ này không có chỉ tiêu đó. Hãy ghi chú cho cả kỳ.',
    'This period has no such figure. Put the note on the period instead.',
  ],
  noteOutsideShare: [
    'Chỉ ghi chú được cho các kỳ và số liệu đã được chia sẻ với đơn vị bạn.',
    'You can write notes only on the periods and figures that were shared with you.',
  ],
  tooManyNotes: [
    'Mỗi kỳ có tối đa {most} ghi chú. Hãy xóa bớt ghi chú cũ.',
    'A period holds at most {most} notes. Delete an old one first.',
  ],
} as const satisfies Catalogue;

export const invalid = {} as const satisfies Catalogue;

export const events = {
  noteAdded: ['Thêm ghi chú', 'Note added'],
  noteChanged: ['Sửa ghi chú', 'Note changed'],
  noteDeleted: ['Xóa ghi chú', 'Note deleted'],
} as const satisfies Catalogue;

export const eventFields = {
  notePeriod: ['Kỳ', 'Period'],
  noteText: ['Nội dung', 'Text'],
} as const satisfies Catalogue;
