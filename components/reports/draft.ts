import { z } from 'zod';
import type { Section } from '@/lib/reports/document';
import { reportOptions, SECTION_IDS, type SectionId } from '@/lib/reports/options';

export const draftSchema = z.object({
  options: reportOptions,
  /** What stood on the page when each commentary was rewritten. One that came with a template has none. */
  writtenOver: z.partialRecord(z.enum(SECTION_IDS), z.object({ setting: z.string(), text: z.string() })),
});

/** A report as its author has it so far. */
export type Draft = z.output<typeof draftSchema>;

export type EditableSection = Section & { id: SectionId };

export const isEditable = (section: Section): section is EditableSection =>
  SECTION_IDS.some((id) => id === section.id);

export const paragraphsOf = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);

export const writtenText = ({ commentary }: Section): string => commentary.join('\n\n');

/** Without a text, the section goes back to the commentary that Candoi writes. */
export function withCommentary(
  { options, writtenOver }: Draft,
  section: EditableSection,
  setting: string,
  text?: string,
): Draft {
  const { [section.id]: _text, ...commentary } = options.commentary;
  const { [section.id]: _over, ...others } = writtenOver;
  if (text === undefined || text === writtenText(section))
    return { options: { ...options, commentary }, writtenOver: others };
  return {
    options: { ...options, commentary: { ...commentary, [section.id]: text } },
    writtenOver: { ...others, [section.id]: { setting, text: writtenText(section) } },
  };
}

export type Doubt = { cause: 'inherited' | 'figures' } | { cause: 'setting'; setting: string };

/** Why a rewritten commentary may no longer suit the figures beneath it. `setting` names the period, scope and language. */
export function doubtAbout(
  { options, writtenOver }: Draft,
  section: EditableSection,
  setting: string,
): Doubt | null {
  if (!options.commentary[section.id]?.trim()) return null;
  const over = writtenOver[section.id];
  if (!over) return { cause: 'inherited' };
  if (over.setting !== setting) return { cause: 'setting', setting: over.setting };
  return over.text === writtenText(section) ? null : { cause: 'figures' };
}
