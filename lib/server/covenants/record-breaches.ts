import { cureOf, newBreaches, type Cure } from '../../core/covenants/breaches';
import { isOpen, type Breach, type Facility } from '../../core/covenants/facility';
import { newestBehind, type Filings } from '../../core/covenants/filings';
import { periodOf } from '../../core/statements/periods';
import { record, type ActorIn } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { breachOf } from '../facilities/stored-facilities';
import type { NewNotice } from '../notices/raise-notices';

const recordCure = (tx: Transaction, by: ActorIn, { id, covenantName, period }: Breach, cure: Cure) =>
  record(tx, by, {
    action: cure.endedBy === 'corrected' ? 'breachCorrected' : 'breachCured',
    subjectId: id,
    subject: covenantName,
    after: { breachPeriod: period, breachCurePeriod: cure.curePeriod },
  });

/** Ends the breaches that the statements have cured and stores the new ones. Gives the loan as it then stands. */
export async function recordBreaches(
  tx: Transaction,
  by: ActorIn,
  facility: Facility,
  filings: Filings,
): Promise<{ facility: Facility; notices: NewNotice[] }> {
  const endedAt = new Date();
  const breaches: Breach[] = [];
  const notices: NewNotice[] = [];

  for (const breach of facility.breaches) {
    const cure = isOpen(breach) && cureOf(breach, filings);
    if (cure) await recordCure(tx, by, breach, cure);
    breaches.push(
      cure
        ? breachOf(await tx.breach.update({ where: { id: breach.id }, data: { ...cure, endedAt } }))
        : breach,
    );
  }

  for (const covenant of facility.covenants) {
    const { id: covenantId, name, terms } = covenant;
    for (const { test, cure } of newBreaches(covenant, filings, breaches)) {
      const { period, value } = test;
      const statementsAt = newestBehind(filings, terms.scope, periodOf(period).end);
      const data = {
        facilityId: facility.id,
        covenantId,
        covenantName: name,
        terms,
        period,
        value,
        statementsAt,
      };
      const breach = breachOf(
        await tx.breach.create({ data: { ...data, ...(cure && { ...cure, endedAt }) } }),
      );
      breaches.push(breach);
      await record(tx, by, {
        action: 'breachRaised',
        subjectId: breach.id,
        subject: name,
        after: { loanName: facility.name, breachPeriod: period },
      });
      if (cure) await recordCure(tx, by, breach, cure);
      // What was over before the covenant was entered is history, not news.
      if (cure && statementsAt < covenant.updatedAt) continue;
      notices.push({
        key: `breach ${breach.id}`,
        event: {
          kind: 'breach',
          loan: facility.name,
          covenant: name,
          period,
          value,
          limit: test.limit,
          rule: terms.rule,
          unit: terms.unit,
        },
      });
    }
  }
  return { facility: { ...facility, breaches }, notices };
}
