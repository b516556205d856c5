export const namespace = 'http://www.w3.org/2000/svg';

function parse(sources: string[]): SVGElement[] {
  if (sources.length === 0) return [];
  const text = `<svg xmlns="${namespace}">${sources.join('')}</svg>`;
  const { documentElement } = new DOMParser().parseFromString(text, 'image/svg+xml');
  return [...documentElement.children] as SVGElement[];
}

/** The children of a group. Those that stay the same are left alone, and need no new layout. */
export class Parts {
  private shown = new Map<string, SVGElement>();

  constructor(private readonly group: SVGGElement) {}

  /** Gives the element for each source. */
  show(sources: string[]): SVGElement[] {
    const kept = sources.map((source) => {
      const element = this.shown.get(source);
      this.shown.delete(source);
      return element;
    });
    const fresh = parse(sources.filter((_, i) => !kept[i])).values();
    const elements = kept.map((element) => element ?? (fresh.next().value as SVGElement));
    const wanted = new Set<Element>(elements);
    for (const child of [...this.group.children]) if (!wanted.has(child)) child.remove();
    let next = this.group.firstElementChild;
    for (const element of elements) {
      if (element === next) next = next.nextElementSibling;
      else this.group.insertBefore(element, next);
    }
    this.shown = new Map(sources.map((source, i) => [source, elements[i] as SVGElement]));
    return elements;
  }
}
