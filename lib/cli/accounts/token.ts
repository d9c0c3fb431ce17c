import { defineCommand } from '../command';
import { requireOption, requireVerb, withOperator } from './with-operator';

export const command = defineCommand({
  options: { email: { type: 'string' }, workspace: { type: 'string' }, 'read-only': { type: 'boolean' } },
  help: (t) => t('operator.tokenHelp'),
  async run(call) {
    const { options, json, print } = call;
    requireVerb(call, ['add']);
    const email = requireOption(call, 'email', options.email);
    const readOnly = options['read-only'] ?? false;
    const { token } = await withOperator(call, ({ addToken }) =>
      addToken({ email, workspace: options.workspace, name: 'candoi token add', readOnly }),
    );
    print(json ? JSON.stringify({ token }) : token);
  },
});
