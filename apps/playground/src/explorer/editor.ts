import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  completeFromList,
  ifNotIn,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript, javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';
import type { ReadonlyReflex } from 'millrace';
import { onUnmount } from '../page/lifetime';
import { examples, TOUR } from './examples';

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: 'token-keyword' },
  { tag: [tags.string, tags.regexp], class: 'token-string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'token-number' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'token-call' },
  { tag: [tags.comment, tags.punctuation], class: 'token-quiet' },
]);

const operators = examples
  .filter((example) => example !== TOUR)
  .map(({ name, summary }) => ({ label: name, info: summary }));

/** A code editor. It leaves Tab alone, so the keyboard can always get out. */
export function editor(code: ReadonlyReflex<string>, onEdit: (code: string) => void): HTMLElement {
  const extensions = [
    lineNumbers(),
    history(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    autocompletion({ icons: false }),
    javascript(),
    javascriptLanguage.data.of({
      autocomplete: ifNotIn(
        ['String', 'TemplateString', 'LineComment', 'BlockComment'],
        completeFromList(operators),
      ),
    }),
    syntaxHighlighting(highlighter),
    keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onEdit(state.doc.toString());
    }),
  ];
  const view = new EditorView({ doc: code.value, extensions });
  code.subscribe((doc) => {
    // A new state has no history, so Undo cannot bring back a link's code that was left without being run.
    if (doc !== view.state.doc.toString()) view.setState(EditorState.create({ doc, extensions }));
  });
  onUnmount(() => view.destroy());
  return view.dom;
}
