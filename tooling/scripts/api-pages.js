// Renders api-extractor's doc model as one Markdown page a package.
//
// api-documenter would do this, but it writes a file for each overload and member under a lower-case name, so
// `observable` overwrites `Observable` and `EMPTY` overwrites `empty`.
import { ApiModel } from '@microsoft/api-extractor-model';

const NOTICE = '<!-- Generated from the doc comments by `npm run api`. Do not edit. -->';
const SECTIONS = {
  Functions: ['Function'],
  Classes: ['Class'],
  Constants: ['Variable'],
  Types: ['Interface', 'TypeAlias'],
};
/** `pipe` and `fuse` have an overload for each number of steps, and the first few show the pattern. */
const OVERLOADS = { most: 10, shown: 4 };

export function contentsPage(packages) {
  const rows = packages.map(
    ({ name, manifest }) => `| [\`${manifest.name}\`](${name}.md) | ${manifest.description} |`,
  );
  return paragraphs(
    NOTICE,
    '# API reference',
    '`millrace` exports everything on these pages, but for the kit’s. The examples leave out their imports.',
    ['| package | holds |', '| --- | --- |', ...rows].join('\n'),
    '`@millrace/rxjs` has the API of RxJS 7.8.2, so RxJS’s reference is its own. [Coming from RxJS](../from-rxjs.md) lists what differs.',
  );
}

export function packagePage({ manifest }, modelPath) {
  const { members } = new ApiModel().loadPackage(modelPath).entryPoints[0];
  const anchorFor = anchorMaker();
  const sections = Object.entries(SECTIONS)
    .map(([title, kinds]) => {
      anchorFor(title);
      const named = byName(members.filter(({ kind }) => kinds.includes(kind)));
      return { title, entries: named.map(([name, items]) => ({ name, items, anchor: anchorFor(name) })) };
    })
    .filter(({ entries }) => entries.length > 0);
  return paragraphs(
    NOTICE,
    `# ${manifest.name}`,
    `${manifest.description}. [All packages](README.md).`,
    sections.map(
      ({ title, entries }) =>
        `**${title}:** ${entries.map(({ name, anchor }) => `[\`${name}\`](#${anchor})`).join(', ')}`,
    ),
    sections.flatMap(({ title, entries }) => [`## ${title}`, ...entries.map(entry)]),
  );
}

/** Numbers the headings that differ only in case, as GitHub does. */
function anchorMaker() {
  const uses = new Map();
  return (heading) => {
    const anchor = heading.toLowerCase();
    const earlier = uses.get(anchor) ?? 0;
    uses.set(anchor, earlier + 1);
    return earlier ? `${anchor}-${earlier}` : anchor;
  };
}

/** The items' names in order, each with its overloads. */
function byName(items) {
  const groups = new Map();
  for (const item of items) {
    // The extractor adds `_2` to a name that is also a global, such as `window`.
    const name = item.displayName.replace(/_\d$/, '');
    groups.set(name, [...(groups.get(name) ?? []), item]);
  }
  for (const overloads of groups.values()) overloads.sort((a, b) => a.overloadIndex - b.overloadIndex);
  return [...groups].sort(([a], [b]) => a.localeCompare(b, 'en'));
}

function entry({ name, items }) {
  const members = byName(items[0].members).flatMap(([, overloads]) => runsOf(overloads));
  return paragraphs(
    `### ${name}`,
    runsOf(items).flatMap((run) => [fence(signatures(run).join('\n')), prose(run[0])]),
    members.map(memberItem).join('\n'),
  );
}

function memberItem(run) {
  const lines = signatures(run).map((text) => code(text.replace(/\s+/g, ' ').replace(/;$/, '')));
  return `- ${[...lines, prose(run[0])]
    .filter(Boolean)
    .join('\\\n')
    .replace(/\n(?!\n)/g, '\n  ')}`;
}

/** Splits overloads into runs, each of which shares the doc comment of its first. */
function runsOf(overloads) {
  const runs = [];
  for (const item of overloads) {
    if (runs.length === 0 || prose(item)) runs.push([item]);
    else runs.at(-1).push(item);
  }
  return runs;
}

function signatures(run) {
  if (run.length <= OVERLOADS.most) return run.map(signature);
  return [...run.slice(0, OVERLOADS.shown).map(signature), `// … and ${run.length - OVERLOADS.shown} more`];
}

function signature({ kind, excerpt }) {
  const text = excerpt.text.trim().replace(/^(export )?(declare )?/, '');
  return kind === 'Variable' ? `const ${text}` : text;
}

function prose({ tsdocComment: comment }) {
  if (!comment) return '';
  const examples = comment.customBlocks.filter(({ blockTag }) => blockTag.tagName === '@example');
  return paragraphs(
    comment.deprecatedBlock && `**Deprecated.** ${markdown(comment.deprecatedBlock.content)}`,
    // The extractor writes this for each constructor that has no comment.
    markdown(comment.summarySection).replace(/^Constructs a new instance of the `\w+` class$/, ''),
    comment.remarksBlock && markdown(comment.remarksBlock.content),
    comment.params.blocks.map(({ parameterName, content }) => `${code(parameterName)}: ${markdown(content)}`),
    examples.map(({ content }) => markdown(content)),
  );
}

function markdown(node) {
  switch (node.kind) {
    case 'Section':
      return paragraphs(node.nodes.map(markdown));
    case 'Paragraph': {
      const text = node.nodes.map(markdown).join('').replace(/\s+/g, ' ').trim();
      // The model keeps no line breaks, so a list arrives as one line.
      return text.startsWith('- ') ? text.replaceAll('. - ', '.\n- ') : text;
    }
    case 'FencedCode':
      return fence(node.code.trimEnd(), node.language);
    case 'CodeSpan':
      return code(node.code);
    case 'LinkTag':
      return node.urlDestination
        ? `[${node.linkText ?? node.urlDestination}](${node.urlDestination})`
        : (node.linkText ?? code(node.codeDestination.emitAsTsdoc()));
    case 'SoftBreak':
      return ' ';
    case 'EscapedText':
      return node.decodedText;
    case 'PlainText':
    case 'ErrorText':
      return node.text;
    default:
      throw new Error(`The API reference cannot render a doc comment with a ${node.kind} in it.`);
  }
}

function code(text) {
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function fence(text, language = 'ts') {
  return `\`\`\`${language}\n${text}\n\`\`\``;
}

function paragraphs(...texts) {
  return texts.flat().filter(Boolean).join('\n\n');
}
