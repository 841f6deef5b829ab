export function* count(size) {
  for (let n = 0; n < size; n++) yield n;
}

export const double = async (n) => n * 2;
