import { z } from 'zod';
import { record } from '../audit/record';
import { AppError } from '../errors';
import { changeLoan, type LoanWriter } from '../facilities/change-loan';
import { requiredText } from '../fields';
import { isId } from '../ids';

export const waiverSchema = z.object({ loan: z.string(), id: z.string(), reason: requiredText(1000) });

export const waiveBreach = (
  writer: LoanWriter,
  { loan: facilityId, id, reason }: z.output<typeof waiverSchema>,
): Promise<void> =>
  changeLoan(writer, facilityId, async (tx, loan, by) => {
    const breach = isId(id) && (await tx.breach.findFirst({ where: { id, facilityId } }));
    if (!breach) throw new AppError('notFound');
    if (breach.endedBy) throw new AppError('breachEnded');
    await tx.breach.update({
      where: { id },
      data: { endedBy: 'waived', endedAt: new Date(), waiverName: writer.userName, waiverReason: reason },
    });
    await record(tx, by, {
      action: 'breachWaived',
      subjectId: id,
      subject: breach.covenantName,
      after: { loanName: loan.name, breachPeriod: breach.period, breachWaiver: reason },
    });
  });
