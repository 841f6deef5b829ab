// Answers inquirer's prompts key by key, as a user at a terminal would, and prints what it drew and returned.
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import inquirer from 'inquirer';
import { Subject } from 'rxjs';

const [ENTER, DOWN, BACKSPACE] = ['\r', '\x1b[B', '\x7f'];
let input;
let output;
let screen = '';

/** Inquirer ends its output with the last answer, so each interview gets a terminal of its own. */
function prompt(questions) {
  input = new PassThrough();
  output = new PassThrough({ encoding: 'utf8' });
  output.on('data', (text) => (screen += stripVTControlCharacters(text)));
  return inquirer.createPromptModule({ input, output, skipTTYChecks: true })(questions);
}

async function answer(cue, keys) {
  while (!screen.includes(cue)) await once(output, 'data');
  for (const key of keys) {
    await setImmediate();
    input.write(key);
  }
}

const fixed = prompt([
  {
    name: 'name',
    message: 'Name',
    validate: async (name) => name.length > 2 || 'Too short',
    filter: (name) => name.toUpperCase(),
  },
  { name: 'size', message: 'Size', type: 'list', choices: async () => ['small', 'large'] },
  { name: 'skipped', message: 'Skipped', when: ({ size }) => size === 'small' },
  { name: 'extras', message: 'Extras', type: 'checkbox', choices: ['nuts', 'cream', 'honey'] },
  { name: 'sure', message: 'Sure', type: 'confirm', default: false },
]);
await answer('Name', ['x', ENTER]);
await answer('Too short', [BACKSPACE, ...'fig', ENTER]);
await answer('Size', [DOWN, ENTER]);
await answer('Extras', [' ', DOWN, DOWN, ' ', ENTER]);
await answer('Sure', ['y', ENTER]);
console.log(JSON.stringify(await fixed));

// The reactive interface: questions go in as a stream, and answers come out as one.
const questions = new Subject();
const growing = prompt(questions);
growing.ui.process.subscribe(({ name, answer }) => {
  console.log(`${name} is ${answer}`);
  if (name === 'count') questions.next({ name: 'reason', message: `Why ${answer}` });
  else questions.complete();
});
questions.next({ name: 'count', message: 'Count', type: 'number' });
await answer('Count', ['3', ENTER]);
await answer('Why 3', [...'hunger', ENTER]);
console.log(JSON.stringify(await growing));
console.log(screen);
