import { ExactNumber, parseNumber, type Json } from '../value.js';

const NUMBER_STARTS = '0123456789-+.';
const MAX_WORD_LENGTH = 'false'.length;
const DECIMAL = /^([-+]?)(?:(\d+)(\.\d*)?|(\.\d+))([eE][-+]?\d+)?$/;
const OTHER_BASE = /^0(?:o[0-7]+|x[\da-fA-F]+)$/;
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
const WORDS = new Map<string, Json>([
  ...['~', 'null', 'Null', 'NULL'].map((word): [string, Json] => [word, null]),
  ...['true', 'True', 'TRUE'].map((word): [string, Json] => [word, true]),
  ...['false', 'False', 'FALSE'].map((word): [string, Json] => [word, false]),
]);

/**
 * Parses an unquoted scalar by the YAML 1.2 core schema. Numbers keep their digits, in JSON syntax: `+.50` -> `0.50`.
 */
export function parsePlainScalar(text: string): Json {
  if (text === '') return null;
  const word = text.length > MAX_WORD_LENGTH ? undefined : WORDS.get(text);
  if (word !== undefined) return word;
  return NUMBER_STARTS.includes(text.charAt(0)) ? parseNumberOrString(text) : text;
}

function parseNumberOrString(text: string): Json {
  const asWritten = parseNumber(text);
  if (Number.isFinite(asWritten)) return asWritten;
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const [, sign, whole = '0', fraction, bareFraction = '', exponent = ''] = decimal;
    const digits = whole.replace(/^0+(?=\d)/, '') + (fraction === '.' ? '.0' : (fraction ?? bareFraction));
    return parseNumber((sign === '-' ? '-' : '') + digits + exponent);
  }
  if (OTHER_BASE.test(text)) return parseNumber(BigInt(text).toString());
  return NOT_FINITE.test(text) ? new ExactNumber(text.toLowerCase().replace('+', '')) : text;
}
