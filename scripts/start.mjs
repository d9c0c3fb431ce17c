import { installDependencies } from './install.mjs';
import { stopWithNpm } from './project.mjs';

stopWithNpm();
installDependencies();
process.argv.splice(2, 0, 'serve');
await import('../bin/candoi.mjs');
