// What the package exports, and so promises for good. docs/library.md describes it, and a test pins the names.

export type { Report } from '../core/analysis/report';
export type { Lines } from '../core/statements/keys';
export { analyze, type AnalysisSettings } from './analyze';
export { forecast, type ForecastAssumptions } from './forecast';
export { importStatements, type Imported, type ImportOptions, type Question } from './import-statements';
export { listMethods, runMethod } from './methods';
export type { Refused, Result } from './result';
