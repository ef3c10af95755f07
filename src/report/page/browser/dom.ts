/** An element of case-panel.html. */
export function byId<Kind extends Element = HTMLElement>(id: string): Kind {
  const element = document.querySelector<Kind>(`#${id}`);
  if (element === null) throw new Error(`The page has no #${id}`);
  return element;
}

export function markCurrent(buttons: Iterable<Element>, current: Element | null): void {
  for (const button of buttons) button.setAttribute('aria-current', String(button === current));
}
