import { inspect } from 'node:util';
import { version } from '../../package.json';
import { translatorFor, type Translator } from '../i18n/translator';
import { readCommandArguments, readCommonArguments } from './arguments';
import { Refusal, type Command } from './command';

/** Loaded on demand, so that no command pays for another's dependencies. */
const COMMANDS = {
  analyze: () => import('./analyze'),
  explain: () => import('./explain'),
  forecast: () => import('./forecast'),
  method: () => import('./method'),
  report: () => import('./report'),
  serve: () => import('./serve'),
  user: () => import('./accounts/user'),
  token: () => import('./accounts/token'),
} satisfies Record<string, () => Promise<{ command: Command }>>;

type CommandName = keyof typeof COMMANDS;

const isCommandName = (name: string): name is CommandName => Object.hasOwn(COMMANDS, name);

const EXIT = { done: 0, fault: 1, refused: 2 } as const;

const print = (text: string) => void process.stdout.write(`${text}\n`);
const warn = (text: string) => void process.stderr.write(`${text}\n`);

function overview(t: Translator): string {
  const names = Object.keys(COMMANDS).filter(isCommandName);
  const commands = names.map((name) => `  ${name.padEnd(16)}${t(`cli.commands.${name}`)}`).join('\n');
  return t('cli.overview', { commands });
}

/** A reader that has gone, such as `head` or a closed terminal, must not cut our own work short. */
function ignoreLostReader(error: NodeJS.ErrnoException) {
  if (error.code !== 'EPIPE' && error.code !== 'EIO') throw error;
}

/** Runs a command line and returns its exit status. `replacements` lets `npm run dev` vary a command. */
export async function main(
  args: string[],
  replacements: Partial<Record<CommandName, Command>> = {},
): Promise<number> {
  process.stdout.on('error', ignoreLostReader);
  process.stderr.on('error', ignoreLostReader);
  const { commandName, commandArgs, json, locale, wantsHelp, wantsVersion } = readCommonArguments(args);
  const t = translatorFor(locale);

  function printHelp(usage: string) {
    const help = `${usage}\n\n${t('cli.commonOptions')}`;
    print(json ? JSON.stringify({ help }) : help);
  }

  async function dispatch() {
    if (wantsVersion) return print(json ? JSON.stringify({ version }) : version);
    if (commandName === undefined) {
      readCommandArguments(commandArgs, {}, t);
      return printHelp(overview(t));
    }
    if (!isCommandName(commandName)) {
      throw new Refusal('unknown_command', t('cli.unknownCommand', { name: commandName }));
    }
    const command: Command = replacements[commandName] ?? (await COMMANDS[commandName]()).command;
    if (wantsHelp) return printHelp(command.help(t));
    await command.run({
      ...readCommandArguments(commandArgs, command.options, t),
      json,
      locale,
      t,
      print,
      warn,
    });
  }

  try {
    await dispatch();
    return EXIT.done;
  } catch (error) {
    if (!(error instanceof Refusal)) {
      warn(`${t('cli.fault')}\n${inspect(error)}`);
      return EXIT.fault;
    }
    warn(error.message);
    if (json) print(JSON.stringify({ refused: error.refused, message: error.message }));
    return EXIT.refused;
  }
}
