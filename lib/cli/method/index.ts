import { text as readAll } from 'node:stream/consumers';
import { closest } from 'fastest-levenshtein';
import { MONEY_UNITS, runMethod, type Method, type MoneyUnit } from '../../core/methods/method';
import { unknownKeys } from '../../core/methods/read-input';
import { InputRefusal } from '../../core/methods/refusal';
import { isMethodId, loadMethod, METHOD_IDS } from '../../core/methods/registry';
import { withoutControls } from '../../i18n/problems';
import { decodeText } from '../../import/read/text/decode';
import { catalogueOf } from '../../worksheets/catalogue';
import { describeFault } from '../../worksheets/faults';
import { resultModel } from '../../worksheets/result';
import { exampleOf } from '../../worksheets/start';
import { wordingOf, type Wording } from '../../worksheets/wording';
import { wordsOf } from '../../worksheets/words';
import { defineCommand, Refusal, type Invocation } from '../command';
import { openFile } from '../open-file';
import { renderCatalogue, renderInputs, renderResult } from './text';

const OPTIONS = { example: { type: 'boolean' }, money: { type: 'string' } } as const;

type Call = Invocation<typeof OPTIONS>;

async function readJson(file: string, call: Call): Promise<unknown> {
  const text = file === '-' ? await readAll(process.stdin) : decodeText((await openFile(file, call)).bytes);
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal('input', call.t('methodCommand.notJson', { file: withoutControls(file) }));
  }
}

function moneyUnit({ options: { money = 'dong' }, t }: Call): MoneyUnit {
  if (Object.hasOwn(MONEY_UNITS, money)) return money as MoneyUnit;
  throw new Refusal(
    'money',
    t('explainCommand.badChoice', { option: 'money', choices: Object.keys(MONEY_UNITS).join(', ') }),
  );
}

/** One input's result, as JSON or as text. */
function answerTo(input: unknown, method: Method, wording: Wording, { json, t, warn }: Call): unknown {
  const ignored = unknownKeys({ kind: 'group', fields: method.input }, input).map((path) => path.join('.'));
  if (ignored.length > 0) warn(withoutControls(t('methodCommand.ignored', { keys: ignored.join(', ') })));
  try {
    const run = runMethod(method, input);
    return json ? run.json : renderResult(resultModel(run.present(), wording), wording);
  } catch (error) {
    if (!(error instanceof InputRefusal)) throw error;
    const [fault] = error.faults;
    const message = describeFault(fault, method.input, wording);
    return new Refusal(
      error.key,
      withoutControls(fault.path.length > 0 ? `${message} (${fault.path.join('.')})` : message),
    );
  }
}

export const command = defineCommand({
  options: OPTIONS,
  help: (t) => t('methodCommand.help'),
  async run(call) {
    const { operands, options, json, locale, t, print, warn } = call;
    const [id, file, ...more] = operands;
    if (id === undefined) return print(json ? JSON.stringify(catalogueOf(locale)) : renderCatalogue(locale));
    if (!isMethodId(id))
      throw new Refusal(
        'method',
        t('methodCommand.unknown', { id: withoutControls(id), nearest: closest(id, METHOD_IDS) }),
      );
    if (more.length > 0) throw new Refusal('input', t('methodCommand.oneFile'));
    const [method, words] = [await loadMethod(id), wordsOf(id, locale)];
    const wording = wordingOf(method, words, moneyUnit(call));
    const example = exampleOf(method, words).input;
    if (options.example) return print(JSON.stringify(example, null, json ? 0 : 2));
    if (file === undefined)
      return print(
        json
          ? JSON.stringify({ id, name: words.name, question: words.question, example })
          : renderInputs(method, wording, t),
      );

    const input = await readJson(file, call);
    if (!Array.isArray(input)) {
      const answer = answerTo(input, method, wording, call);
      if (answer instanceof Refusal) throw answer;
      return print(json ? JSON.stringify(answer) : String(answer));
    }
    const answers = input.map((each) => answerTo(each, method, wording, call));
    for (const answer of answers) if (answer instanceof Refusal) warn(answer.message);
    if (json)
      print(
        JSON.stringify(
          answers.map((each) =>
            each instanceof Refusal ? { refused: each.refused, message: each.message } : each,
          ),
        ),
      );
    else print(answers.map((each) => (each instanceof Refusal ? each.message : each)).join('\n\n\n'));
  },
});
