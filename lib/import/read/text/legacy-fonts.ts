// Before Unicode, Vietnamese fonts put their letters in the places of Latin-1 characters.

const pairs = (from: string, to: string) => new Map([...from].map((code, at) => [code, [...to][at]!]));

const TCVN3 = pairs(
  '¡¢£¤¥¦§¨©ª«¬\u00ad®µ¶·¸¹»¼½¾ÆÇÈÉÊËÌÎÏÐÑÒÓÔÕÖ×ØÜÝÞßáâãäåæçèéêëìíîïñòóôõö÷øùúûüýþ',
  'ĂÂÊÔƠƯĐăâêôơưđàảãáạằẳẵắặầẩẫấậèẻẽéẹềểễếệìỉĩíịòỏõóọồổỗốộờởỡớợùủũúụừửữứựỳỷỹýỵ',
);

function fromTcvn3(text: string): string {
  // PDFs give the Greek letter for the micro sign, and a minus sign for the soft hyphen.
  const codes = text.replaceAll('μ', 'µ').replace(/(?<=[a-z®§])\u2212/gi, '\u00ad');
  const letters = codes.replace(/[¡-þ]/g, (code) => TCVN3.get(code) ?? code);
  // Toned capitals have no codes: headings use the small letters' codes in a font of capitals.
  return /[A-Z].*[A-Z]/.test(text) && !/[a-z]/.test(text) ? letters.toUpperCase() : letters;
}

const [ACUTE, GRAVE, HOOK, TILDE, DOT] = ['\u0301', '\u0300', '\u0309', '\u0303', '\u0323'];

/** The codes of a vowel sign alone, and then with each tone. */
const toned = (codes: string, sign: string) =>
  ['', ACUTE, GRAVE, HOOK, TILDE, DOT].map((tone, at) => [codes[at]!, sign + tone] as const);

const VNI_MARKS = new Map([
  ...toned(' ùøûõï', ''),
  ...toned('âáàåãä', '\u0302'),
  ...toned('êéèúüë', '\u0306'),
]);
const VNI_LETTERS = pairs('ñôöæóòîÑÔÖÆÓÒÎ', 'đơưỉĩịỵĐƠƯỈĨỊỴ');

const fromVni = (text: string): string =>
  text
    .replace(/[ñôöæóòî]/gi, (code) => VNI_LETTERS.get(code)!)
    .replace(/(?<=[aeouyơư])[ùøûõï]|(?<=[aeo])[âáàåãä]|(?<=a)[êéèúüë]/gi, (code) =>
      VNI_MARKS.get(code.toLowerCase())!,
    )
    .normalize('NFC');

const WINDOWS_1258 = pairs('ÃÌÐÒÕÝÞãìðòõýþ', `Ă${GRAVE}Đ${HOOK}ƠƯ${TILDE}ă${ACUTE}đ${DOT}ơư₫`);

const fromWindows1258 = (text: string): string =>
  text.replace(/[Ã-þ]/g, (code) => WINDOWS_1258.get(code) ?? code).normalize('NFC');

/** Each turns text that was read as Latin-1 into what its writer saw. */
export const LEGACY_ENCODINGS = { tcvn3: fromTcvn3, vni: fromVni, windows1258: fromWindows1258 };
