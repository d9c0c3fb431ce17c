import { runTool } from './project.mjs';

runTool('prisma', ['generate', '--no-hints']);
