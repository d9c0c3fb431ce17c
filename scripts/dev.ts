// `candoi serve` with Next's development server in place of the build.
import { defineCommand } from '../lib/cli/command';
import { main } from '../lib/cli/main';
import { command } from '../lib/cli/serve';
import { runServer } from '../lib/cli/serve/server';

const serve = defineCommand({ ...command, run: (invocation) => runServer(invocation, 'dev') });

process.exitCode = await main(['serve', ...process.argv.slice(2)], { serve });
