import { db } from '../../../lib/server/db';

/** A note of the caller's own, so that only the gate can refuse. */
const ownNote = ({ id, workspaceId, lender }, caller) =>
  db.note.create({
    data: {
      companyId: id,
      workspaceId: caller === lender ? lender.workspaceId : workspaceId,
      period: '2025',
      text: 'A note',
      authorId: caller?.id ?? null,
    },
    select: { id: true },
  });

const writers = { for: 'lender', notViewer: true };

export const table = {
  listNotes: { for: 'lender', logs: false, input: () => ({ period: '2025' }) },
  addNoteAction: { ...writers, input: () => ({ period: '2025', figure: 'roe', text: 'A note' }) },
  editNoteAction: {
    ...writers,
    input: async (world, caller) => ({ ...(await ownNote(world, caller)), text: 'Another' }),
  },
  deleteNoteAction: { ...writers, input: ownNote },
};
