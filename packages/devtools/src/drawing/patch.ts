/** An element, as data that is fit for JSON. A string among its children is always text. */
export interface Shape {
  readonly tag: string;
  /** Its `data-key`, if it has one, says which element it is from one drawing to the next. */
  readonly attributes: Record<string, string>;
  readonly children: (Shape | string)[];
}

/**
 * Makes the children of `parent` match `shapes`. Elements that stay are left in place, so they keep the focus,
 * the selection and what is unfolded.
 *
 * The server sends this function's text to its page, so it uses nothing outside itself and has no inner function.
 */
export function patch(parent: ParentNode & Node, shapes: (Shape | string)[]): void {
  const page = parent.ownerDocument!;
  const keyed = new Map<string | null | undefined, Element>();
  for (const child of parent.children) keyed.set(child.getAttribute('data-key'), child);
  const wanted = new Set<unknown>([null]);
  for (const shape of shapes) if (typeof shape !== 'string') wanted.add(shape.attributes['data-key']);
  for (const [key, child] of keyed) if (!wanted.has(key)) child.remove();

  let next: Node | null = parent.firstChild;
  for (const shape of shapes) {
    let node: Node;
    if (typeof shape === 'string') {
      node = next?.nodeName === '#text' ? next : page.createTextNode('');
      if (node.nodeValue !== shape) node.nodeValue = shape;
    } else {
      const key = shape.attributes['data-key'] as string | undefined;
      const isNext =
        next?.nodeName === shape.tag.toUpperCase() && !(next as Element).hasAttribute('data-key');
      const found = key === undefined ? isNext && (next as Element) : keyed.get(key);
      const element = found || page.createElement(shape.tag);
      for (const name of element.getAttributeNames())
        if (!(name in shape.attributes) && name !== 'open') element.removeAttribute(name);
      for (const [name, value] of Object.entries(shape.attributes))
        if (element.getAttribute(name) !== value) element.setAttribute(name, value);
      patch(element, shape.children);
      node = element;
    }
    if (node === next) next = node.nextSibling;
    else parent.insertBefore(node, next);
  }
  while (next?.nextSibling) next.nextSibling.remove();
  if (next) parent.removeChild(next);
}
