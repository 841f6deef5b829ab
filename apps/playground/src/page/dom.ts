import { isObservable, type Observable } from 'millrace';

/** A thing, or a stream that keeps it up to date. */
export type Live<T> = T | Observable<T>;

/** `true` sets an empty attribute, and `false` or `undefined` leaves it out. */
type Attributes = Record<string, Live<string | number | boolean | undefined>>;
type Child = Node | Live<string>;

/** Makes an element. A string is always a text node: the playground never parses markup. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(
  tag: keyof SVGElementTagNameMap,
  attributes: Attributes,
  ...children: Child[]
): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function fill<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, live] of Object.entries(attributes)) {
    follow(live, (value) => {
      if (value === false || value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, value === true ? '' : String(value));
    });
  }
  element.append(...children.map((child) => (child instanceof Node ? child : textNode(child))));
  return element;
}

function textNode(live: Live<string>): Text {
  const node = new Text();
  follow(live, (text) => {
    node.data = text;
  });
  return node;
}

function follow<T>(live: Live<T>, apply: (value: T) => void): void {
  if (isObservable(live)) live.subscribe(apply);
  else apply(live);
}
