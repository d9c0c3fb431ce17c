import { db } from '../../../lib/server/db';

/** A note of the caller's own, so that only the gate can refuse. */
const ownNote = ({ id, workspaceId }, caller) =>
  db.note.create({
    data: { companyId: id, workspaceId, period: '2025', text: 'A note', authorId: caller?.id ?? null },
    select: { id: true },
  });

export const table = {
  listNotes: { for: 'lender', logs: false, input: () => ({ period: '2025' }) },
  addNoteAction: { for: 'analyst', input: () => ({ period: '2025', figure: 'roe', text: 'A note' }) },
  editNoteAction: {
    for: 'analyst',
    input: async (world, caller) => ({ ...(await ownNote(world, caller)), text: 'Another' }),
  },
  deleteNoteAction: { for: 'analyst', input: ownNote },
};
