import { defineCommand } from '../command';
import { requireAdd, withOperator } from './with-operator';

export const command = defineCommand({
  options: { email: { type: 'string' }, 'read-only': { type: 'boolean' } },
  help: (t) => t('operator.tokenHelp'),
  async run(call) {
    const { options, json, print } = call;
    const { email } = requireAdd(call, { email: options.email });
    const readOnly = options['read-only'] ?? false;
    const { token } = await withOperator(call, ({ addToken }) =>
      addToken({ email, name: 'candoi token add', readOnly }),
    );
    print(json ? JSON.stringify({ token }) : token);
  },
});
