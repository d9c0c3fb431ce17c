import { runMethod, type Method } from '../core/methods/method';
import { InputRefusal, type Path } from '../core/methods/refusal';
import { describeFault, reasonOf } from './faults';
import { resultModel, type ResultModel } from './result';
import type { Wording } from './wording';

export interface Outcome {
  result: ResultModel | null;
  /** `reason` stands beside its field, and `message` also names the place. */
  faults: { path: Path; reason: string; message: string }[];
}

/** A method's result or its refusal, in words. For an input that was `typed`, a bad number gets a hint on how to write one. */
export function outcomeOf(
  method: Method,
  input: unknown,
  wording: Wording,
  origin: 'typed' | 'json' = 'json',
): Outcome {
  try {
    return { result: resultModel(runMethod(method, input).present(), wording), faults: [] };
  } catch (error) {
    if (!(error instanceof InputRefusal)) throw error;
    const faults = error.faults.map((fault) =>
      origin === 'typed' && fault.code === 'notANumber' ? { ...fault, code: 'notTyped' } : fault,
    );
    return {
      result: null,
      faults: faults.map((fault) => ({
        path: fault.path,
        reason: reasonOf(fault, method.input, wording),
        message: describeFault(fault, method.input, wording),
      })),
    };
  }
}
