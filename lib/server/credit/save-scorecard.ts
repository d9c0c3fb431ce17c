import { z } from 'zod';
import { cardForm } from '../../core/credit/card-form';
import { SLOT_SECTORS, SLOT_SIZES, type Slot } from '../../core/credit/scorecard';
import { CARD_TEXTS } from '../../i18n/credit-forms';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import { slotName } from '../../tabs/credit/card-names';
import { wordsFrom } from '../../worksheets/words';
import type { Access } from '../access/gate';
import { record } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import type { Prisma } from '../generated/client';
import { readForm, sheetFields } from './read-form';

export const slotSchema = z.object({ sector: z.enum(SLOT_SECTORS), size: z.enum(SLOT_SIZES) });
export const retireSchema = slotSchema.extend({ revision: sheetFields.revision });
export const scorecardSchema = slotSchema.extend(sheetFields);

/** `revision` is the version that the user saw. Of two who saw the same, the unique index lets one through. */
function addVersion(
  access: Access<'scorecards:manage'>,
  { sector, size, revision }: Slot & { revision: number },
  card: Prisma.InputJsonObject | undefined,
  locale: Locale,
): Promise<void> {
  const where = { workspaceId: access.workspaceId, sector, size };
  return db.$transaction(async (tx) => {
    const latest = await tx.scorecard.findFirst({ where, orderBy: { version: 'desc' } });
    if (!card && !latest?.card) throw new AppError('notFound');
    if ((latest?.version ?? 0) !== revision) throw new AppError('changedMeanwhile');
    const version = revision + 1;
    const data = { ...where, version, ...(card && { card }), authorName: access.userName ?? '' };
    const { count } = await tx.scorecard.createMany({ data, skipDuplicates: true });
    if (count === 0) throw new AppError('changedMeanwhile');
    await record(tx, access, {
      action: card ? 'scorecardSaved' : 'scorecardRetired',
      subject: slotName({ sector, size }, translatorFor(locale)),
      after: { scorecardVersion: version },
    });
  });
}

export const saveScorecard = (
  access: Access<'scorecards:manage'>,
  given: z.output<typeof scorecardSchema>,
  locale: Locale,
): Promise<void> =>
  addVersion(
    access,
    given,
    readForm<Prisma.InputJsonObject>(cardForm, given.input, wordsFrom(CARD_TEXTS, locale)),
    locale,
  );

/** Its history stays, and a later version can bring it back. */
export const retireScorecard = (
  access: Access<'scorecards:manage'>,
  given: z.output<typeof retireSchema>,
  locale: Locale,
): Promise<void> => addVersion(access, given, undefined, locale);
