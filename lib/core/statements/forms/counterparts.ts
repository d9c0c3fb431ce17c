import type { LineKey } from '../keys';
import { FORMS, TT200, type Form, type FormLine } from '.';

/**
 * What a line is, whatever its form calls it: the code that Circular 200 gives it, or a name where that circular
 * has no such line. Two lines of one kind of statement with the same concept are the same line.
 */
export type Concept = string;

const TT133_INVESTING = '23:loansAndStakesMade 24:loansAndStakesRecovered 25:27 35:36';

/** As `code:concept`, for the lines whose concept is not their own code. */
const DIFFERENCES: Record<string, string> = {
  'tt99.balance': `
    124:shortHeldToMaturityAllowance 125:otherShortInvestments 126:otherShortInvestmentsAllowance
    135:136 136:137 137:139 142:149
    150:shortBiological 151:shortLivestock 152:shortCrops 153:shortBiologicalAllowance
    160:150 161:151 162:152 163:153 164:154 165:155 215:216 216:219
    230:longBiological 231:bearers 232:immatureBearers 233:matureBearers 234:bearersCost 235:bearersDepreciation
    236:longLivestock 237:longCrops 238:longBiologicalAllowance
    240:230 241:231 242:232 250:240 251:241 252:242
    260:250 261:251 262:252 263:253 264:254 265:255 266:longHeldToMaturityAllowance
    270:260 271:261 272:262 273:263 274:268 279:269 280:270
    313:dividendsPayable 314:313 315:314 316:315 317:316 318:317 319:318 320:319 321:320 322:321 323:322 324:323
    325:324 333:longTaxesPayable 334:333 335:334 336:335 337:336 338:337 339:338 340:339 341:340 342:341 343:342
    344:343 419:420 420:421 420a:421a 420b:421b`,
  'tt99.income': '21:propertyDisposals 22:21 23:22 24:23 27:24',
  'qd15.balance': `
    129:122 135:136 139:137 154:153 157:154 158:155 212:213 213:214 218:216 230:242 240:230 241:231 242:232
    258:253 259:254 311:320 312:311 313:312 314:313 315:314 316:315 317:316 318:317 320:321 323:322 327:324
    332:335 333:337 334:338 335:341 336:severance 337:342 338:336 339:343
    413:414 414:415 415:416 416:417 417:418 418:financialReserve 419:420 420:421 421:422 422:419
    431:bonusFundInEquity 432:431 433:432 439:429`,
  'qd15.income': '24:25 25:26 45:24 61:62 62:61',
  'qd15.cashflow_indirect': '13:14 14:15 15:16 16:17',
  'tt133.balance_a': `
    120:allInvestments 122:123 123:253 124:allInvestmentsAllowance 133:213 134:136 135:139 136:137 142:149
    150:220 151:222 152:223 160:230 161:231 162:232 170:242 180:allOtherAssets 181:152 182:sundryAssets 200:270
    315:319 316:320 317:334 318:321 319:322 320:343 413:414 414:415 415:417 416:420 417:421 500:440`,
  'tt133.balance_b': `
    133:136 134:139 135:137 142:149 151:152 152:155 214:216 215:219 221:222 222:223 240:242 251:253 252:254 253:255
    300:270 400:300 410:310 411:311 412:312 413:313 414:314 415:319 416:320 417:321 418:322
    420:330 421:331 422:332 423:334 424:337 425:338 426:342 427:343
    500:400 511:411 512:412 513:414 514:415 515:417 516:420 517:421 600:440`,
  'tt133.income': '24:sellingAndAdmin',
  'tt133.cashflow_direct': TT133_INVESTING,
  'tt133.cashflow_indirect': `
    02:adjustments 03:02 04:03 05:04 06:05 07:06 08:07 09:workingCapitalChanges 10:09 11:10 12:11 13:12 14:13
    15:14 16:15 17:16 18:17 ${TT133_INVESTING}`,
};

/** The direct method numbers its operating lines apart, and shares the last four with the indirect. */
const DIRECT_OPERATIONS = '01:receipts 02:paidToSuppliers 03:paidToEmployees 04:14 05:15 06:16 07:17';

export const isDirectMethod = (form: Form): boolean => form.id.endsWith('cashflow_direct');

function conceptsOf(form: Form) {
  const pairs = `${isDirectMethod(form) ? DIRECT_OPERATIONS : ''} ${DIFFERENCES[form.id] ?? ''}`;
  const renamed = new Map(pairs.split(/\s+/).map((pair) => pair.split(':') as [string, string]));
  return form.lines.map((line) => [line, renamed.get(line.code) ?? line.code] as const);
}

const CONCEPT_OF_LINE = new Map(FORMS.flatMap(conceptsOf));
const LINES_BY_CONCEPT = new Map(
  FORMS.map((form) => [form, new Map(form.lines.map((line) => [CONCEPT_OF_LINE.get(line)!, line]))]),
);

export const conceptOf = (line: FormLine): Concept => CONCEPT_OF_LINE.get(line)!;

export const lineFor = (form: Form, concept: Concept): FormLine | undefined =>
  LINES_BY_CONCEPT.get(form)?.get(concept);

const LINE_OF_KEY = new Map(
  Object.values(TT200).flatMap(({ lines }) => lines.map((line) => [line.key, line] as const)),
);

/** The line of Circular 200, which has one for every key. */
export const lineOfKey = (key: LineKey): FormLine => LINE_OF_KEY.get(key)!;

// prettier-ignore
const PRINTED_NEGATIVE: Record<Form['kind'], ReadonlySet<Concept>> = {
  balance: new Set([
    '122', '137', '149', '219', '223', '226', '229', '232', '254', '415',
    'shortHeldToMaturityAllowance', 'otherShortInvestmentsAllowance', 'shortBiologicalAllowance', 'bearersDepreciation',
    'longBiologicalAllowance', 'longHeldToMaturityAllowance', 'allInvestmentsAllowance',
  ]),
  income: new Set(),
  cashflow: new Set([
    'paidToSuppliers', 'paidToEmployees', '14', '15', '17', '21', '23', '25', 'loansAndStakesMade', '32', '34', '35', '36',
  ]),
};

/** Allowances, depreciation, treasury shares and payments: the forms print them negative, and some files do not. */
export const isPrintedNegative = (form: Form, line: FormLine): boolean =>
  PRINTED_NEGATIVE[form.kind].has(conceptOf(line));
