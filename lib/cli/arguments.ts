import { parseArgs } from 'node:util';
import { DEFAULT_LOCALE, isLocale } from '../i18n/locales';
import type { Translator } from '../i18n/translator';
import { Refusal, type OptionSpecs, type OptionValues } from './command';

const COMMON_OPTIONS = {
  json: { type: 'boolean' },
  lang: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const satisfies OptionSpecs;

// Not strict, because Node's own complaints are in English only.
const parse = (args: string[], options: OptionSpecs) =>
  parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true });

/** What can be known before the command is. It refuses nothing, as a refusal needs its language and format. */
export function readCommonArguments(args: string[]) {
  const { values, tokens } = parse(args, COMMON_OPTIONS);
  const name = tokens.find((token) => token.kind === 'positional');
  return {
    commandName: name?.value,
    commandArgs: args.filter((_, index) => index !== name?.index),
    json: values.json === true,
    locale: isLocale(values.lang) ? values.lang : DEFAULT_LOCALE,
    wantsHelp: values.help === true,
    wantsVersion: values.version === true,
  };
}

export function readCommandArguments<Specs extends OptionSpecs>(args: string[], own: Specs, t: Translator) {
  const specs: OptionSpecs = { ...own, ...COMMON_OPTIONS };
  const { values, positionals, tokens } = parse(args, specs);
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName: option, value, inlineValue } = token;
    if (!Object.hasOwn(specs, name)) throw new Refusal('unknown_option', t('cli.unknownOption', { option }));
    const takesValue = specs[name]?.type === 'string';
    const lacksValue = !value || (!inlineValue && value.startsWith('--'));
    if (takesValue && lacksValue) throw new Refusal(name, t('cli.missingValue', { option }));
    if (!takesValue && value !== undefined) throw new Refusal(name, t('cli.unexpectedValue', { option }));
  }
  if (typeof values.lang === 'string' && !isLocale(values.lang)) {
    throw new Refusal('lang', t('cli.unknownLanguage', { value: values.lang }));
  }
  return { operands: positionals, options: values as OptionValues<Specs> };
}
