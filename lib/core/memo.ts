/** Enough for every label and heading of a large workbook. */
const MOST_REMEMBERED = 5000;
const LONGEST_REMEMBERED = 400;

/** For a pure function of a text that is asked about the same texts again and again. Its results are shared. */
export function memoized<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = compute(text);
      if (results.size >= MOST_REMEMBERED) results.clear();
      if (text.length <= LONGEST_REMEMBERED) results.set(text, result);
    }
    return result;
  };
}
