import { presetCard, type Card } from '../../core/credit/scorecard';
import { CARD_SIZES } from '../../core/methods/credit/credit-scorecard';
import { slotSchema } from './save-scorecard';
import { historyOf } from './scorecards';

/** What `from` names: `preset.SIZE`, `SECTOR.SIZE.VERSION` of the workspace's own cards, or `blank`. Otherwise null. */
export async function startingCard(workspaceId: string, from: string): Promise<Card | null> {
  if (from === 'blank') return { criteria: [], grades: [] };
  const presetSize = CARD_SIZES.find((each) => from === `preset.${each}`);
  if (presetSize) return presetCard(presetSize);
  const [sector, size, version] = from.split('.');
  const slot = slotSchema.safeParse({ sector, size }).data;
  return (
    (slot && (await historyOf(workspaceId, slot)).find((each) => String(each.version) === version)) ?? null
  );
}
