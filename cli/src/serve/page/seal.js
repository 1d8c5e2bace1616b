// ChaCha20-Poly1305, as in RFC 8439, since a plain-http page has no crypto.subtle. seal.rs opens it.

const ROUND = [[0, 4, 8, 12], [1, 5, 9, 13], [2, 6, 10, 14], [3, 7, 11, 15], [0, 5, 10, 15], [1, 6, 11, 12], [2, 7, 8, 13], [3, 4, 9, 14]];

/** @type {(bytes: ArrayLike<number>) => bigint} */
const number = bytes => Array.from(bytes).reduceRight((sum, byte) => sum << 8n | BigInt(byte), 0n);
/** @type {(value: bigint, length: number) => number[]} */
const bytesOf = (value, length) => Array.from({ length }, (_, at) => Number(value >> BigInt(8 * at) & 255n));
/** @type {(text: string) => Uint8Array} */
const utf8 = text => new TextEncoder().encode(text);

/** @type {(key: string, nonce: Uint8Array, counter: number) => number[]} */
function block(key, nonce, counter) {
  const bytes = [...utf8("expand 32-byte k" + key), ...bytesOf(BigInt(counter), 4), ...nonce];
  const start = Uint32Array.from({ length: 16 }, (_, at) => Number(number(bytes.slice(4 * at, 4 * at + 4))));
  const words = start.slice();
  /** @type {(sum: number, other: number, mixed: number, bits: number) => void} */
  const mix = (sum, other, mixed, bits) => {
    words[sum] += words[other];
    const value = words[mixed] ^ words[sum];
    words[mixed] = value << bits | value >>> 32 - bits;
  };
  for (let round = 0; round < 10; round++) {
    for (const [a, b, c, d] of ROUND) {
      mix(a, b, d, 16);
      mix(c, d, b, 12);
      mix(a, b, d, 8);
      mix(c, d, b, 7);
    }
  }
  return [...words].flatMap((word, at) => bytesOf(BigInt(word + start[at]), 4));
}

/**
 * A new nonce, the sealed `text`, and its tag.
 * @type {(key: string, text: string) => Uint8Array}
 */
export function seal(key, text) {
  const [nonce, plain] = [crypto.getRandomValues(new Uint8Array(12)), utf8(text)];
  const stream = Array.from({ length: 2 + (plain.length >> 6) }, (_, counter) => block(key, nonce, counter)).flat();
  const sealed = plain.map((byte, at) => byte ^ stream[64 + at]);
  const signed = [...sealed, ...bytesOf(0n, (-sealed.length & 15) + 8), ...bytesOf(BigInt(sealed.length), 8)];
  const factor = number(stream.slice(0, 16)) & 0x0ffffffc0ffffffc0ffffffc0fffffffn;
  let sum = 0n;
  for (let at = 0; at < signed.length; at += 16) sum = (sum + number([...signed.slice(at, at + 16), 1])) * factor % (2n ** 130n - 5n);
  return Uint8Array.from([...nonce, ...sealed, ...bytesOf(sum + number(stream.slice(16, 32)), 16)]);
}
