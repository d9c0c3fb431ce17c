import { defineCommand } from '../command';

export const command = defineCommand({
  options: {},
  help: (t) => t('cli.commands.analyze'),
  async run({ t, print }) {
    print(t('cli.commands.analyze'));
  },
});
