import { installDependencies } from './install.mjs';

installDependencies();
process.argv.splice(2, 0, 'serve');
await import('../bin/candoi.mjs');
