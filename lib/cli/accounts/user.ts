import { createInterface } from 'node:readline';
import { defineCommand } from '../command';
import { requireAdd, withOperator } from './with-operator';

/** The first line of standard input. With no output to echo to, a terminal does not show it. */
async function readPassword(): Promise<string> {
  const lines = createInterface({ input: process.stdin, terminal: process.stdin.isTTY });
  for await (const line of lines) {
    lines.close();
    return line;
  }
  return '';
}

export const command = defineCommand({
  options: { email: { type: 'string' }, workspace: { type: 'string' } },
  help: (t) => t('operator.userHelp'),
  async run(call) {
    const { options, json, t, print, warn } = call;
    const { email, workspace } = requireAdd(call, { email: options.email, workspace: options.workspace });
    if (process.stdin.isTTY) warn(t('operator.typePassword'));
    const password = await readPassword();
    const user = await withOperator(call, ({ addUser }) => addUser({ email, workspace, password }));
    print(json ? JSON.stringify(user) : t('operator.userAdded'));
  },
});
