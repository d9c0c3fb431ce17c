import { createInterface } from 'node:readline';
import { defineCommand, Refusal, type Invocation } from '../command';
import { requireOption, requireVerb, withOperator } from './with-operator';

/** The first line of standard input. With no output to echo to, a terminal does not show it. */
async function readPassword(): Promise<string> {
  const lines = createInterface({ input: process.stdin, terminal: process.stdin.isTTY });
  for await (const line of lines) {
    lines.close();
    return line;
  }
  return '';
}

const OPTIONS = {
  email: { type: 'string' },
  workspace: { type: 'string' },
  'second-factor': { type: 'boolean' },
} as const;

type Call = Invocation<typeof OPTIONS>;

function refuseOption({ options, t }: Call, name: keyof typeof OPTIONS) {
  if (options[name] !== undefined) throw new Refusal(name, t('cli.unknownOption', { option: `--${name}` }));
}

async function add(call: Call, email: string) {
  const { options, json, t, print, warn } = call;
  refuseOption(call, 'second-factor');
  const workspace = requireOption(call, 'workspace', options.workspace);
  if (process.stdin.isTTY) warn(t('operator.typePassword'));
  const password = await readPassword();
  const user = await withOperator(call, ({ addUser }) => addUser({ email, workspace, password }));
  print(json ? JSON.stringify(user) : t('operator.userAdded'));
}

async function reset(call: Call, email: string) {
  const { options, json, t, print, warn } = call;
  refuseOption(call, 'workspace');
  const clearsSecondFactor = options['second-factor'] ?? false;
  if (process.stdin.isTTY)
    warn(t(clearsSecondFactor ? 'operator.typePasswordOrKeep' : 'operator.typePassword'));
  const typed = await readPassword();
  const password = typed === '' && clearsSecondFactor ? null : typed;
  const { id } = await withOperator(call, ({ resetUser }) =>
    resetUser({ email, password, clearsSecondFactor }),
  );
  if (json)
    return print(
      JSON.stringify({ id, passwordReset: password !== null, secondFactorCleared: clearsSecondFactor }),
    );
  if (password !== null) print(t('operator.passwordReset'));
  if (clearsSecondFactor) print(t('operator.secondFactorCleared'));
}

export const command = defineCommand({
  options: OPTIONS,
  help: (t) => t('operator.userHelp'),
  run(call) {
    const verb = requireVerb(call, ['add', 'reset']);
    return { add, reset }[verb](call, requireOption(call, 'email', call.options.email));
  },
});
