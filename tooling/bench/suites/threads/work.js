/** A fixed amount of arithmetic: about 5 ms of one core. */
export function heavy(seed) {
  let state = seed + 1;
  for (let step = 0; step < 3_000_000; step++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
  }
  return state & 0xffff;
}

export const tiny = (n) => n & 7;

export function* count(size) {
  for (let n = 0; n < size; n++) yield n;
}

/** Depends on the order of the results, as well as on their values. */
export const checksum = (sum, result) => (sum * 31 + result) % 1_000_003;
