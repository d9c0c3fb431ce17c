import { execFileSync } from 'node:child_process';
import { packageRoot } from '../lib/cli/installation';

/** Does nothing when the build is current, as it is under `npm test`. */
export default function buildWeb() {
  execFileSync(process.execPath, ['scripts/run.mjs', 'scripts/build.ts'], {
    cwd: packageRoot,
    stdio: 'inherit',
  });
}
