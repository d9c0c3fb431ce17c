import { defineCommand } from '../command';
import { runServer, SERVER_OPTIONS } from './server';

export const command = defineCommand({
  options: SERVER_OPTIONS,
  help: (t) => t('serve.help'),
  run: (invocation) => runServer(invocation, 'start'),
});
