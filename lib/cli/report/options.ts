import { unknownKeys } from '../../core/methods/read-input';
import { isMethodId, loadMethod } from '../../core/methods/registry';
import { SCALE_IDS } from '../../i18n/format';
import { withoutControls } from '../../i18n/problems';
import { decodeText } from '../../import/read/text/decode';
import {
  REPORT_LIMITS,
  reportOptions,
  SECTION_IDS,
  TEMPLATE_IDS,
  type ReportOptions,
} from '../../reports/options';
import type { SourceWorksheet } from '../../reports/source';
import { outcomeOf } from '../../worksheets/outcome';
import { wordingOf } from '../../worksheets/wording';
import { wordsOf } from '../../worksheets/words';
import { STATEMENT_OPTIONS } from '../analyze/input';
import { Refusal, type Invocation } from '../command';
import { FORECAST_OPTIONS } from '../forecast/if-asked';
import { openFile } from '../open-file';

const TEXT = { type: 'string' } as const;

export const OPTIONS = {
  ...STATEMENT_OPTIONS,
  ...FORECAST_OPTIONS,
  out: TEXT,
  template: TEXT,
  sections: TEXT,
  for: TEXT,
  periods: TEXT,
  scale: TEXT,
  company: TEXT,
  title: TEXT,
  author: TEXT,
  issuer: TEXT,
  commentary: TEXT,
  worksheet: { type: 'string', multiple: true },
} as const;

export type Call = Invocation<typeof OPTIONS>;

async function readJson(file: string, option: string, call: Call): Promise<unknown> {
  const { bytes } = await openFile(file, call);
  try {
    return JSON.parse(decodeText(bytes));
  } catch {
    throw new Refusal(option, call.t('reportCommand.notJson', { file: withoutControls(file) }));
  }
}

const badOption = ({ t }: Call, option: string, allowed: string) =>
  new Refusal(option, t('reportCommand.badOption', { option, allowed }));

export async function readOptions(call: Call): Promise<ReportOptions> {
  const { options, locale, t } = call;
  const { data, error } = reportOptions.safeParse({
    template: options.template,
    title: options.title,
    period: options.for,
    view: options.view,
    periods: options.periods && Number(options.periods),
    language: locale,
    unit: options.scale,
    sections: options.sections?.split(',').map((id) => id.trim()),
    commentary: options.commentary && (await readJson(options.commentary, 'commentary', call)),
  });
  if (data) return data;
  const sections = SECTION_IDS.join(', ');
  const faults: Record<string, [option: string, allowed: string]> = {
    template: ['template', TEMPLATE_IDS.join(', ')],
    title: ['title', t('reportCommand.allowed.title', { most: REPORT_LIMITS.title })],
    period: ['for', t('reportCommand.allowed.period')],
    view: ['view', 'ytd, ttm'],
    periods: ['periods', `1–${REPORT_LIMITS.periods}`],
    unit: ['scale', SCALE_IDS.join(', ')],
    sections: ['sections', sections],
    commentary: [
      'commentary',
      t('reportCommand.allowed.commentary', { sections, most: REPORT_LIMITS.commentary }),
    ],
  };
  throw badOption(call, ...faults[String(error.issues[0]!.path[0])]!);
}

export async function readWorksheets(call: Call): Promise<SourceWorksheet[]> {
  const {
    options: { worksheet: given = [] },
    locale,
    t,
  } = call;
  const worksheets: SourceWorksheet[] = [];
  for (const text of given) {
    const [, id = '', file = ''] = /^([^=]*)=(.+)$/.exec(text) ?? [];
    if (!isMethodId(id) || given.length > REPORT_LIMITS.worksheets)
      throw badOption(
        call,
        'worksheet',
        t('reportCommand.allowed.worksheet', { most: REPORT_LIMITS.worksheets }),
      );
    const [method, words, input] = [
      await loadMethod(id),
      wordsOf(id, locale),
      await readJson(file, 'worksheet', call),
    ];
    const [fault] = outcomeOf(method, input, wordingOf(method, words, 'dong')).faults;
    if (fault) throw new Refusal('worksheet', withoutControls(`${file}: ${fault.message}`));
    const keys = unknownKeys({ kind: 'group', fields: method.input }, input).map((path) => path.join('.'));
    if (keys.length > 0)
      call.warn(withoutControls(`${file}: ${t('methodCommand.ignored', { keys: keys.join(', ') })}`));
    worksheets.push({ id: text, name: words.name, method: id, scale: 'dong', input });
  }
  return worksheets;
}
