/** An element of frame.html. */
export function byId<Kind extends Element = HTMLElement>(id: string): Kind {
  const element = document.querySelector<Kind>(`#${id}`);
  if (element === null) throw new Error(`The page has no #${id}`);
  return element;
}

export function markCurrent(buttons: Iterable<Element>, current: Element | null): void {
  for (const button of buttons) button.setAttribute('aria-current', String(button === current));
}

/** Strings become text nodes, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (string | Node)[]
) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}
