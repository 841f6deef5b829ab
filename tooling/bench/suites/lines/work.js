/** Counts the lines and their characters. */
export async function tally(lines) {
  let count = 0;
  let characters = 0;
  for await (const line of lines) {
    count++;
    characters += line.length;
  }
  return { count, characters };
}
