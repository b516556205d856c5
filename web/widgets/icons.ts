// Line drawings on a grid of 20 by 20.
const paths = {
  pair: 'M1 5.5h18v9H1zM10 5.5v9l9-9M5.5 9.2a.8.8 0 1 0 .01 0',
  play: 'M6 4v12l10-6z',
  pause: 'M7 5v10M13 5v10',
  into: 'M10 3v9M6 8l4 4 4-4M10 15.5a.6.6 0 1 0 .01 0',
  stop: 'M5.5 5.5h9v9h-9z',
  start: 'M5 5v10M14 5l-5 5 5 5',
  back: 'M12.5 5l-5 5 5 5',
  forward: 'M7.5 5l5 5-5 5',
  end: 'M15 5v10M6 5l5 5-5 5',
  over: 'M3 11a7 6 0 0 1 13.4-1.5M17 5v5h-5M10 14.5a.6.6 0 1 0 .01 0',
  out: 'M10 12V3M6 7l4-4 4 4M10 15.5a.6.6 0 1 0 .01 0',
  send: 'M3 5h14v10H3zM3 6l7 5.5L17 6',
  breakpoint: 'M2 10h7M6 7l3 3-3 3M15 7a3 3 0 1 0 .01 0',
  close: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
  enlarge: 'M6 7.5l4-4 4 4M6 12.5l4 4 4-4',
  plus: 'M10 4.5v11M4.5 10h11',
  link: 'M8.5 11.5l3-3M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9',
  download: 'M10 3v9M6 8.5l4 4 4-4M4 16h12',
  reset: 'M4.5 7.5A6 6 0 1 1 4 11M4 3.5v4h4',
  book: 'M10 6C8 4.5 5.5 4.3 3 4.5v10.5c2.5-.2 5 0 7 1.5 2-1.5 4.5-1.7 7-1.5V4.5c-2.5-.2-5 0-7 1.5v10',
  folder: 'M3 5h5l2 2h7v9H3z',
  moon: 'M16.5 12A7 7 0 1 1 8 3.5a5.6 5.6 0 0 0 8.5 8.5z',
  screen: 'M3 4h14v9H3zM10 13v3M6.5 16.5h7',
  help: 'M10 2.5a7.5 7.5 0 1 0 .01 0M7.8 8a2.2 2.2 0 1 1 3.3 1.9c-.7.4-1.1.8-1.1 1.5M10 14h.01',
};

export type IconName = keyof typeof paths;

export function icon(name: IconName): SVGSVGElement {
  const namespace = 'http://www.w3.org/2000/svg';
  const svg = document.createElementNS(namespace, 'svg');
  svg.setAttribute('class', `icon icon-${name}`);
  svg.setAttribute('viewBox', '0 0 20 20');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(namespace, 'path')).setAttribute('d', paths[name]);
  return svg;
}
