import { z } from 'zod';
import { SETTING_CHOICES } from '../core/analysis/settings';
import { parsePeriod, PERIOD_VIEWS } from '../core/statements/periods';
import { ORIGINS, SCOPES } from '../core/statements/statement';
import { SCALE_IDS } from '../i18n/format';
import { LOCALES } from '../i18n/locales';

export const DOCUMENT_FORMATS = ['pdf', 'docx', 'xlsx'] as const;
export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

export const SECTION_IDS = [
  'summary',
  'overview',
  'structure',
  'balance',
  'results',
  'efficiency',
  'solvency',
  'cashFlow',
  'risk',
  'capital',
  'plan',
  'planProgress',
  'variances',
  'conclusions',
  'statements',
] as const;
export type SectionId = (typeof SECTION_IDS)[number];

export const TEMPLATE_IDS = ['full', 'summary', 'plan'] as const;
export type TemplateId = (typeof TEMPLATE_IDS)[number];

/** What each template has unless the author chooses otherwise. Sections always stand in the order of `SECTION_IDS`. */
export const TEMPLATE_SECTIONS: Record<TemplateId, readonly SectionId[]> = {
  full: [
    'overview',
    'structure',
    'balance',
    'results',
    'efficiency',
    'solvency',
    'cashFlow',
    'risk',
    'conclusions',
  ],
  summary: ['summary'],
  plan: ['plan', 'planProgress', 'variances'],
};

/** More periods do not fit across an A4 page. */
export const REPORT_LIMITS = { periods: 5, worksheets: 20, title: 150, commentary: 6000 } as const;

export const reportOptions = z.object({
  template: z.enum(TEMPLATE_IDS).default('full'),
  title: z.string().trim().max(REPORT_LIMITS.title).optional(),
  /** The period reported on, and how it is counted, as in a tab's address. */
  period: z.string().refine(parsePeriod).optional(),
  view: z.enum(PERIOD_VIEWS).optional(),
  /** How many periods the tables and charts show, ending with that one. */
  periods: z.int().min(1).max(REPORT_LIMITS.periods).default(REPORT_LIMITS.periods),
  /** Uses no statement of any other period, not even for an average, so that a share of these periods covers it. */
  onlyShownPeriods: z.boolean().default(false),
  withPlan: z.boolean().default(true),
  plan: z.string().max(100).optional(),
  /** A scenario's id. `period` may then be one of its years; with an actual one, the forecast is a section. */
  forecast: z.string().min(1).max(100).optional(),
  scope: z.enum(SCOPES).optional(),
  origin: z.enum(ORIGINS).optional(),
  compare: z.enum(SETTING_CHOICES.compareWith).optional(),
  language: z.enum(LOCALES).default('vi'),
  unit: z.enum(SCALE_IDS).optional(),
  sections: z.array(z.enum(SECTION_IDS)).min(1).max(SECTION_IDS.length).optional(),
  /** The ids of saved worksheets, each of which becomes a section. */
  worksheets: z.array(z.string().max(100)).max(REPORT_LIMITS.worksheets).default([]),
  /** Replaces a section's own commentary. Each line is a paragraph. */
  commentary: z.partialRecord(z.enum(SECTION_IDS), z.string().max(REPORT_LIMITS.commentary)).default({}),
});

export type ReportOptions = z.output<typeof reportOptions>;

export const sectionsOf = ({
  template,
  sections = [...TEMPLATE_SECTIONS[template]],
}: ReportOptions): SectionId[] => SECTION_IDS.filter((id) => sections.includes(id));
