/** An element. Its attributes are escaped here; `markup` must be escaped already. */
export function element(name: string, attributes: Record<string, string | number>, markup = ''): string {
  const list = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(String(value))}"`);
  return `<${name}${list.join('')}>${markup}</${name}>`;
}

/** Keeps text as text. Characters that XML does not allow in any form become U+FFFD. */
export function escape(text: string): string {
  return text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
}
